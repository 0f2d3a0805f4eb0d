// Times each set-up from inside the runner, between a set-up file before it and one after it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { table, times, versus, VERSUS } from '../measure.mjs';
import { createProject, project, removeProject, runInProject, write } from '../project-folder.mjs';

const FILES = 21;
const log = join(project, 'times.log');

createProject();
write('before.js', 'globalThis.started = performance.now();');
write('after.js', 'globalThis.took = performance.now() - globalThis.started;');
write('extended.mjs', "import * as matchers from 'jest-extended';\nexpect.extend(matchers);");

function medianCost(runner, setup, matcher) {
  const files = ['./before.js', setup, './after.js'];
  write('times.log', '');
  write('jest.config.json', JSON.stringify({ setupFilesAfterEnv: files }));
  write('vitest.config.mjs', `export default ${JSON.stringify({ test: { globals: true, setupFiles: files } })};`);
  const test = `test('is set up', () => {
    expect(typeof expect(1).${matcher}).toBe('function');
    process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(log)}, globalThis.took + '\\n');
  });`;
  times(FILES, (n) => write(`tests/${n}.test.js`, test));
  runInProject(runner, [...(runner === 'vitest' ? ['run'] : []), '--maxWorkers=1']);
  const costs = readFileSync(log, 'utf8').trim().split('\n').map(Number);
  return costs.sort((a, b) => a - b)[(FILES - 1) / 2] * 1e6;
}

table(
  'What the set-up adds to each test file',
  VERSUS,
  [
    ['Vitest', './extended.mjs'],
    ['Jest', 'jest-extended/all'],
  ].map(([name, extended]) => {
    const runner = name.toLowerCase();
    return versus(
      `Set-up in ${name}`,
      medianCost(runner, 'lawful/setup', 'toEqualValue'),
      'jest-extended',
      medianCost(runner, extended, 'toBeOdd'),
      1,
    );
  }),
);
removeProject();
