import imported from '@jest/diff-sequences';
import type { Gap } from '../equality/rule.js';

type DiffSequences = (
  aLength: number,
  bLength: number,
  isCommon: (a: number, b: number) => boolean,
  foundCommon: (length: number, a: number, b: number) => void,
) => void;

// The package's types describe its CommonJS entry. Its ESM entry exports the function itself.
const diffSequences = imported as unknown as DiffSequences;

const OUT_OF_BUDGET = new RangeError('The sequences are too different to align.');

/** Splits a gap at the elements that its sides have in common. Gives up when that takes more than linear work. */
export function align(
  [actualStart, actualEnd, expectedStart, expectedEnd]: Gap,
  isCommon: (actual: number, expected: number) => boolean,
): Gap[] | undefined {
  const gaps: Gap[] = [];
  let actual = actualStart;
  let expected = expectedStart;
  let budget = 50_000 + 8 * (actualEnd - actualStart + expectedEnd - expectedStart);
  try {
    diffSequences(
      actualEnd - actualStart,
      expectedEnd - expectedStart,
      (a, b) => {
        if (--budget < 0) throw OUT_OF_BUDGET;
        return isCommon(actualStart + a, expectedStart + b);
      },
      (length, a, b) => {
        gaps.push([actual, actualStart + a, expected, expectedStart + b]);
        actual = actualStart + a + length;
        expected = expectedStart + b + length;
      },
    );
  } catch (error) {
    if (error === OUT_OF_BUDGET) return undefined;
    throw error;
  }
  gaps.push([actual, actualEnd, expected, expectedEnd]);
  return gaps.filter(([a0, a1, b0, b1]) => a1 > a0 || b1 > b0);
}
