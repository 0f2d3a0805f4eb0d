import type { Report } from '../judge/judge.js';
import type { FindingKind } from '../subject/finding-kind.js';
import { resultOf } from '../judge/result.js';
import { violationList } from './contract-reports.js';
import { commentsFor, entryFor } from './excuse-advice.js';
import { countsOf, headingOf, reasonsOf, isFailure, type Checked, type Finding } from './finding.js';
import {
  clip,
  countOf,
  formatCount,
  indent,
  LIST_BUDGET,
  paragraphs,
  safeText,
  type Lines,
} from '../../report/layout.js';
import { PLAIN, type Palette } from '../../report/palette.js';

const MOST_NAMED = 8;

const WARNINGS: Partial<Readonly<Record<FindingKind, string>>> = {
  'no-hash': 'no hash method',
  'weak-hash': 'the hash is blind to something that is compared',
  'own-identity': 'each instance draws state of its own, so copies were not compared',
  'overlooked-by-order': 'the order overlooks a part of the state',
  unvaried: 'only empty values could be made for an argument',
  untried: 'an argument could not be varied',
  limit: 'a type is larger than the search goes',
  'breach-in-use': 'it is broken in a way that may do no harm where it is used',
  'on-doubtful-value': 'it is broken on a value that the code may never meet',
  'endless-maker': 'a constructor does not come to an end on some arguments',
  refusal: 'the order throws on some unequal values',
  tie: 'the order ties unequal values',
};

export function brokenLaws(finding: Checked, palette: Palette): Lines {
  const isNeedless = ({ kind }: Report): boolean => kind === 'needless-excuse';
  const { violations } = resultOf(finding.own.filter((report) => !isNeedless(report)));
  const heading = palette.received(clip(headingOf(finding), 400));
  const needless = finding.own.filter(isNeedless).map(({ message }) => clip(message, 700));
  return paragraphs([
    violationList(`${heading}: ${countOf(violations.length, 'law')} broken`, violations, palette, 2 * LIST_BUDGET),
    needless.length > 0 ? [`${heading}: needless excuse`, '', ...indent(needless)] : [],
  ]);
}

/** The message of a test that fails. */
export function reportFailure(finding: Finding): string {
  if (finding.kind === 'flaw') return finding.reason;
  if (finding.kind !== 'checked') {
    const lines = reasonsOf(finding).map((line) => clip(line, 700));
    return [`${clip(headingOf(finding), 400)} could not be checked`, ...indent(lines)].join('\n');
  }
  // Most classes have no hash, which the summary says once.
  const warnings = resultOf(finding.own).warnings.filter(({ law }) => law !== 'has-hash');
  const comments = commentsFor(finding.own, finding.isAmongTags);
  const advice = `If it is meant, add ${entryFor(finding.own, finding.name)}, or put this above it:`;
  return paragraphs([
    brokenLaws(finding, PLAIN),
    violationList(countOf(warnings.length, 'warning'), warnings, PLAIN, 1200),
    comments.length > 0 ? [advice, ...indent(comments)] : [],
  ]).join('\n');
}

export function nameList(names: readonly string[], most = MOST_NAMED): string {
  const all = [...new Set(names)].map((name) => safeText(name, 80));
  return all.slice(0, most).join(', ') + (all.length > most ? ` and ${formatCount(all.length - most)} more` : '');
}

export function describeLeftOut(paths: readonly string[]): Lines {
  return paths.length > 0
    ? [`Not read, as tests, fixtures or a tool's: ${countOf(paths.length, 'path')} (${nameList(paths, 3)})`]
    : [];
}

/** What a run of tests has done, and what it has not. `notRun` counts those that the runner left out. */
export function reportProject(findings: readonly Finding[], notRun: number, unread: readonly string[]): string {
  const { checked, failed, skipped, excused, leftOut } = countsOf(findings);
  const counts = Object.entries({ checked, failed, skipped, excused, 'left out': leftOut, 'not run': notRun })
    .filter(([label, count]) => count > 0 || ['checked', 'skipped', 'left out'].includes(label))
    .map(([label, count]) => `${formatCount(count)} ${label}`);
  const passed = findings.filter((finding): finding is Checked => finding.kind === 'checked' && !isFailure(finding));
  const lists = new Map([
    ['Skipped', findings.flatMap(({ kind, name }) => (kind === 'skipped' ? name : []))],
    ['Not called, as they may not be inert', passed.flatMap(({ uncalled }) => uncalled)],
  ]);
  for (const { name, own } of passed)
    for (const { law, kind } of own) {
      const label = `Warning, ${law}${WARNINGS[kind] ? ` (${WARNINGS[kind]})` : ''}`;
      lists.set(label, [...(lists.get(label) ?? []), name]);
    }
  const lines = [...lists].flatMap(([label, names]) => (names.length > 0 ? `${label}: ${nameList(names)}` : []));
  return [`lawful: ${counts.join(', ')}.`, ...indent([...lines, ...describeLeftOut(unread)])].join('\n');
}
