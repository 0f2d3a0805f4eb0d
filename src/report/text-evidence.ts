import { findGaps } from '../equality/walk/gaps.js';
import type { Gap } from '../equality/rule.js';
import { stringSource } from './source-text.js';
import { align } from './align.js';
import { clip, countOf, formatCount, safeText, type Lines } from './layout.js';
import type { Palette } from './palette.js';

const WINDOW = 72;
const LEAD = 24;
const CONTEXT_LINES = 2;
const MAX_HUNKS = 4;
const MAX_LINES_A_SIDE = 6;

export function firstMismatch(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  let index = 0;
  while (index < a.length && index < b.length && Object.is(a[index], b[index])) index++;
  return index;
}

/** The escaped text around an index, without quotes. */
function textAround(text: string, index: number): string {
  const isInsidePair = (at: number): boolean => /[\udc00-\udfff]/.test(text.charAt(at));
  let start = text.length > WINDOW && index > LEAD ? index - LEAD : 0;
  if (start > 0 && isInsidePair(start)) start--;
  const end = start + WINDOW + Number(isInsidePair(start + WINDOW));
  return `${start > 0 ? '…' : ''}${clip(stringSource(text.slice(start, end)).slice(1, -1), 240)}${end < text.length ? '…' : ''}`;
}

function mergeAdjacent(gaps: readonly Gap[]): Gap[] {
  const merged: Gap[] = [];
  for (const gap of gaps.filter(([a0, a1, b0, b1]) => a1 > a0 || b1 > b0)) {
    const last = merged.at(-1);
    if (last?.[1] === gap[0] && last[3] === gap[2]) merged[merged.length - 1] = [last[0], gap[1], last[2], gap[3]];
    else merged.push(gap);
  }
  return merged;
}

function lineDiff(actualText: string, expectedText: string, palette: Palette): Lines {
  const actual = actualText.split('\n');
  const expected = expectedText.split('\n');
  const gaps = mergeAdjacent(findGaps(actual.length, expected.length, (a, b) => actual[a] === expected[b], align));
  // Quotes need no escape in a line of its own, and a trailing space needs to be seen.
  const show = (line: string, index = 0): string =>
    textAround(line, index)
      .replace(/\\(.)/g, (escape, character) => (character === '"' ? '"' : escape))
      .replace(/ +$/, (spaces) => '·'.repeat(spaces.length));
  // A runner takes a line that starts with "at " for a stack frame, unless something stands before it.
  const context = (start: number, end: number): Lines =>
    actual.slice(start, end).map((line) => palette.dim(`${/^\s*at\b/.test(line) ? '|' : ' '} ${show(line)}`));
  const side = (sign: string, paint: Palette['dim'], lines: string[], others: string[]): Lines => [
    ...lines
      .slice(0, MAX_LINES_A_SIDE)
      .map((line, index) => paint(`${sign} ${show(line, firstMismatch(line, others[index] ?? ''))}`)),
    ...(lines.length > MAX_LINES_A_SIDE
      ? [paint(`${sign} … ${countOf(lines.length - MAX_LINES_A_SIDE, 'more line')}`)]
      : []),
  ];

  const output = [palette.expected('- Expected'), palette.received('+ Received')];
  let shownTo = 0;
  gaps.slice(0, MAX_HUNKS).forEach(([actualStart, actualEnd, expectedStart, expectedEnd], index) => {
    const from = Math.max(shownTo, actualStart - CONTEXT_LINES);
    if (index === 0 || from > shownTo) output.push(palette.dim(`@@ line ${formatCount(from + 1)}`));
    shownTo = Math.min(actualEnd + CONTEXT_LINES, gaps[index + 1]?.[0] ?? actual.length);
    const removed = expected.slice(expectedStart, expectedEnd);
    const added = actual.slice(actualStart, actualEnd);
    output.push(
      ...context(from, actualStart),
      ...side('-', palette.expected, removed, added),
      ...side('+', palette.received, added, removed),
      ...context(actualEnd, shownTo),
    );
  });
  return gaps.length > MAX_HUNKS ? [...output, `… and ${countOf(gaps.length - MAX_HUNKS, 'more change')}`] : output;
}

/** A line diff for text of several lines, a window for a long line, and nothing for short strings. */
export function textEvidence(actual: string, expected: string, palette: Palette): Lines | undefined {
  if (actual === expected) return undefined;
  if (actual.includes('\n') && expected.includes('\n')) return lineDiff(actual, expected, palette);
  if (actual.length <= WINDOW && expected.length <= WINDOW && stringSource(actual + expected).length <= 2 * WINDOW)
    return undefined;
  const index = firstMismatch(actual, expected);
  return [
    `Expected: ${palette.expected(`"${textAround(expected, index)}"`)}`,
    `Received: ${palette.received(`"${textAround(actual, index)}"`)}`,
    `First difference at index ${formatCount(index)}. Lengths: expected ${formatCount(expected.length)}, received ${formatCount(actual.length)}.`,
  ];
}

/** A window round the first change in the printed forms of two values. */
export function printedEvidence(actual: string, expected: string, palette: Palette): Lines | undefined {
  if (actual === expected) return undefined;
  const start = Math.max(firstMismatch(actual, expected) - LEAD, 0);
  const show = (text: string): string => `${start > 0 ? '…' : ''}${safeText(text.slice(start), WINDOW)}`;
  return [`Expected: ${palette.expected(show(expected))}`, `Received: ${palette.received(show(actual))}`];
}
