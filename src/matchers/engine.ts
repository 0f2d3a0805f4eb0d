// All that the registered matchers run. It is an entry of its own, which `lawful/setup` loads at first use.
import { loadContractMatchers } from './load-contract-matchers.js';
import type { Matcher, MatcherName } from './matcher.js';
import { toBeSameObject } from './to-be-same-object.js';
import { toEqualBy } from './to-equal-by.js';
import { toEqualValue } from './to-equal-value.js';
import { toFailAssertions } from './to-fail-assertions.js';
import { toHaveSameState } from './to-have-same-state.js';
import { toSatisfyAssertions } from './to-satisfy-assertions.js';

export { printFailedPattern } from '../report/pattern-reports.js';
export { takeTexts } from './editor-view.js';
export { equatableTester } from './testers.js';

function ofVerifier(name: keyof ReturnType<typeof loadContractMatchers>): Matcher {
  return function (...args) {
    return loadContractMatchers()[name].apply(this, args);
  };
}

export const implementations: Record<MatcherName, Matcher> = {
  toSatisfyAssertions,
  toFailAssertions,
  toEqualBy,
  toEqualValue,
  toHaveSameState,
  toHaveConsistentHash: ofVerifier('toHaveConsistentHash'),
  toSatisfyEqualityContract: ofVerifier('toSatisfyEqualityContract'),
  toSatisfyEqualityContracts: ofVerifier('toSatisfyEqualityContracts'),
  toBeSameObject,
};
export { assertingIn } from './vitest-tasks.js';
