import { requireKnownOptions } from '../errors/known-options.js';
import { holds, requireExplanation, textOf, type Explanation, type Fact } from './fact.js';
import { raise, requireErrorClass, type ErrorClass } from './raise.js';

export interface RaiseOptions {
  /** The class of the error. `AssertionFailed` by default. */
  readonly raising?: ErrorClass | undefined;
}

function demand(wanted: boolean, fact: Fact, because: Explanation, options?: RaiseOptions): void {
  requireExplanation(because);
  requireKnownOptions(options, ['raising']);
  requireErrorClass(options?.raising);
  if (holds(fact) === wanted) return;
  raise([{ message: textOf(because), path: [] }], options?.raising);
}

/**
 * Throws unless the fact holds. A boolean fact narrows types.
 *
 * @example
 * enforce(code.length === 2, 'needs two letters');
 */
export function enforce(fact: boolean, because: Explanation, options?: RaiseOptions): asserts fact;
export function enforce(fact: Fact, because: Explanation, options?: RaiseOptions): void;
export function enforce(fact: Fact, because: Explanation, options?: RaiseOptions): void {
  demand(true, fact, because, options);
}

/**
 * Throws if the fact holds.
 *
 * @example
 * refuse(taken.has(code), () => `${code} is taken`, { raising: RangeError });
 */
export function refuse(fact: Fact, because: Explanation, options?: RaiseOptions): void {
  demand(false, fact, because, options);
}
