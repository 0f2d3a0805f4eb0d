import { locatingMisuse, type Matcher } from './matcher.js';
import { toBeSameObject } from './to-be-same-object.js';
import { toEqualBy } from './to-equal-by.js';
import { toEqualValue } from './to-equal-value.js';
import { toFailAssertions } from './to-fail-assertions.js';
import { toHaveConsistentHash } from './to-have-consistent-hash.js';
import { toHaveSameState } from './to-have-same-state.js';
import { toSatisfyAssertions } from './to-satisfy-assertions.js';
import { toSatisfyEqualityContract } from './to-satisfy-equality-contract.js';
import { toSatisfyEqualityContracts } from './to-satisfy-equality-contracts.js';
import type { MatcherFunctions } from './matcher-types.js';

const implementations: Record<keyof MatcherFunctions, Matcher> = {
  toSatisfyAssertions,
  toFailAssertions,
  toEqualBy,
  toEqualValue,
  toHaveSameState,
  toHaveConsistentHash,
  toSatisfyEqualityContract,
  toSatisfyEqualityContracts,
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
