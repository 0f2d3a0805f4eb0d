type Load = (name: string) => unknown;

function loaderOfHost(): Load | undefined {
  return (globalThis as { process?: { getBuiltinModule?: Load } }).process?.getBuiltinModule;
}

/** Taken early, since a test may stub `process`. */
let load = loaderOfHost();

/** A module of Node's, where there is one. An import would keep the matchers out of a browser. */
export function nodeModule<T>(name: `node:${string}`): T | undefined {
  return (load ??= loaderOfHost())?.(name) as T | undefined;
}
