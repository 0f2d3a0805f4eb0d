import { escapeText } from '../../errors/escape-text.js';
import type { Report } from '../judge/judge.js';
import { textOfPlace, type Place } from '../subject/place.js';

/** What became of one subject of a project, or what is wrong with a file or a comment. */
export type Finding = { readonly name: string; readonly place: Place } & (
  | {
      readonly kind: 'checked';
      /** These fail it. Those that it has `inherited` are reported on the ancestor whose name goes with them. */
      readonly own: readonly Report[];
      readonly inherited: readonly (readonly [owner: string, Report])[];
      /** The factories, steps and hash functions that were left alone. */
      readonly uncalled: readonly string[];
      /** Whether a comment has taken something off its reports. */
      readonly isExcused: boolean;
      /** Whether a comment above it needs the braces of JSX. */
      readonly isAmongTags: boolean;
      readonly seed: number | undefined;
    }
  /** What is `unchecked` fails, since the user can have it checked. */
  | { readonly kind: 'skipped' | 'unchecked' | 'flaw'; readonly reason: string; readonly cure?: string | undefined }
  /** It is left out by a comment, or by `each`. */
  | { readonly kind: 'excused' | 'left-out' }
);

export type Checked = Finding & { readonly kind: 'checked' };

/** Why it was not checked, and the line to add. Nothing for any other. */
export function reasonsOf(finding: Finding): string[] {
  const isUnchecked = finding.kind === 'skipped' || finding.kind === 'unchecked' || finding.kind === 'flaw';
  return isUnchecked ? [finding.reason, ...(finding.cure === undefined ? [] : [finding.cure])] : [];
}

/** With its place, unless that is all the name that it has. */
export function headingOf({ name, place }: Pick<Finding, 'name' | 'place'>): string {
  const own = escapeText(name.slice(name.startsWith(`${place.file}#`) ? place.file.length + 1 : 0));
  return own === textOfPlace(place) ? own : `${textOfPlace(place)} ${own}`;
}

export function isFailure(finding: Finding): boolean {
  if (finding.kind === 'checked') return finding.own.some(({ severity }) => severity === 'fail');
  return finding.kind === 'unchecked' || finding.kind === 'flaw';
}

/** Those that fail count among the checked, and so do those of which a comment excuses a part. */
export function countsOf(
  findings: readonly Finding[],
): Record<'checked' | 'failed' | 'skipped' | 'excused' | 'leftOut', number> {
  const count = (test: (finding: Finding) => boolean): number => findings.filter(test).length;
  return {
    checked: count(({ kind }) => kind === 'checked'),
    failed: count(isFailure),
    skipped: count(({ kind }) => kind === 'skipped'),
    excused: count((one) => one.kind === 'excused' || (one.kind === 'checked' && one.isExcused)),
    leftOut: count(({ kind }) => kind === 'left-out'),
  };
}
