import { EXPECTATIONS } from '../patterns/own-forms.js';
import type { Call } from '../report/frame.js';
import { equalityVerdict } from './equality-verdict.js';
import type { Matcher } from './matcher.js';

export const toEqualValue: Matcher = function (received, ...args) {
  const call: Call = { context: this, matcher: 'toEqualValue', parameters: ['expected'] };
  return equalityVerdict(call, received, EXPECTATIONS.toEqualValue(args));
};
