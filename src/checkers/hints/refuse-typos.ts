import { quoteText } from '../../errors/escape-text.js';
import { misuse } from '../../errors/misuse.js';
import type { Definition } from '../../equality/equivalence.js';
import { CORE_READER } from '../../equality/reader.js';
import type { WalkOptions } from '../../equality/rule.js';
import { Comparison } from '../../equality/walk/comparison.js';
import { clausesOf, pathsOf, withSpellings } from './named-paths.js';
import { unmatchedPaths } from './unmatched-paths.js';
import { absentKeys } from '../rules/selection-rule.js';

const MAX_NAMED_KEYS = 10;

export function refuseEmptySelection(
  definition: Definition,
  actual: unknown,
  expected: unknown,
  { reader = CORE_READER }: WalkOptions,
): void {
  const absent = absentKeys(clausesOf(definition), actual, expected, reader);
  if (absent === undefined) return;
  const keys = absent.slice(0, MAX_NAMED_KEYS).map((key) => quoteText(key.slice(0, 60)));
  throw misuse(
    `Every selected key is missing on both sides (${keys.join(', ')}), so nothing would be compared. Check the spelling.`,
  );
}

/** For a test that is about to pass on this verdict: throws if it would not, were the likely typos mended. */
export function refuseTypos(
  definition: Definition,
  actual: unknown,
  expected: unknown,
  options: WalkOptions,
  isEqual: boolean,
): void {
  const all = pathsOf(definition);
  // Values that are equal stay so when more is ignored.
  const suspects = isEqual ? all.filter(({ use }) => use !== 'ignoring') : all;
  const typos = unmatchedPaths(suspects, all, [actual, expected], options).flatMap(({ path, nearest }) =>
    nearest?.isLikely ? { ...nearest, path } : [],
  );
  if (typos.length === 0) return;
  const mended = withSpellings(definition, new Map(typos.map(({ typed, key }) => [typed, key])));
  // Under .not, values that differ only in hidden state do not pass, so they count as equal here.
  const mendedOptions = { ...options, overlookHidden: !isEqual };
  if (new Comparison(mendedOptions).run(actual, expected, mended.rule) === isEqual) return;
  const findings = typos
    .slice(0, MAX_NAMED_KEYS)
    .map(
      ({ path, key }) =>
        `The path ${quoteText(path.text)} matches nothing in either value. Did you mean ${quoteText(key)}?`,
    );
  throw misuse(
    `${findings.join(' ')} With that spelling the values ${isEqual ? 'differ' : 'are equal'}, so this would pass by a typo.`,
  );
}
