// What a whole run has found, as tests, the result and the command all show it.
import { quoteText } from '../../../errors/escape-text.js';
import { MOST_BYTES } from '../../find/declarations/program.js';
import { shortPath } from '../../find/files.js';
import { resultOf } from '../../judge/result.js';
import type { ContractResult, ContractsResult } from '../../subject/verdict.js';
import { startsAmongTags } from '../../find/declarations/excuse-comments.js';
import { withAdvice } from '../../show/excuse-advice.js';
import { isFailure, reasonsOf, type Finding } from '../../show/finding.js';
import { type Place } from '../../subject/place.js';
import { leavesOut } from '../../find/excuses.js';
import type { ProjectSubject } from '../../find/find.js';

import type { Project } from './project.js';

export interface ProjectResult extends ContractsResult {
  /** For each name in `results` and `unchecked`. */
  readonly places: Readonly<Record<string, Place>>;
}

/** What is known without a check: the flaws of files and comments, and the files and subjects that are left out. */
export function findingsBeforehand({ findings: { flaws, subjects, tooLarge } }: Project): Finding[] {
  const leftOut = subjects.filter(({ entry }) => entry === false);
  return [
    ...flaws.map((flaw): Finding => ({ kind: 'flaw', ...flaw })),
    ...tooLarge.map(shortPath).map((file): Finding => ({
      ...{ kind: 'skipped', name: file, place: { file, line: 1, column: 1 } },
      reason: `It has more than ${MOST_BYTES / 1e6} MB, and is not read. Split it, or if it is generated, leave it out with ${quoteText(`!${file}`)}.`,
    })),
    ...leftOut.map(({ name, place, excuses }): Finding => ({
      kind: excuses.some(leavesOut) ? 'excused' : 'left-out',
      name,
      place,
    })),
  ];
}

export async function findingOn(project: Project, subject: ProjectSubject): Promise<Finding> {
  const { name, place, node, classes, givenSeed } = subject;
  const verdict = await project.verdictOn(subject);
  const isAmongTags = startsAmongTags(classes.compiler, node);
  return verdict.kind === 'checked'
    ? { ...verdict, name, place, isAmongTags, seed: givenSeed }
    : { ...verdict, name, place };
}

export function resultOfFindings(findings: readonly Finding[]): ProjectResult {
  const results = findings.flatMap((finding): [string, ContractResult][] => {
    if (finding.kind !== 'checked') return [];
    const { name, own, inherited, isAmongTags, seed } = finding;
    const reports = [
      ...own.map((report) => withAdvice(report, name, isAmongTags)),
      ...inherited.map(([owner, report]) => withAdvice(report, owner, false)),
    ];
    return [[name, resultOf(reports, seed)]];
  });
  const shown = findings.filter(({ kind }) => kind !== 'excused' && kind !== 'left-out');
  return {
    ok: !findings.some(isFailure),
    results: Object.fromEntries(results),
    unchecked: findings.flatMap((finding) =>
      reasonsOf(finding).length > 0 ? { name: finding.name, reason: reasonsOf(finding).join(' ') } : [],
    ),
    places: Object.fromEntries(shown.map(({ name, place }) => [name, place])),
  };
}
