import type { Method } from '../rule.js';

/** A little over the 1,000 levels that are promised, as a cycle is noticed some levels late. */
const NESTING_LIMIT = 1100;

/** How many levels a walk recurses before it turns to a list on the heap. */
export const RECURSION_LIMIT = 32;

// Counted across walks, since a method may start one of its own.
let nesting = 0;

/** A walk inside users' methods leaves the stack to them. */
export function initialDepth(): number {
  return nesting * 8;
}

function tooDeep(options?: ErrorOptions): RangeError {
  return new RangeError(
    'Equality or hash methods are nested too deeply (the depth limit is 1,000 levels). ' +
      'On a cycle, use recur instead of equals or hash; on a long chain, loop or use deriveEquatable.',
    options,
  );
}

function isStackOverflow(error: unknown): boolean {
  return /^(?:Maximum call stack|too much recursion)/.test(String((error as Error | null)?.message));
}

export function callUser(method: Method, self: unknown, first?: unknown, second?: unknown): unknown {
  if (nesting >= NESTING_LIMIT) throw tooDeep();
  nesting++;
  try {
    return method.call(self as never, first as never, second as never);
  } catch (error) {
    // Large frames can fill the stack before the limit is reached.
    throw nesting === 1 && isStackOverflow(error) ? tooDeep({ cause: error }) : error;
  } finally {
    nesting--;
  }
}

/** For an action that may be ended from outside, which skips the `finally` above. */
export function keepingNesting<T>(action: () => T): T {
  const before = nesting;
  try {
    return action();
  } finally {
    nesting = before;
  }
}
