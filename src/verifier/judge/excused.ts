// What a subject's comments take off its reports, and which of them are needed for that.
import { quoteText } from '../../errors/escape-text.js';
import type { Report } from './judge.js';
import type { Settings } from '../subject/options.js';
import { withoutLaws } from './result.js';
import { namesState } from '../search/by-recipes/ignored.js';
import type { LawName } from '../subject/verdict.js';
import type { Excuse } from '../find/declarations/excuse-comments.js';
import { textOfPlace } from '../subject/place.js';
import type { ProjectSubject } from '../find/find.js';
import { placeAt } from '../find/names.js';

/** Checks the subject again. It gives nothing if that cannot be done with these settings. */
export type Recheck = (settings: Settings) => Promise<readonly Report[] | undefined>;

export interface Excused {
  readonly reports: readonly Report[];
  /** The fields and laws that take something off. */
  readonly needed: readonly string[];
}

const fieldsIn = (excuses: readonly Excuse[]): string[] =>
  excuses.flatMap((one) => (one.kind === 'ignore' ? one.fields : []));
const lawsIn = (excuses: readonly Excuse[]): LawName[] =>
  excuses.flatMap((one) => (one.kind === 'skip' ? one.laws : []));

function bearsOn(field: string, { ignorable = [] }: Report): boolean {
  return ignorable.some((path) => namesState(field, path.split('.')) || namesState(path, field.split('.')));
}

function faultsIn(reports: readonly Report[]): string[] {
  return reports.flatMap(({ law, kind, ignorable = [] }) => [`${law} ${kind}`, ...ignorable]);
}

async function excusedWith(
  settings: Settings,
  excuses: readonly Excuse[],
  first: readonly Report[],
  recheck: Recheck,
): Promise<Excused> {
  const [fields, laws] = [[...new Set(fieldsIn(excuses))], lawsIn(excuses)];
  let [reports, ignored] = [first, [] as string[]];
  const attempt = async (
    more: readonly string[],
    isBetter: (after: readonly Report[]) => boolean,
  ): Promise<boolean> => {
    const after =
      more.length > 0 ? await recheck({ ...settings, ignored: [...settings.ignored, ...ignored, ...more] }) : undefined;
    if (after === undefined || !isBetter(after)) return false;
    [reports, ignored] = [after, [...ignored, ...more]];
    return true;
  };
  const named = (): string[] =>
    fields.filter((field) => !ignored.includes(field) && reports.some((report) => bearsOn(field, report)));
  // A report names the fields that would excuse it, and may have hidden the next.
  while (await attempt(named(), () => true));
  // A field may also be named as an argument, which only trying shows.
  const losesFault = (after: readonly Report[]): boolean =>
    !after.some(({ law }) => law === 'ignored') && faultsIn(reports).some((fault) => !faultsIn(after).includes(fault));
  for (const field of fields) if (!ignored.includes(field)) await attempt([field], losesFault);
  // Nothing shows that a law holds if it was not run.
  const broken = laws.filter((law) => !settings.laws.includes(law) || reports.some((report) => report.law === law));
  return { reports: withoutLaws(reports, laws), needed: [...ignored, ...broken] };
}

/** `reports` are what it has without its comments. */
export async function excused(
  { settings, excuses }: ProjectSubject,
  reports: readonly Report[],
  recheck: Recheck,
): Promise<Excused> {
  const result = await excusedWith(settings, excuses, reports, recheck);
  const isComplete = [...fieldsIn(excuses), ...lawsIn(excuses)].every((item) => result.needed.includes(item));
  // A comment that a thorough run needs must not fail a plain one.
  const thorough = { ...settings, thorough: true, budget: Math.max(settings.budget, 2000) };
  const more = isComplete || settings.thorough ? undefined : await recheck(thorough);
  const needed = more ? (await excusedWith(thorough, excuses, more, recheck)).needed : [];
  return { ...result, needed: [...result.needed, ...needed] };
}

/** The failure of a comment, or of a part of one, that is not needed. */
export function needlessParts(excuse: Excuse, needed: readonly string[]): Report[] {
  const items = [...fieldsIn([excuse]), ...lawsIn([excuse])];
  const needless = items.filter((item) => !needed.includes(item));
  if (needless.length === 0 || (excuse.kind === 'skip' && excuse.isWhole)) return [];
  const fact = excuse.kind === 'ignore' ? 'nothing by that name is overlooked' : 'that law holds';
  const cure = needless.length === items.length ? 'Remove the comment.' : 'Take it out of the comment.';
  const place = textOfPlace(placeAt(excuse.file, excuse.position));
  const message = `The comment at ${place} excuses nothing by ${needless.map(quoteText).join(', ')}: ${fact}. ${cure}`;
  return [{ law: 'ignored', kind: 'needless-excuse', severity: 'fail', witnesses: [], message }];
}
