// Whether a runner reruns the contracts when a subject changes, with the lines of the set-up page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { codeBlocks } from '../docs/markdown.mjs';

const subject = (body) => ({ 'src/rank.ts': `export const byRank = (a: number, b: number) => ${body};\n` });
const [SOUND, BROKEN] = [subject('a - b'), subject('(a > b ? 1 : 0)')];
const FAILS = { fails: true, shows: [/byRank: 1 law broken/] };
const GIT =
  'git init -q && git add src *.test.* && git -c user.name=test -c user.email=test@example.test commit -qm test';

const blockWith = ({ checkout }, word) =>
  codeBlocks(join(checkout.folder, 'docs/setup.md')).find(({ code }) => code.includes(word)).code;

/** Starts a watcher, breaks the subject once `ready` shows, and waits for the failure. */
async function watch(workspace, program, args, ready) {
  const { CI: _ci, ...env } = process.env;
  const PATH = [...workspace.programs, env.PATH].join(delimiter);
  const child = spawn(join(workspace.folder, 'node_modules/.bin', program), args, {
    cwd: workspace.folder,
    env: { ...env, PATH, NO_COLOR: '1' },
    timeout: 90_000,
  });
  let [output, edit] = ['', undefined];
  const read = (text) => {
    output += text;
    if (ready.test(output)) edit ??= setTimeout(() => workspace.write(BROKEN), 1500);
    if (FAILS.shows[0].test(output)) child.kill();
  };
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', read);
  await once(child, 'close');
  if (!FAILS.shows[0].test(output)) throw new Error(`The contracts were not rerun.\n${output}`);
}

async function checkEach({ workspace, check }, files, checks) {
  workspace.write({ ...SOUND, ...files, '.gitignore': '/*\n!/src\n!/*.test.*' });
  await workspace.run(GIT);
  for (const [title, action] of Object.entries(checks)) await check(`the contracts rerun: ${title}`, action);
  for (const name of ['.git', '.gitignore', 'src', ...Object.keys(files)])
    rmSync(join(workspace.folder, name), { recursive: true });
}

export function checkVitestReruns(project, major) {
  const { workspace } = project;
  const withLine = { 'contracts.test.ts': blockWith(project, 'import.meta.glob') };
  const without = { 'contracts.test.ts': withLine['contracts.test.ts'].replace(/^import\.meta\.glob.*/m, '') };
  const broken = (command) => () => (workspace.write(BROKEN), workspace.run(command, FAILS));
  const watching = (files) => () => (
    workspace.write({ ...SOUND, ...files }),
    watch(workspace, 'vitest', ['--watch'], /Waiting for file changes/)
  );
  const config = "export default { test: { include: ['contracts.test.ts'] } };";
  return checkEach(
    project,
    { ...withLine, 'vitest.config.js': config },
    {
      '--changed': broken('vitest run --changed'),
      related: broken('vitest related --run src/rank.ts'),
      '--watch': watching(major > 3 ? without : withLine),
    },
  );
}

export function checkJestReruns(project) {
  const { workspace } = project;
  const files = {
    'contracts.test.js': "require('lawful/typescript').testContracts('src');",
    'reruns.config.cjs': `${blockWith(project, 'dependencyExtractor')}\nObject.assign(module.exports, { transform: {}, testRegex: 'contracts.test.js', watchman: false });`,
  };
  return checkEach(project, files, {
    '--findRelatedTests': () => (
      workspace.write(BROKEN),
      workspace.run('jest -c reruns.config.cjs --findRelatedTests src/rank.ts', FAILS)
    ),
    '--watch': () => (
      workspace.write(SOUND),
      watch(workspace, 'jest', ['-c', 'reruns.config.cjs', '--watch'], /No tests found/)
    ),
  });
}
