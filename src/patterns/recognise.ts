import { AUTO_MOCK } from '../views/families/auto-mocks.js';

interface Bun {
  inspect(value: unknown): string;
}

const bun = (globalThis as { Bun?: Bun }).Bun;

/** An asymmetric matcher of Jest, Vitest or a user. */
export interface Pattern {
  asymmetricMatch(actual: unknown): unknown;
  readonly sample?: unknown;
  readonly inverse?: boolean;
}

export function answersForItself(value: object): value is Pattern {
  try {
    // Asked of every object in a comparison, and `in` takes twice as long.
    if (Array.isArray(value)) return false;
    const isLiteral = Object.getPrototypeOf(value) === Object.prototype;
    if (isLiteral ? !Object.prototype.hasOwnProperty.call(value, 'asymmetricMatch') : !('asymmetricMatch' in value))
      return false;
    // The runner may have made an auto-mock invent the key.
    return typeof (value as Partial<Pattern>).asymmetricMatch === 'function' && !(AUTO_MOCK in value);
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

export function nativePatternText(pattern: object): string | undefined {
  return isNativePattern(pattern) ? bun?.inspect(pattern) : undefined;
}

/** The name that a runner gives a pattern, without its negation. */
export function patternName(pattern: Pattern): string {
  const describes = 'sample' in pattern && typeof pattern.toString === 'function';
  return describes ? String((pattern as unknown as Error).toString()).replace(/^not\.|Not(?=[A-Z])/, '') : '';
}
