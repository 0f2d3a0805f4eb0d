import { resultOf } from '../contract/result.js';
import type { ContractResult } from '../contract/verdict.js';
import type { ContractsResult } from '../contract/verify-equality-contracts.js';
import { shortPath } from './files.js';
import { requireProjectOptions, type Paths, type ProjectOptions } from './options.js';
import { Project } from './project.js';

/** The files with a syntax error, in which no subject could be made out. */
export function unreadFiles({ findings: { subjects, syntaxErrors } }: Project): { name: string; reason: string }[] {
  const isUnread = ([file]: [string, string]): boolean =>
    !subjects.some(({ home }) => home.file === file && home.exportedAs);
  return [...syntaxErrors].filter(isUnread).map(([file, reason]) => ({ name: shortPath(file), reason }));
}

/**
 * Checks every equality and order in some files, folders or globs, as `testContracts` does, and gives the findings.
 *
 * @example
 * const { ok, results, unchecked } = await verifyContractsIn('src', { load: (file) => import(file) });
 */
export async function verifyContractsIn(paths: Paths, options?: ProjectOptions): Promise<ContractsResult> {
  const project = new Project(paths, requireProjectOptions(options));
  const results: [string, ContractResult][] = [];
  const unchecked = unreadFiles(project);
  let ok = unchecked.length === 0;
  for (const subject of project.findings.subjects.filter(({ entry }) => entry !== false)) {
    const { name, entry } = subject;
    const skipped = project.skipReason(subject);
    const verdict = skipped === undefined ? await project.verdictOn(subject) : { reason: skipped };
    if ('reason' in verdict) unchecked.push({ name, reason: verdict.reason });
    else
      results.push([
        name,
        resultOf([...verdict.own, ...verdict.inherited], (entry ? entry.seed : undefined) ?? options?.seed),
      ]);
    ok &&= skipped !== undefined || ('own' in verdict && resultOf(verdict.own).ok);
  }
  return { ok, results: Object.fromEntries(results), unchecked };
}
