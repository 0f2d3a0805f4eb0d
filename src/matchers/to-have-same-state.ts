import { EXPECTATIONS } from '../patterns/own-forms.js';
import type { Call } from '../report/frame.js';
import { equalityVerdict } from './equality-verdict.js';
import type { Matcher } from './matcher.js';

export const toHaveSameState: Matcher = function (received, ...args) {
  const call: Call = {
    context: this,
    matcher: 'toHaveSameState',
    parameters: args.length > 1 ? ['expected', 'refine'] : ['expected'],
  };
  return equalityVerdict(call, received, EXPECTATIONS.toHaveSameState(args));
};
