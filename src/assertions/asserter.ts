import type { EquivalenceOrPredicate } from '../equality/equivalence.js';
import type { Explanation, Fact } from './fact.js';
import type { StandardSchema } from './standard-schema.js';

/**
 * Rules about a subject, usable in `check` and in `toSatisfyAssertions`. They may be async.
 *
 * @example
 * const countryCode: Assertions<string> = (asserter, code) => {
 *   asserter.enforce(code.length === 2, 'needs two letters');
 * };
 */
export type Assertions<T = void> = (asserter: Asserter, subject: T) => unknown;

/**
 * Collects the facts that do not hold. Every method returns the asserter.
 *
 * @example
 * check((asserter) => asserter.enforce(age >= 0, 'is negative').refuse(name === '', 'has no name'));
 */
export interface Asserter {
  /** The fact must hold. `onSuccess` runs only if it does. */
  enforce(fact: Fact, because: Explanation, onSuccess?: Assertions): Asserter;
  /** The fact must not hold. `onSuccess` runs only if it does not. */
  refuse(fact: Fact, because: Explanation, onSuccess?: Assertions): Asserter;
  /** Runs assertions on a part, with `key` added to the path. */
  at<T>(key: PropertyKey, value: T, assertions: Assertions<T>): Asserter;
  /** Runs assertions on every item, with `key` and the index added to the path. */
  each<T>(key: PropertyKey, items: Iterable<T>, assertions: Assertions<T>): Asserter;
  /** The values must be equal, by `equalNow` unless `by` is given. The failure keeps the differences. */
  equal<T>(actual: T, expected: T, because: Explanation, by?: EquivalenceOrPredicate<T>): Asserter;
  /** The action must not throw. Use it to collect what an `expect` or `assert` throws. */
  attempt(action: () => unknown, because?: Explanation): Asserter;
  /** The value must conform to a Standard Schema. Each issue is a failure. */
  conformsTo(schema: StandardSchema, value: unknown): Asserter;
}
