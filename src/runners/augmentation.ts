/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/ban-ts-comment -- this is how runners are extended */
import type { Asymmetric } from '../matchers/expected-type.js';
import type { LawfulMatchers } from '../matchers/matcher-types.js';

/** What `expect.toEqualValue(…)` and its kin return. It is typed as an Error too, as the types of `toThrow` take no pattern. */
type OurPattern = Asymmetric & Error;

/** Exists only in types. It hands the subject to signatures that can see nothing but `this`. */
interface Subject<T> {
  readonly '~lawful.subject'?: { readonly value: T };
}

type SubjectOf<Assertion> = '~lawful.subject' extends keyof Assertion
  ? Assertion extends Subject<infer T>
    ? T
    : unknown
  : SubjectInVitest5<Assertion>;

// prettier-ignore
/** @ts-ignore Only Vitest 5 has this type with two parameters, and only Vitest 5 gets here. */
type SubjectInVitest5<A> = A extends import('vitest').Assertion<infer _Result, infer T> ? T : unknown;

type ResultOf<Assertion> = Assertion extends { toBeNull(): infer R } ? R : OurPattern;

/** The collecting `expect` takes a message, which Jest's own does not. */
type WithMessage<Expect> = Expect &
  ((actual: unknown, message: string) => Expect extends (actual: unknown) => infer Matchers ? Matchers : never);

type ExpectOf<Assertion> = 'toBeTypeOf' extends keyof Assertion
  ? import('vitest').ExpectStatic
  : WithMessage<jest.Expect>;

type On<Assertion> = LawfulMatchers<ResultOf<Assertion>, SubjectOf<Assertion>, ExpectOf<Assertion>>;

/**
 * Vitest's `Matchers` has other type parameters in each version, so it can be extended only without any. Vitest 3
 * and 4 also inherit `jest.Matchers`, which must therefore have the very same members.
 */
export interface MatchersOfThis {
  toSatisfyAssertions: On<this>['toSatisfyAssertions'];
  toFailAssertions: On<this>['toFailAssertions'];
  toEqualBy: On<this>['toEqualBy'];
  toEqualValue: On<this>['toEqualValue'];
  toHaveSameState: On<this>['toHaveSameState'];
  toHaveConsistentHash: On<this>['toHaveConsistentHash'];
  toSatisfyEqualityContract: On<this>['toSatisfyEqualityContract'];
  toSatisfyEqualityContracts: On<this>['toSatisfyEqualityContracts'];
  toBeSameObject: On<this>['toBeSameObject'];
}

declare global {
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    interface Matchers<R, T = {}> extends MatchersOfThis, Subject<T> {}
    interface Expect extends LawfulMatchers<OurPattern> {}
    interface InverseAsymmetricMatchers extends LawfulMatchers<OurPattern> {}
  }
}

declare module 'vitest' {
  interface Matchers extends MatchersOfThis {}
  interface AsymmetricMatchersContaining extends MatchersOfThis {}
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends LawfulMatchers<
    R,
    T,
    WithMessage<import('expect').Expect>
  > {}
  interface AsymmetricMatchers extends LawfulMatchers<OurPattern> {}
}

declare module 'bun:test' {
  interface Matchers<T = unknown> extends LawfulMatchers<void, T, import('bun:test').Expect> {}
  interface AsymmetricMatchers extends LawfulMatchers<OurPattern> {}
}
