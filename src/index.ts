export { combineHashes, combineHashesUnordered } from './hashing/combine-hashes.js';
export { identityHash } from './hashing/identity-hash.js';

export type { Difference, DifferenceReason, Path } from './equality/difference.js';
export { Equatable, type HashRecur, type Recur } from './equality/equatable.js';
export type { Checker, Equivalence } from './equality/equivalence.js';
export {
  differences,
  equalAlways,
  equalNow,
  equals,
  hash,
  numericEquals,
  sameNumberOrObject,
  sameObject,
} from './equality/relations.js';

export type { Asserter, Assertions } from './assertions/asserter.js';
export { AssertionFailed } from './assertions/assertion-failed.js';
export {
  check,
  checkAsync,
  collectFailures,
  collectFailuresAsync,
  type CheckOptions,
  type CollectOptions,
} from './assertions/check.js';
export { enforce, refuse, type RaiseOptions } from './assertions/enforce.js';
export type { Explanation, Fact } from './assertions/fact.js';
export type { Failure } from './assertions/failure.js';
export { InstanceCreationFailed } from './assertions/instance-creation-failed.js';
export type { ErrorClass } from './assertions/raise.js';

export { closeTo } from './checkers/close-to.js';
export { inAnyOrder, sequenceChecker } from './checkers/collection-checkers.js';
export { deepChecker, stateChecker, type DeepChecker } from './checkers/deep-checker.js';
export { deriveEquatable } from './checkers/derive-equatable.js';
export { equalityChecker, type BoundEqualityChecker, type EqualityChecker } from './checkers/equality-checker.js';
export {
  equalityHashCombinator,
  hashCombinator,
  xorCombinator,
  type HashCombinator,
} from './checkers/hash-combinator.js';

export { HashMap } from './collections/hash-map.js';
export { HashSet } from './collections/hash-set.js';
export type { KeyedOptions } from './collections/hash-table.js';
