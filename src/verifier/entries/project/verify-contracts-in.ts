import { selectionOf } from '../../find/files.js';
import { findingOn, findingsBeforehand, resultOfFindings, type ProjectResult } from './findings.js';
import { requireProjectOptions, type Paths, type ProjectOptions } from '../../find/options.js';
import { Project } from './project.js';

/**
 * Checks every equality and order in some files, folders or globs, as `testContracts` does, and gives the findings.
 *
 * @example
 * const { ok, results, unchecked, places } = await verifyContractsIn('src');
 */
export async function verifyContractsIn(paths: Paths, options?: ProjectOptions): Promise<ProjectResult> {
  const given = requireProjectOptions(options);
  const project = new Project(selectionOf(paths), given, 'test');
  const findings = findingsBeforehand(project);
  for (const subject of project.wanted) findings.push(await findingOn(project, subject));
  return resultOfFindings(findings);
}
