type Load = (name: string) => unknown;

/** On the global object, as the set-up and the matchers may be two copies of the package. */
const LOADER = Symbol.for('lawful.getBuiltinModule');

const host = globalThis as { process?: { getBuiltinModule?: Load }; [LOADER]?: Load };

/** The set-up calls it early, since a test may stub `process`. */
export function keepModuleLoader(): Load | undefined {
  const value = host[LOADER] ?? host.process?.getBuiltinModule;
  if (value && !host[LOADER]) Object.defineProperty(host, LOADER, { value });
  return value;
}

/** A module of Node's, where there is one. An import would keep the matchers out of a browser. */
export function nodeModule<T>(name: `node:${string}`): T | undefined {
  return keepModuleLoader()?.(name) as T | undefined;
}
