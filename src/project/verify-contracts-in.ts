import { resultOf } from '../contract/result.js';
import type { ContractResult } from '../contract/verdict.js';
import type { ContractsResult } from '../contract/verify-equality-contracts.js';
import { shortPath } from './files.js';
import type { Place } from './names.js';
import { requireProjectOptions, type Paths, type ProjectOptions } from './options.js';
import { Project } from './project.js';

export interface ProjectResult extends ContractsResult {
  /** For each name in `results` and `unchecked`. */
  readonly places: Readonly<Record<string, Place>>;
}

/** The files with a syntax error, in which no subject could be made out. */
export function unreadFiles({ findings: { subjects, syntaxErrors } }: Project): { name: string; reason: string }[] {
  const isUnread = ([file]: [string, string]): boolean =>
    !subjects.some(({ home, entry }) => home.file === file && entry !== false);
  return [...syntaxErrors].filter(isUnread).map(([file, reason]) => ({ name: shortPath(file), reason }));
}

/**
 * Checks every equality and order in some files, folders or globs, as `testContracts` does, and gives the findings.
 *
 * @example
 * const { ok, results, unchecked, places } = await verifyContractsIn('src');
 */
export async function verifyContractsIn(paths: Paths, options?: ProjectOptions): Promise<ProjectResult> {
  const project = new Project(paths, requireProjectOptions(options));
  const results: [string, ContractResult][] = [];
  const unchecked = unreadFiles(project);
  const places = unchecked.map(({ name }): [string, Place] => [name, { file: name, line: 1, column: 1 }]);
  let ok = unchecked.length === 0;
  for (const subject of project.findings.subjects.filter(({ entry }) => entry !== false)) {
    const { name, entry } = subject;
    const verdict = await project.verdictOn(subject);
    places.push([name, subject.place]);
    if (verdict.kind !== 'checked') unchecked.push({ name, reason: verdict.reason });
    else
      results.push([
        name,
        resultOf([...verdict.own, ...verdict.inherited], (entry ? entry.seed : undefined) ?? options?.seed),
      ]);
    ok &&= verdict.kind === 'skipped' || (verdict.kind === 'checked' && resultOf(verdict.own).ok);
  }
  return { ok, results: Object.fromEntries(results), unchecked, places: Object.fromEntries(places) };
}
