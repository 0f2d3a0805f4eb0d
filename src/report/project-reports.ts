import type { FindingKind } from '../contract/laws/law.js';
import type { ContractResult, LawName } from '../contract/verdict.js';
import { violationList } from './contract-reports.js';
import { clip, countOf, formatCount, indent, LIST_BUDGET, paragraphs, safeText } from './layout.js';
import { PLAIN } from './palette.js';

/** What a passing run has done, and what it has not. */
export interface Tally {
  readonly checked: number;
  readonly skipped: readonly string[];
  readonly leftOut: number;
  readonly warnings: readonly { readonly name: string; readonly law: LawName; readonly kind: FindingKind }[];
  /** The factories, steps and hash functions that may not be inert. */
  readonly uncalled: readonly string[];
}

const MOST_NAMED = 8;

const WARNINGS: Partial<Readonly<Record<FindingKind, string>>> = {
  'no-hash': 'no hash method',
  'weak-hash': 'the hash is blind to something that is compared',
  'own-identity': 'each instance draws state of its own, so copies were not compared',
  'overlooked-by-order': 'the order overlooks a part of the state',
  unvaried: 'only empty values could be made for an argument',
  untried: 'an argument could not be varied',
  'breach-in-use': 'it is broken in a way that may do no harm where it is used',
  'on-doubtful-value': 'it is broken on a value that the code may never meet',
  'endless-maker': 'a constructor does not come to an end on some arguments',
  refusal: 'the order throws on some unequal values',
  tie: 'the order ties unequal values',
};

export function reportSubject(name: string, { violations, warnings: all }: ContractResult): string {
  // Most classes have no hash, which the summary of a passing run says once.
  const warnings = all.filter(({ law }) => law !== 'has-hash');
  return paragraphs([
    violationList(
      `${safeText(name, 100)}: ${countOf(violations.length, 'law')} broken`,
      violations,
      PLAIN,
      2 * LIST_BUDGET,
    ),
    violationList(countOf(warnings.length, 'warning'), warnings, PLAIN, 1200),
  ]).join('\n');
}

export function reportUnchecked(name: string, reason: string): string {
  return [
    `${safeText(name, 100)} could not be checked`,
    ...indent(reason.split(/ (?=Add each: )/).map((line) => clip(line, 700))),
  ].join('\n');
}

function nameList(names: readonly string[]): string {
  const all = [...new Set(names)];
  const rest = all.length > MOST_NAMED ? ` and ${formatCount(all.length - MOST_NAMED)} more` : '';
  return (
    all
      .slice(0, MOST_NAMED)
      .map((name) => safeText(name, 80))
      .join(', ') + rest
  );
}

export function reportProject({ checked, skipped, leftOut, warnings, uncalled }: Tally): string {
  const labelOf = ({ law, kind }: Tally['warnings'][number]): string =>
    `${law}${WARNINGS[kind] ? ` (${WARNINGS[kind]})` : ''}`;
  const byLabel = [...new Set(warnings.map(labelOf))].map(
    (label) =>
      `Warning, ${label}: ${nameList(warnings.filter((one) => labelOf(one) === label).map(({ name }) => name))}`,
  );
  return [
    `lawful: ${formatCount(checked)} checked, ${formatCount(skipped.length)} skipped, ${formatCount(leftOut)} left out.`,
    ...indent([
      ...(skipped.length > 0 ? [`Skipped: ${nameList(skipped)}`] : []),
      ...(uncalled.length > 0 ? [`Not called, as they may not be inert: ${nameList(uncalled)}`] : []),
      ...byLabel,
    ]),
  ].join('\n');
}
