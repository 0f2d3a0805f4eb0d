import { misuse } from '../errors/misuse.js';
import { NOW } from '../equality/content-relation.js';
import { equalityVerdict } from './equality-verdict.js';
import type { Matcher } from './matcher.js';

export const toEqualValue: Matcher = function (received, ...args) {
  if (args.length !== 1)
    throw misuse('toEqualValue takes the expected value, and nothing else. For other rules, use toEqualBy.');
  return equalityVerdict({ context: this, matcher: 'toEqualValue', parameters: ['expected'] }, received, args[0], {
    rule: NOW,
  });
};
