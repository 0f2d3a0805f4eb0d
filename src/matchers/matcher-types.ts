import type { Equivalence } from '../equality/equivalence.js';
import type { Asserter, Assertions } from '../assertions/asserter.js';
import type { CollectOptions } from '../assertions/check.js';
import type { DeepChecker } from '../checkers/deep-checker.js';
import type { ContractOptions, ValueOf } from '../contract/options.js';
import type { ContractsOptions } from '../contract/verify-equality-contracts.js';

/** Under `.rejects` the runners' types still name what the promise resolves to, so any typed function may pass. */
type AssertionsOn<T> = Assertions<Awaited<T>> | (T extends PromiseLike<unknown> ? CallableFunction : never);

/** A whole message, a RegExp, or an asymmetric matcher. */
type ExpectedFailure = string | RegExp | { asymmetricMatch(other: unknown): boolean };

/** The matchers, for a subject of type `T` and with the result `R`. */
export interface LawfulMatchers<R = void, T = unknown> {
  /** Passes when no fact fails, and lists all that do. Await it, as the assertions are async. */
  toSatisfyAssertions(
    assertions: (asserter: Asserter, subject: Awaited<T>) => PromiseLike<unknown>,
    options?: CollectOptions,
  ): Promise<void>;
  /**
   * Passes when no fact fails, and lists all that do.
   *
   * @example
   * expect('AR').toSatisfyAssertions((asserter, code) => asserter.enforce(code.length === 2, 'needs two letters'));
   */
  toSatisfyAssertions(assertions: AssertionsOn<T>, options?: CollectOptions): R;
  /** Passes when these rules find these failures in the received value. Await it, as the rules are async. */
  toFailAssertions(
    assertions: (asserter: Asserter, subject: Awaited<T>) => PromiseLike<unknown>,
    ...explanations: ExpectedFailure[]
  ): Promise<void>;
  /**
   * Passes when these rules find exactly these failures in the received value, in order; with none given, any.
   *
   * @example
   * expect('ZZ').toFailAssertions(countryCode, 'ZZ is reserved');
   */
  toFailAssertions(assertions: AssertionsOn<T>, ...explanations: ExpectedFailure[]): R;
  /**
   * Passes when the received function raises exactly these failures, in order; with none given, any. To allow
   * others beside them, wrap them in `expect.arrayContaining`.
   *
   * @example
   * expect(() => new CountryCode('A')).toFailAssertions('needs two letters');
   */
  toFailAssertions(...explanations: ExpectedFailure[]): R;
  /**
   * Passes when a bound checker accepts the value, or an equivalence accepts it and `expected`.
   *
   * @example
   * expect(saved).toEqualBy(deepChecker().ignoring('**.id'), draft);
   */
  toEqualBy(
    ...args: [checker: { checkAgainst(other: unknown): boolean }] | [by: Equivalence<never>, expected: unknown]
  ): R;
  /**
   * Passes when the values are equal, by their types' own equality where they have one. State that cannot be seen is never equal.
   *
   * @example
   * expect(order.total).toEqualValue(new Money(1250, 'EUR'));
   */
  toEqualValue(expected: unknown): R;
  /**
   * Passes when both have the same class and the same fields, #private ones too. No type's own equality is asked.
   *
   * @example
   * expect(saved).toHaveSameState(draft, (same) => same.ignoring('**.id'));
   */
  toHaveSameState(expected: unknown, refine?: (same: DeepChecker<Awaited<T>>) => Equivalence<never>): R;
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
      ? [assertions: Assertions<never>, options?: CollectOptions]
      : Name extends 'toFailAssertions'
        ? (Assertions<never> | ExpectedFailure)[]
        : Parameters<LawfulMatchers[Name]>
  ) => { pass: boolean; message: () => string };
};
