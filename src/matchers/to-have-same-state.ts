import { EXPECTATIONS } from '../patterns/matcher-arguments.js';
import type { MatcherCall } from '../report/frame.js';
import { equalityVerdict } from './equality-verdict.js';
import type { Matcher } from './matcher.js';

export const toHaveSameState: Matcher = function (received, ...args) {
  const call: MatcherCall = {
    context: this,
    matcher: 'toHaveSameState',
    parameters: args.length > 1 ? ['expected', 'rules'] : ['expected'],
  };
  return equalityVerdict(call, received, EXPECTATIONS.toHaveSameState(args));
};
