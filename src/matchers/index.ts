import { locatingMisuse, type Matcher } from './matcher.js';
import { toBeSameObject } from './to-be-same-object.js';
import { toEqualBy } from './to-equal-by.js';
import { toEqualValue } from './to-equal-value.js';
import { toFailAssertions } from './to-fail-assertions.js';
import { toHaveConsistentHash } from './to-have-consistent-hash.js';
import { toSatisfyAssertions } from './to-satisfy-assertions.js';
import { toSatisfyEqualityContract } from './to-satisfy-equality-contract.js';
import type { MatcherFunctions } from './matcher-types.js';

export type { LawfulMatchers } from './matcher-types.js';
export { equatableTester, valueTester } from './testers.js';

const implementations: Record<keyof MatcherFunctions, Matcher> = {
  toSatisfyAssertions,
  toFailAssertions,
  toEqualBy,
  toEqualValue,
  toHaveConsistentHash,
  toSatisfyEqualityContract,
  toBeSameObject,
};

/**
 * All matchers, for a runner that `lawful/setup` cannot find.
 *
 * @example
 * expect.extend(matchers);
 */
export const matchers = Object.fromEntries(
  Object.entries(implementations).map(([name, matcher]) => [name, locatingMisuse(matcher)]),
) as unknown as MatcherFunctions;
