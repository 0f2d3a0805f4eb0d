// A user's project for the sections that run a real runner.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const bench = import.meta.dirname;
export const project = join(bench, '.setup');
export const write = (name, text) => writeFileSync(join(project, name), text);

export function createProject() {
  removeProject();
  // Under node_modules, where the runners neither transform it nor treat it as the user's code.
  for (const part of ['package.json', 'dist'])
    cpSync(join(bench, '..', part), join(project, 'node_modules/lawful', part), { recursive: true });
  mkdirSync(join(project, 'tests'));
  write('package.json', '{}');
}

export function removeProject() {
  rmSync(project, { recursive: true, force: true });
}

export function runInProject(runner, args) {
  execFileSync(process.execPath, ['--expose-gc', join(bench, 'node_modules/.bin', runner), ...args], {
    cwd: project,
    stdio: 'pipe',
  });
}
