interface Host {
  readonly process?: { getBuiltinModule?(name: string): unknown };
}

/** A module of Node's, where there is one. An import would keep the matchers out of a browser. */
export function nodeModule<T>(name: `node:${string}`): T | undefined {
  return (globalThis as Host).process?.getBuiltinModule?.(name) as T | undefined;
}
