import type { Difference } from '../equality/difference.js';
import { acceptanceLines, differenceList } from './difference-list.js';
import { frame, type MatcherCall } from './frame.js';
import { LIST_BUDGET } from './layout.js';
import { printValue } from './print-value.js';
import { rulesInForce, type Compared } from './rules-in-force.js';

export function reportUnequal(call: MatcherCall, compared: Compared, differences: readonly Difference[]): string {
  return frame(call, (palette) => [
    differenceList(differences, palette, LIST_BUDGET),
    acceptanceLines(differences),
    rulesInForce(compared),
  ]);
}

export function reportEqual(call: MatcherCall, compared: Compared): string {
  return frame(call, (palette) => [
    ['The values should differ, but no difference was found.'],
    [
      `Expected: not ${palette.expected(printValue(compared.expected))}`,
      `Received:     ${palette.received(printValue(compared.actual))}`,
    ],
    rulesInForce(compared),
  ]);
}

export function reportUnseen(call: MatcherCall, differences: readonly Difference[]): string {
  return frame(call, (palette) => [
    [
      'Nothing was seen to differ: the values are unequal only because of hidden state, so .not would pass on any contents.',
    ],
    ['Implement Equatable, compare with an equalityChecker, or use .not.toBeSameObject.'],
    differenceList(differences, palette, LIST_BUDGET).slice(2),
  ]);
}

/** `contents` is how the two differ by `equalNow`, if that could be found out. */
export function reportOtherObject(
  call: MatcherCall,
  actual: unknown,
  expected: unknown,
  contents: readonly Difference[] | undefined,
): string {
  return frame(call, (palette) => {
    const both = [
      `Expected: ${palette.expected(printValue(expected))}`,
      `Received: ${palette.received(printValue(actual))}`,
    ];
    if (contents?.length === 0)
      return [['Equal contents, but another object. If a copy will do, use toEqualValue.'], both];
    if (contents === undefined || contents.every(({ reason }) => reason === 'hidden-state')) {
      return [['Another object, whose state is hidden.'], both];
    }
    const [count, ...list] = differenceList(contents, palette, LIST_BUDGET);
    return [[`Not the same, and with different contents: ${count}`, ...list]];
  });
}

export function reportSameObject(call: MatcherCall, actual: unknown): string {
  return frame(call, (palette) => [
    [`There should be two ${Object(actual) === actual ? 'objects' : 'values'}, but both sides are the very same.`],
    [`Both: ${palette.received(printValue(actual))}`],
  ]);
}
