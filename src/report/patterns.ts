interface Bun {
  inspect(value: unknown): string;
}

const bun = (globalThis as { Bun?: Bun }).Bun;

function answersForItself(value: object): value is { asymmetricMatch(actual: unknown): unknown } {
  // A proxy may invent or refuse unknown keys. `in` would tell, but is too slow to ask of every object.
  try {
    return typeof (value as { asymmetricMatch?: unknown }).asymmetricMatch === 'function' && 'asymmetricMatch' in value;
  } catch {
    return false;
  }
}

/** Bun's built-in matchers are native objects with nothing but a tag. */
function isNativePattern(value: object): boolean {
  return bun !== undefined && /^\[object Expect[A-Z]/.test(Object.prototype.toString.call(value));
}

/** Whether a value is an asymmetric matcher, such as `expect.any(Number)`. */
export function isPattern(value: object): boolean {
  return answersForItself(value) || isNativePattern(value);
}

/** `runner` is the `this` of a matcher or a tester. */
export function matchesPattern(actual: unknown, pattern: object, runner: unknown): boolean {
  if (answersForItself(pattern)) return Boolean(pattern.asymmetricMatch(actual));
  return (runner as { equals(a: unknown, b: unknown): boolean }).equals(actual, pattern);
}

export function nativePatternText(pattern: object): string | undefined {
  return isNativePattern(pattern) ? bun?.inspect(pattern) : undefined;
}
