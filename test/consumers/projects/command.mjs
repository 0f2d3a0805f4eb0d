// The command as it is installed, with no runner beside it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Workspace } from '../workspace.mjs';

export const TS_MORPH = 'ts-morph@28.0.0';
const NPX = 'npx --no-install lawful';
const FAULTY = 'export const byRank = (a: number, b: number) => (a > b ? 1 : 0);\n';
const SOUND = 'export const idsEqual = (a: number, b: number) => a === b;\n';

/** The root of a workspace of two packages. */
export function runInWorkspace(workspace, command = NPX) {
  workspace.write({
    'packages/a/package.json': { name: 'a' },
    'packages/a/tsconfig.json': {},
    'packages/a/src/a.ts': FAULTY,
    'packages/b/package.json': { name: 'b' },
    'packages/b/src/b.ts': SOUND,
  });
  return workspace.run(command, {
    fails: true,
    shows: [/^packages\/a\/src\/a\.ts:1:23 byRank/, /^2 checked, 1 failed/m],
  });
}

/** Each package has a program of its own. */
function runInManyPackages(workspace) {
  const files = (index) => [
    [`many/p${index}/tsconfig.json`, {}],
    [`many/p${index}/a.ts`, SOUND],
  ];
  workspace.write(Object.fromEntries(Array.from({ length: 100 }, (_, index) => files(index)).flat()));
  return workspace.run(`${NPX} many`, { env: { NODE_OPTIONS: '--max-old-space-size=256' }, shows: [/^100 checked/m] });
}

/** `source` is a tarball, or a git URL with its commit. */
export async function runWithPnpm({ folder }, source) {
  const tools = new Workspace(`${folder}-tools`);
  await tools.install(['pnpm@10']);
  const workspace = new Workspace(`${folder}-pnpm`);
  workspace.programs.push(join(tools.folder, 'node_modules/.bin'));
  workspace.write({
    'package.json': { private: true },
    'pnpm-workspace.yaml': `packages: ['packages/*']\n${source.startsWith('git+') ? `onlyBuiltDependencies: ['lawful@${source}']` : ''}`,
  });
  await workspace.run(`pnpm add -w -D --prefer-offline '${source}' ${TS_MORPH}`);
  await runInWorkspace(workspace);
  await runInWorkspace(workspace, 'pnpm exec lawful');
}

async function project({ workspace, tarball, check }) {
  const manifest = { workspaces: ['packages/*'] };
  await workspace.install([tarball], manifest);
  await check('without ts-morph it says what to install', () => {
    workspace.write({ 'packages/b/src/b.ts': SOUND });
    return workspace.run(`${NPX}; test $? = 2`, { shows: [/npm install --save-dev ts-morph/], hides: [/ {4}at /] });
  });
  await workspace.run(`npm install --no-audit --no-fund --prefer-offline ${TS_MORPH}`);
  await check('at the root of an npm workspace', () => runInWorkspace(workspace));
  await check('at the root of a pnpm workspace', () => runWithPnpm(workspace, tarball));

  await check('a hundred packages fit in a heap of 256 MB', () => runInManyPackages(workspace));

  const bin = join(workspace.folder, 'node_modules/.bin/lawful');
  const clone = new Workspace(`${workspace.folder}-clone`);
  clone.write({
    'package.json': { dependencies: { lodash: '4' }, devDependencies: { '@tsconfig/node20': '20' } },
    'tsconfig.json': { extends: '@tsconfig/node20/tsconfig.json', compilerOptions: { types: ['node'] } },
    'src/a.ts': `import { isEqual } from 'lodash';\n${SOUND}
      export const listsEqual = (a: string[], b: string[]): boolean => isEqual(a, b);
      export const rowsEqual = (a: number[], b: number[]): boolean => isEqual(a, b);`,
  });
  await check('in a clone without its packages', async () => {
    const output = await clone.run(bin, { shows: [/^1 checked, 0 failed, 2 skipped/m] });
    assert.equal(output.match(/not installed/g).length, 1);
  });

  const start = (...args) => spawn(bin, args, { cwd: workspace.folder, stdio: ['ignore', 'pipe', 'pipe'] });
  await check('a closed pipe ends it quietly', async () => {
    const child = start();
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    assert.deepEqual([status, errors], [1, []]);
  });
  await check('Ctrl-C ends it at once', async () => {
    const endless = (_, index) =>
      `export function by${'A'.repeat(index + 1)}(a: number, b: number): number { for (;;); }`;
    workspace.write({ 'slow.ts': Array.from({ length: 500 }, endless).join('\n') });
    const child = start('slow.ts');
    setTimeout(() => child.kill('SIGINT'), 1500);
    assert.deepEqual(await once(child, 'close'), [null, 'SIGINT']);
  });
}

export const command = { command: project };
