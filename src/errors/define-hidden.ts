/** Sets a property that loggers, spreads and comparisons pass over. It leaves a frozen object as it is. */
export function defineHidden<T extends object>(target: T, key: PropertyKey, value: unknown): T {
  Reflect.defineProperty(target, key, { value, configurable: true, writable: true });
  return target;
}
