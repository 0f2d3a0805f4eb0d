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

/** With `use`, the time of that first use is added. */
function medianCost(runner, setup, matcher, use = '') {
  const files = ['./before.js', setup, './after.js'];
  write('times.log', '');
  write('jest.config.json', JSON.stringify({ setupFilesAfterEnv: files }));
  write('vitest.config.mjs', `export default ${JSON.stringify({ test: { globals: true, setupFiles: files } })};`);
  const test = `test('is set up', () => {
    expect(typeof expect(1).${matcher}).toBe('function');
    const before = performance.now();
    ${use};
    const took = globalThis.took + performance.now() - before;
    process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(log)}, took + '\\n');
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
    ['Vitest', './extended.mjs', 3],
    ['Jest', 'jest-extended/all', 2],
  ].flatMap(([name, extended, floor]) => {
    const runner = name.toLowerCase();
    const theirs = medianCost(runner, extended, 'toBeOdd');
    const ours = (use) => medianCost(runner, 'lawful/setup', 'toEqualValue', use);
    return [
      versus(`Set-up in ${name}`, ours(), 'jest-extended', theirs, floor),
      versus(
        `The same and a first \`toHaveSameState\``,
        ours('expect([1]).toHaveSameState([1])'),
        'jest-extended',
        theirs,
      ),
    ];
  }),
);
removeProject();
