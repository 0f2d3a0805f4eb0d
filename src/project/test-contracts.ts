import { resultOf } from '../contract/result.js';
import { reportProject, reportSubject, reportUnchecked, type Tally } from '../report/project-reports.js';
import type { ProjectSubject } from './find.js';
import { requireProjectOptions, type Paths, type ProjectOptions } from './options.js';
import { Project } from './project.js';
import { runnersTest } from './runner.js';
import { unreadFiles } from './verify-contracts-in.js';

/** For one subject: it may have to load much of the project, and to wait for a call that never returns. */
const TIMEOUT = 180_000;

/** Vitest hands it to a test. It is taken as a rest parameter, as Jest would wait for a declared one to be called. */
interface TestContext {
  skip?(note: string): void;
}

/** The message says all. A stack would only point into the verifier. */
function failure(message: string): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}

/**
 * Registers one test for each equality and order in some files, folders or globs. It needs the package ts-morph.
 *
 * @example
 * testContracts('src', { each: { Money: { ignored: ['note'] } } });
 */
export function testContracts(paths: Paths, options?: ProjectOptions): void {
  const test = requireProjectOptions(options).test ?? runnersTest();
  const project = new Project(paths, options ?? {});
  const { subjects } = project.findings;
  const wanted = subjects.filter(({ entry }) => entry !== false);
  const runnable = wanted.filter((subject) => project.skipReason(subject) === undefined);
  const unread = unreadFiles(project);
  const warnings: Tally['warnings'][number][] = [];
  const skipped = wanted.filter((one) => !runnable.includes(one)).map(({ name }) => name);
  const uncalled: string[] = [];
  let checked = 0;

  const check = async (subject: ProjectSubject, context: TestContext | undefined): Promise<void> => {
    const verdict = await project.verdictOn(subject);
    if (verdict.kind === 'checked') {
      const result = resultOf(verdict.own);
      if (!result.ok) throw failure(reportSubject(subject.name, result));
      warnings.push(...verdict.own.map(({ law, kind }) => ({ name: subject.name, law, kind })));
      uncalled.push(...verdict.uncalled);
      checked++;
    } else if (verdict.kind === 'skipped' && context?.skip) skipped.push(subject.name);
    // Jest cannot skip a test that has started, and to pass would be false.
    else throw failure(reportUnchecked(subject.name, verdict.reason));
    if (checked + skipped.length === wanted.length && unread.length === 0)
      console.log(reportProject({ checked, skipped, leftOut: subjects.length - wanted.length, warnings, uncalled }));
    if (verdict.kind === 'skipped') context?.skip?.(verdict.reason);
  };

  for (const { name, reason } of unread) test(name, () => Promise.reject(failure(reason)), TIMEOUT);
  for (const subject of wanted) {
    const reason = project.skipReason(subject);
    if (reason === undefined)
      test(
        subject.title,
        (...[context]: TestContext[]) => check(subject, context),
        TIMEOUT * (1 + project.heirsOf(subject).length),
      );
    else test.skip?.(`${subject.title}: ${reason}`, () => Promise.resolve());
  }
}
