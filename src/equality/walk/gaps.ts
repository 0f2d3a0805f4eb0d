import type { Gap, WalkOptions } from '../rule.js';

function cost(gaps: readonly Gap[]): number {
  return gaps.reduce((sum, [a0, a1, b0, b1]) => sum + Math.max(a1 - a0, b1 - b0), 0);
}

/** The stretches in which two sequences differ, so that an insertion does not make all that follows differ. */
export function findGaps(
  actualLength: number,
  expectedLength: number,
  isCommon: (actual: number, expected: number) => boolean,
  align: WalkOptions['align'],
): Gap[] {
  let start = 0;
  let actualEnd = actualLength;
  let expectedEnd = expectedLength;
  while (start < actualEnd && start < expectedEnd && isCommon(start, start)) start++;
  while (start < actualEnd && start < expectedEnd && isCommon(actualEnd - 1, expectedEnd - 1)) {
    actualEnd--;
    expectedEnd--;
  }

  const inPlace: Gap[] = [];
  const end = Math.min(actualEnd, expectedEnd);
  for (let index = start; index < end; index++) {
    if (!isCommon(index, index)) inPlace.push([index, index + 1, index, index + 1]);
  }
  inPlace.push([end, actualEnd, end, expectedEnd]);

  const aligned =
    cost(inPlace) > 2 && end > start ? align?.([start, actualEnd, start, expectedEnd], isCommon) : undefined;
  return aligned && cost(aligned) < cost(inPlace) ? aligned : inPlace;
}
