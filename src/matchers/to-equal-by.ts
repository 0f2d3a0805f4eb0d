import { EXPECTATIONS } from '../patterns/matcher-arguments.js';
import type { MatcherCall } from '../report/frame.js';
import { equalityVerdict } from './equality-verdict.js';
import type { Matcher } from './matcher.js';

export const toEqualBy: Matcher = function (received, ...args) {
  const call: MatcherCall = {
    context: this,
    matcher: 'toEqualBy',
    parameters: args.length > 1 ? ['checker', 'expected'] : ['checker'],
  };
  return equalityVerdict(call, received, EXPECTATIONS.toEqualBy(args));
};
