import type { Equivalence, EquivalenceOrPredicate } from '../equality/equivalence.js';
import type { CollectOptions } from '../assertions/check.js';
import type { DeepChecker } from '../checkers/deep-checker.js';
import type { ContractOptions, ValueOf } from '../verifier/subject/options.js';
import type { ContractsOptions } from '../verifier/entries/verify-equality-contracts.js';
import type { TestAssertions } from './collecting/asserter-type.js';
import type { Asymmetric, Expected, Given, PartlyExpected } from './expected-type.js';

/** Under `.rejects` the runners' types still name what the promise resolves to, so any typed function may pass. */
type AssertionsOn<T, E> = TestAssertions<Awaited<T>, E> | (T extends PromiseLike<unknown> ? CallableFunction : never);

/** A whole message, a RegExp, or an asymmetric matcher. */
type ExpectedFailure = string | RegExp | Asymmetric;

/** A matcher that calls an async function must be awaited. A function that only throws returns `never`. */
type ResultOfCalling<T, R> = [T] extends [(...args: never[]) => infer Result]
  ? 0 extends 1 & (T | Result)
    ? R
    : [Result] extends [never]
      ? R
      : [Result] extends [PromiseLike<unknown>]
        ? Promise<void>
        : R
  : R;

/** The matchers, for a subject of type `T` and with the result `R`. `E` is the type of the runner's `expect`. */
export interface LawfulMatchers<R = void, T = unknown, E = unknown> {
  /** Passes when no fact fails, and lists all that do. Await it, as the assertions are async. */
  toSatisfyAssertions(
    assertions: TestAssertions<Awaited<T>, E, PromiseLike<unknown>>,
    options?: CollectOptions,
  ): Promise<void>;
  /**
   * Passes when no fact fails, and lists all that do.
   *
   * @example
   * expect(order).toSatisfyAssertions(({ expect }, { total, lines }) => {
   *   expect(total).toBe(1250);
   *   expect(lines).toHaveLength(2);
   * });
   */
  toSatisfyAssertions(assertions: AssertionsOn<T, E>, options?: CollectOptions): R;
  /** Passes when these rules find these failures in the received value. Await it, as the rules are async. */
  toFailAssertions(
    assertions: TestAssertions<Awaited<T>, E, PromiseLike<unknown>>,
    ...explanations: ExpectedFailure[]
  ): Promise<void>;
  /**
   * Passes when these rules find exactly these failures in the received value, in order; with none given, any.
   *
   * @example
   * expect('ZZ').toFailAssertions(countryCode, 'ZZ is reserved');
   */
  toFailAssertions(assertions: AssertionsOn<T, E>, ...explanations: ExpectedFailure[]): R;
  /**
   * Passes when the received function raises exactly these failures, in order; with none given, any. To allow
   * others beside them, wrap them in `expect.arrayContaining`.
   *
   * @example
   * expect(() => new CountryCode('A')).toFailAssertions('needs two letters');
   */
  toFailAssertions(...explanations: ExpectedFailure[]): ResultOfCalling<T, R>;
  /**
   * Passes when the function or the equivalence accepts the value and `expected`.
   *
   * @example
   * expect(range).toEqualBy(rangesEqual, { from: 1, to: 5 });
   */
  toEqualBy(by: EquivalenceOrPredicate<Awaited<T>>, expected: unknown): R;
  /**
   * Passes when a bound checker accepts the value, or an equivalence accepts it and `expected`.
   *
   * @example
   * expect(saved).toEqualBy(deepChecker().ignoring('**.id'), draft);
   */
  toEqualBy(
    ...args:
      [checker: { checkAgainst(other: unknown): boolean }] | [by: EquivalenceOrPredicate<never>, expected: unknown]
  ): R;
  /**
   * Passes when the values are equal, by their types' own equality where they have one. State that cannot be seen is never equal.
   * A type argument has the compiler check the expected value.
   *
   * @example
   * expect(order.total).toEqualValue(new Money(1250, 'EUR'));
   */
  toEqualValue<Value = unknown>(expected: Given<Value> | Expected<Given<Value>>): R;
  /** Passes when both have the same state under the rules. The expected value may lack the fields that they leave out. */
  toHaveSameState<Value = unknown>(
    expected: PartlyExpected<Given<Value>>,
    rules: ((same: DeepChecker<Awaited<T>>) => Equivalence<never>) | Equivalence<never>,
  ): R;
  // The asymmetric form takes its type from the last overload.
  /**
   * Passes when both have the same class and the same fields, #private ones too. No type's own equality is asked.
   * A type argument has the compiler check the expected value.
   *
   * @example
   * expect(saved).toHaveSameState(draft, (same) => same.ignoring('**.id'));
   */
  toHaveSameState<Value = unknown>(
    expected: Given<Value> | Expected<Given<Value>>,
    rules?: ((same: DeepChecker<Awaited<T>>) => Equivalence<never>) | Equivalence<never>,
  ): R;
  /**
   * Passes when the hash is a stable integer, and the twin is equal and hashes alike.
   *
   * @example
   * expect(() => new Money(100, 'EUR')).toHaveConsistentHash();
   */
  toHaveConsistentHash(twin?: unknown, options?: { readonly by?: Equivalence<never> }): R;
  /**
   * Passes when a class, a factory or groups of equal values break no law of equality, hashing or order.
   *
   * @example
   * expect(Money).toSatisfyEqualityContract({ args: [[100, 'USD'], [250, 'EUR']] });
   */
  toSatisfyEqualityContract(options?: ContractOptions<ValueOf<Awaited<T>>>): R;
  /**
   * Passes when every class of a module that has an equality method can be built, and breaks no law.
   *
   * @example
   * expect(domain).toSatisfyEqualityContracts({ types: declaredIn('src/domain/index.ts') });
   */
  toSatisfyEqualityContracts(options?: ContractsOptions<Awaited<T>>): R;
  /**
   * Passes when both are the very same object.
   *
   * @example
   * expect(cache.get('a')).toBeSameObject(first);
   */
  toBeSameObject(expected: unknown): R;
}

/** A verdict is typed as synchronous, since Playwright makes a matcher that may return a promise always do so. */
export type MatcherFunctions = {
  readonly [Name in keyof LawfulMatchers]: (
    received: unknown,
    ...args: Name extends 'toSatisfyAssertions'
      ? [assertions: TestAssertions<never, never>, options?: CollectOptions]
      : Name extends 'toFailAssertions'
        ? (TestAssertions<never, never> | ExpectedFailure)[]
        : Parameters<LawfulMatchers[Name]>
  ) => { pass: boolean; message: () => string };
};
