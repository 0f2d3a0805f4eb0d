/** On the global object, as the set-up and the matchers may be two copies of the package. */
const REGISTERED = Symbol.for('lawful.expect');

const globals = globalThis as Record<PropertyKey, unknown>;

export function noteRegistered(expect: object): void {
  Object.defineProperty(globalThis, REGISTERED, { value: expect, configurable: true });
}

export function registeredExpect(): unknown {
  return globals[REGISTERED];
}

/** Vitest leaves its `expect` under a symbol, with globals on or off. */
export function globalExpect(): unknown {
  return globals[Symbol.for('expect-global')] ?? globals['expect'];
}
