import { resolve } from 'node:path';
import { isFailure, type Finding } from '../../show/finding.js';
import { reportFailure, reportProject } from '../../show/project-reports.js';
import { selectionOf, shortPath, withSlashes } from '../../find/files.js';
import type { ProjectSubject } from '../../find/find.js';
import { findingOn, findingsBeforehand } from './findings.js';
import { requireProjectOptions, type Paths, type ProjectOptions } from '../../find/options.js';
import { Project } from './project.js';
import { runnersAfterAll, runnersTest } from '../../obtain/runner.js';
import { rerunOnChangesTo, showSourceOf } from '../../obtain/vitest-graph.js';

/** For one subject: it may have to load much of the project, and to wait for a call that never returns. */
const TIMEOUT = 180_000;

/** Vitest hands it to a test. It is taken as a rest parameter, as Jest would wait for a declared one to be called. */
interface TestContext {
  skip?(note: string): void;
  readonly expect?: (value: unknown) => { toBe(expected: unknown): void };
}

/** Its stack is the subject's place alone, for the runner's code frame. Vitest reads `stacks`, and then maps no position. */
async function fail(finding: Finding): Promise<never> {
  const { line, column } = finding.place;
  const file = withSlashes(resolve(finding.place.file));
  const message = reportFailure(finding);
  await showSourceOf(file);
  const stack = `Error: ${message}\n    at ${resolve(file)}:${line}:${column}`;
  throw Object.assign(new Error(message), { stack, stacks: [{ method: '', file, line, column }] });
}

/**
 * Registers one test for each equality and order in some files, folders or globs. It needs the package ts-morph.
 *
 * @example
 * testContracts(['src', '!src/generated']);
 */
export function testContracts(paths: Paths, options?: ProjectOptions): void {
  const given = requireProjectOptions(options);
  const test = given.test ?? runnersTest();
  const selection = selectionOf(paths);
  const project = new Project(selection, given, 'test');
  const findings = findingsBeforehand(project);
  const flaws = findings.filter(isFailure);
  const expected = findings.length + project.wanted.length;
  let isSummarised = false;
  const summarise = (): void => {
    if (!isSummarised)
      console.log(reportProject(findings, expected - findings.length, selection.leftOut.map(shortPath)));
    isSummarised = true;
  };
  const note = (finding: Finding): void => {
    if (findings.push(finding) === expected) summarise();
  };

  const check = async (subject: ProjectSubject, context: TestContext | undefined): Promise<void> => {
    const finding = await findingOn(project, subject);
    // A runner may retry a test.
    if (!findings.some(({ name }) => name === finding.name)) note(finding);
    if (finding.kind === 'skipped' && context?.skip) context.skip(finding.reason);
    // Jest cannot skip a test that has started, and to pass would be false.
    else if (finding.kind === 'skipped' || isFailure(finding)) await fail(finding);
    // A runner may demand an assertion of each test.
    else (context?.expect ?? (globalThis as TestContext).expect)?.(finding.kind).toBe('checked');
  };

  rerunOnChangesTo(project.findings.sources);
  if (project.wanted.length === 0) summarise();
  for (const flaw of flaws) test(flaw.name, () => fail(flaw), TIMEOUT);
  for (const file of findings)
    if (file.kind === 'skipped') test.skip?.(`${file.name}: ${file.reason}`, () => Promise.resolve());
  for (const subject of project.wanted) {
    const { name, place, title } = subject;
    const reason = project.skipReason(subject);
    if (reason === undefined) {
      test(
        title,
        (...[context]: TestContext[]) => check(subject, context),
        TIMEOUT * (1 + project.heirsOf(subject).length),
      );
      continue;
    }
    test.skip?.(`${title}: ${reason}`, () => Promise.resolve());
    note({ kind: 'skipped', name, place, reason });
  }
  // A runner fails a file that has no test.
  for (const { name, kind } of findings)
    if (kind === 'excused') test.skip?.(`${name}: A comment leaves it out.`, () => Promise.resolve());
  // The runner may leave some tests out, as it does for a filter by name.
  if (!given.test) runnersAfterAll()?.(summarise);
}
