// Jest runs all files in one process, each in a sandbox. Reading private fields must not keep those alive.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, table, target, times } from '../measure.mjs';
import { createProject, project, removeProject, runInProject, write } from '../project-folder.mjs';

const FILES = 50;
const log = join(project, 'heap.log');
const test = `
  class Sealed { #n; constructor(n) { this.#n = n; } }
  // In a closure, as Jest's clean-up would give each element of a global array an accessor.
  const numbers = Array.from({ length: 1e6 }, Math.random);
  globalThis.ballast = () => numbers;
  test('reads private fields', () => {
    const make = () => [1, 2, 3].map((n) => new Sealed([n]));
    expect(make()).toHaveSameState(make());
    gc();
    process.getBuiltinModule('fs').appendFileSync(${JSON.stringify(log)}, process.memoryUsage().heapUsed + '\\n');
  });`;

createProject();
write('jest.config.json', JSON.stringify({ setupFilesAfterEnv: ['lawful/setup'], transform: {} }));
times(FILES, (n) => write(`tests/${n}.test.js`, test));
runInProject('jest', ['--runInBand']);
const heap = readFileSync(log, 'utf8')
  .trim()
  .split('\n')
  .map((bytes) => bytes / 1e6);
removeProject();

const [early, last] = [heap[4], heap[FILES - 1]];
table(
  "Jest's heap, where each file holds 8 MB (limit: 1.5 times the fifth's)",
  ['In the fifth file', `In the ${FILES}th`],
  [[`${figure(early)} MB`, target(last <= 1.5 * early, `${figure(last)} MB`)]],
);
