import type { EquivalenceOrPredicate } from '../../equality/equivalence.js';
import type { Asserter } from '../../assertions/asserter.js';
import type { Explanation, Fact } from '../../assertions/fact.js';
import type { StandardSchema } from '../../assertions/standard-schema.js';

/** Rules about a subject that may use the collecting `expect`, whose type is `E`. */
export type TestAssertions<T, E, Result = unknown> = (asserter: TestAsserter<E>, subject: T) => Result;

/** In any runner, it takes a message that says what the value is. */
type WithMessage<E> = E extends (actual: never) => infer Assertion
  ? E & ((actual: unknown, message: string) => Assertion)
  : E;

/** The asserter that the matchers hand out. */
export interface TestAsserter<E> extends Asserter {
  /** The runner's `expect`, which here collects its failures instead of throwing the first. */
  readonly expect: WithMessage<E>;
  enforce(fact: Fact, because: Explanation, onSuccess?: TestAssertions<void, E>): TestAsserter<E>;
  refuse(fact: Fact, because: Explanation, onSuccess?: TestAssertions<void, E>): TestAsserter<E>;
  at<T>(key: PropertyKey, value: T, assertions: TestAssertions<T, E>): TestAsserter<E>;
  each<T>(key: PropertyKey, items: Iterable<T>, assertions: TestAssertions<T, E>): TestAsserter<E>;
  equal<T>(actual: T, expected: T, because: Explanation, by?: EquivalenceOrPredicate<T>): TestAsserter<E>;
  attempt(action: () => unknown, because?: Explanation): TestAsserter<E>;
  conformsTo(schema: StandardSchema, value: unknown): TestAsserter<E>;
}
