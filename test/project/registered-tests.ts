import { testContracts } from 'lawful/typescript';
import { onTestFinished, vi } from 'vitest';
import { temporaryProject } from '../temporary-project.js';

/** Runs the tests that `testContracts` registers for some source, and gives how each ends. */
export async function verdictsOfTests(files, options) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  onTestFinished(() => log.mockRestore());
  const tests = [];
  const register = (title, run) => tests.push([/#(\w+)/.exec(title)[1], run]);
  const test = Object.assign(
    (title, body) =>
      register(title, () =>
        body().then(
          () => 'passed',
          () => 'failed',
        ),
      ),
    {
      skip: (title) => register(title, () => 'skipped'),
    },
  );
  testContracts(temporaryProject(files).folder, { ...options, test });
  const verdicts = {};
  for (const [name, run] of tests) verdicts[name] = await run();
  return verdicts;
}
