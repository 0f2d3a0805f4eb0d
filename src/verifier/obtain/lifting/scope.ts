import type { Variable } from './snippets.js';

/** The object that `with` looks every free name up in. Each name is resolved once, since a proxy is slow to go through. */
export function scopeOf(resolve: (name: string) => Variable, checked: (value: unknown) => unknown): object {
  const define = (name: string): Record<string, unknown> => {
    const variable = resolve(name);
    const accessors = { get: () => checked(variable.get()), set: (value: unknown) => variable.set(value) };
    return Object.defineProperty(scope, name, { ...accessors, configurable: true });
  };
  const unresolved = new Proxy(Object.create(null) as object, {
    has: () => true,
    get: (_target, name) => (typeof name === 'string' ? define(name)[name] : undefined),
    set: (_target, name, value) => Reflect.set(define(name as string), name, value),
  });
  const scope = Object.create(unresolved, { [Symbol.unscopables]: { value: undefined } }) as Record<string, unknown>;
  return scope;
}
