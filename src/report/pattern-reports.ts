import { unlessItThrows } from '../errors/unless-it-throws.js';
import { haveSameType } from '../equality/shape.js';
import type { Pattern } from '../patterns/recognise.js';
import { clipLines, formatCount, type Lines } from './layout.js';
import { withoutColour } from './palette.js';
import { printValue } from './print-value.js';

const PATTERN_WIDTH = 400;
/** The differences say more than the expected value does. */
const FAILED_PATTERN_WIDTH = 50;
const BUDGET = 2500;

type Refusal = readonly [received: unknown, message: () => string];

/** The shortest message on a value of the expected type, or else on any. */
function nearestOf(pattern: object, refusals: readonly Refusal[]): Lines | undefined {
  const args = (pattern as Pattern).sample as unknown[];
  const alike = refusals.filter(([received]) => unlessItThrows(() => args.some((arg) => haveSameType(arg, received))));
  // A message starts with the call, which the pattern shows.
  const bodyOf = ([, message]: Refusal): Lines =>
    unlessItThrows(() => withoutColour(message()).split('\n').slice(1).filter(Boolean)) ?? [];
  return (alike.length > 0 ? alike : refusals)
    .map(bodyOf)
    .filter((lines) => lines.length > 0)
    .sort((a, b) => a.length - b.length)[0];
}

/** One of our asymmetric matchers, and why it has refused the values that it was asked about. */
export function printFailedPattern(pattern: object, refusals: readonly Refusal[], hasMatched: boolean): string {
  const nearest = nearestOf(pattern, refusals);
  const text = printValue(pattern, nearest ? FAILED_PATTERN_WIDTH : PATTERN_WIDTH);
  if (nearest === undefined) return text;
  const one = hasMatched ? 'another' : 'the received value';
  const what = refusals.length > 1 ? `the nearest of ${formatCount(refusals.length)} values` : one;
  const [summary, ...details] = clipLines(nearest, BUDGET);
  return [`${text} [${hasMatched ? 'matches one value, but ' : ''}fails on ${what}: ${summary}`, ...details, ']'].join(
    '\n',
  );
}
