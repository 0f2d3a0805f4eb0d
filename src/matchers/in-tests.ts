import { isObject } from '../errors/misuse.js';
import { NOW } from '../equality/content-relation.js';
import { fieldKeys, type Fields } from '../equality/kinds/fields.js';
import type { WalkOptions } from '../equality/rule.js';
import { Comparison } from '../equality/walk/comparison.js';
import { align } from '../report/align.js';
import { isPattern, matchesPattern } from '../report/patterns.js';

/** `objectContaining` and its kin compare by the runner's equality, which passes on hidden state. This gives them ours. */
function withOurEquality(pattern: object, options: WalkOptions): object {
  const { sample } = pattern as { sample?: unknown };
  if (!isObject(sample) || !('toString' in pattern)) return pattern;
  const kind = (pattern as Error).toString().replace('Not', '');
  if (!['ObjectContaining', 'ArrayContaining', 'ArrayOf'].includes(kind)) return pattern;

  const strict = (expected: unknown): unknown =>
    isObject(expected)
      ? { asymmetricMatch: (actual: unknown) => new Comparison(options).run(actual, expected, NOW) }
      : expected;
  let parts: unknown;
  if (kind === 'ArrayOf') parts = strict(sample);
  else if (Array.isArray(sample)) parts = sample.map(strict);
  else parts = Object.fromEntries(fieldKeys(sample).map((key) => [key, strict((sample as Fields)[key])]));
  return Object.create(pattern, { sample: { value: parts } }) as object;
}

/** In a test, expected values may hold asymmetric matchers, and arrays are aligned for the report. */
export function inTests(runner: unknown): WalkOptions {
  return {
    isPattern,
    align,
    matches(actual, pattern) {
      return matchesPattern(actual, withOurEquality(pattern, this), runner);
    },
  };
}
