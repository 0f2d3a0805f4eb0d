import { EXPECTATIONS } from '../patterns/matcher-arguments.js';
import type { MatcherCall } from '../report/frame.js';
import { equalityVerdict } from './equality-verdict.js';
import type { Matcher } from './matcher.js';

export const toEqualValue: Matcher = function (received, ...args) {
  const call: MatcherCall = { context: this, matcher: 'toEqualValue', parameters: ['expected'] };
  return equalityVerdict(call, received, EXPECTATIONS.toEqualValue(args));
};
