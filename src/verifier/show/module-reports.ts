import type { ModuleResult } from '../subject/verdict.js';
import { violationList } from './contract-reports.js';
import { frame, type MatcherCall } from '../../report/frame.js';
import {
  clip,
  countOf,
  firstThatFit,
  formatCount,
  indent,
  LIST_BUDGET,
  paragraphs,
  safeText,
  type Lines,
} from '../../report/layout.js';

const classesOf = (count: number): string => `${formatCount(count)} ${count === 1 ? 'class' : 'classes'}`;

/** Every class is named before any gets its details. */
export function reportModuleBroken(call: MatcherCall, { results, unchecked }: ModuleResult): string {
  const broken = Object.entries(results).filter(([, { ok }]) => !ok);
  const total = Object.keys(results).length + unchecked.length;
  const counts = [
    ...(broken.length > 0 ? [`${formatCount(broken.length)} ${broken.length === 1 ? 'breaks' : 'break'} a law`] : []),
    ...(unchecked.length > 0 ? [`${formatCount(unchecked.length)} could not be built`] : []),
  ];
  const summary = [
    ...broken.map(([name, { violations }]) => `${safeText(name, 60)}: ${violations.map(({ law }) => law).join(', ')}`),
    ...unchecked.map(({ name }) => `${safeText(name, 60)}: not built`),
  ];
  const share = (LIST_BUDGET - 1500) / (broken.length > 0 && unchecked.length > 0 ? 2 : 1);
  return frame(call, (palette) => {
    const details = ([name, { violations }]: (typeof broken)[number]): Lines =>
      violationList(
        `${safeText(name, 60)}: ${countOf(violations.length, 'law')} broken`,
        violations,
        palette,
        Math.max(share / broken.length, 1200),
      );
    const unbuilt = ({ name, reason, cure = '' }: (typeof unchecked)[number]): Lines => [
      `${safeText(name, 60)} could not be built`,
      ...indent([reason, cure].map((line) => clip(line, 400))),
    ];
    return [
      [`Of ${classesOf(total)}, ${counts.join(' and ')}`],
      summary.length > 1 ? indent(firstThatFit(summary, (line) => [line], { budget: 2200, most: 200 }).flat()) : [],
      paragraphs(firstThatFit(broken, details, { budget: share, most: 20 })),
      paragraphs(firstThatFit(unchecked, unbuilt, { budget: share, most: 30 })),
    ];
  });
}

export function reportModuleKept(call: MatcherCall, { results }: ModuleResult): string {
  const names = Object.keys(results);
  return frame(call, () => [
    [`A law should be broken, but all hold in ${classesOf(names.length)}.`],
    [`Checked: ${safeText(names.join(', '), 2000)}`],
  ]);
}
