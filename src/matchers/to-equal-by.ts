import { quoteText } from '../errors/escape-text.js';
import { misuse } from '../errors/misuse.js';
import { definitionOf } from '../equality/equivalence.js';
import type { Call } from '../report/frame.js';
import { clip } from '../report/layout.js';
import { equalityVerdict } from './equality-verdict.js';
import type { Matcher } from './matcher.js';

export const toEqualBy: Matcher = function (received, checker, ...rest) {
  const definition = definitionOf(checker, 'The first argument of toEqualBy');
  if (rest.length === 0 && definition.base === undefined) {
    throw misuse(
      'toEqualBy has no expected value. Pass it after the checker, or bind one with equalityChecker(expected).',
    );
  }
  const expected = rest.length > 0 ? rest[0] : definition.base?.value;

  const absent = definition.absentKeys?.(received, expected);
  if (absent) {
    const keys = clip(absent.map(quoteText).join(', '), 400);
    throw misuse(
      `Every selected key is missing on both sides (${keys}), so nothing would be compared. Check the spelling.`,
    );
  }
  const parameters: Call['parameters'] = rest.length > 0 ? ['checker', 'expected'] : ['checker'];
  return equalityVerdict({ context: this, matcher: 'toEqualBy', parameters }, received, expected, definition);
};
