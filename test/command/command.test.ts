import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { verifyContractsIn } from 'lawful/typescript';
import { describe, expect, test } from 'vitest';
import { codeBlocks } from '../docs/markdown.mjs';
import { commandIn } from './run-command.js';

const SOUND = 'export const idsEqual = (a: number, b: number) => a === b;\n';
const FAULTY = 'export const byRank = (a: number, b: number) => (a > b ? 1 : 0);\n';

const SHOP = {
  'package.json': '{ "dependencies": { "absent": "1" } }',
  'node_modules/kit/index.js': 'exports.same = (a, b) => a === b;',
  'src/tags.ts': `import { writeFileSync } from 'node:fs';
writeFileSync(CANARY, '');
interface Tag { name: string; note: string; rank: number }
export const tagsEqual = (a: Tag, b: Tag) => a.name === b.name && a.rank === b.rank;
// lawful-ignore note, rank -- only shown to people
export const labelsEqual = (a: Tag, b: Tag) => a.name === b.name;
export const ranked = (tags: Tag[]) => tags.sort((a, b) => (a.rank > b.rank ? 1 : 0));
export const named = (tags: Tag[]) => tags.sort((a, b) => (a.name > b.name ? 1 : -1));
// lawful-skip symmetric -- once needed
${SOUND}`,
  'src/skipped.ts': `import { same } from 'kit';
import { fold } from 'absent';
export const namesEqual = (a: string, b: string): boolean => same(a, b);
export const foldedEqual = (a: string, b: string) => fold(a) === fold(b);
export const hostsEqual = (a: string, b: string) => a + process.env.HOST === b + process.env.HOST;
export class Code {
  constructor(readonly text: string) { if (text.length * 31 !== 12_369) throw new Error('no code'); }
  equals(other: Code) { return this.text === other.text; }
}`,
};

describe('the output', () => {
  test.each(['text', 'github', 'json'])('as %s', async (format) => {
    const lawful = commandIn(SHOP);
    const { status, stdout } = await lawful(['--format', format]);
    expect([status, lawful.hasActed()]).toEqual([1, false]);
    await expect(stdout).toMatchFileSnapshot(`golden/${format}.txt`);
  });

  test('of --help and --version', async () => {
    const lawful = commandIn({});
    await expect((await lawful(['--help'])).stdout).toMatchFileSnapshot('golden/help.txt');
    expect(await lawful(['--version'])).toMatchObject({ status: 0, stdout: '1.2.3\n' });
  });

  test('in the README is real', async () => {
    const [{ code, output }] = codeBlocks('README.md');
    expect(code).toBe(readFileSync('examples/faulty/tasks.ts', 'utf8'));
    const { stdout } = await commandIn({ 'examples/faulty/tasks.ts': code })(['examples/faulty']);
    expect(`${output}\n`).toBe(`$ npx --no-install lawful examples/faulty\n${stdout}`);
  });

  test('as json is the result of verifyContractsIn', async () => {
    const lawful = commandIn({ 'a.ts': SOUND + FAULTY });
    const asText = JSON.stringify(await verifyContractsIn('.'), (key, value) => (key === 'value' ? undefined : value));
    expect(JSON.parse((await lawful(['--format=json'])).stdout)).toEqual(JSON.parse(asText));
  });

  test('has colour and progress on a terminal alone', async () => {
    const lawful = commandIn(FAULTY);
    const onTerminal = await lawful([], { isTTY: true });
    expect([onTerminal.stdout.includes('\u001b[31m'), onTerminal.stderr.includes('1/1')]).toEqual([true, true]);
    expect((await lawful([], { isTTY: true, env: { NO_COLOR: '1' } })).stdout).not.toContain('\u001b');
    expect(await lawful()).toMatchObject({ stderr: '', stdout: expect.not.stringContaining('\u001b') });
  });

  test.each(['text', 'github', 'json'])("as %s keeps users' text from acting", async (format) => {
    const text = JSON.stringify('\n::stop-commands::x\r\u001b[2J\u009b1A##[error]y');
    const lawful = commandIn({
      '::error::a,b\u001b[1A.ts': `export function namesEqual(a: string, b: string): boolean { if (a !== b) throw new Error(${text}); return true; }
        export const rowsEqual = (a: { size: 1 | 2; ${text}: number }, b: typeof a) => a.size === b.size;
        // lawful-skip \u001b[2J##[error] -- no law`,
    });
    const { status, stdout } = await lawful(['--format', format]);
    const commands = stdout.split('\n').filter((line) => line.trimStart().startsWith('::'));
    expect([status, commands.length]).toEqual([1, format === 'github' ? 3 : 0]);
    for (const line of commands)
      expect(line).toMatch(/^::error file=%3A%3Aerror%3A%3Aa%2Cb[^:,]*,line=\d+,col=\d+,title=[^:,]*::/);
    expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}|##\[/u);
    if (format === 'json') expect(JSON.parse(stdout).ok).toBe(false);
  });
});

describe('the paths', () => {
  const files = {
    '.gitignore': 'built/\n',
    'built/a.ts': FAULTY,
    'src/a.ts': SOUND,
    'src/old/b.ts': FAULTY,
    'src/none.ts': 'export const one = 1;',
    'notes.md': '',
  };

  test.each(['a repository', 'a plain folder'])('are by default what git does not ignore, in %s', async (kind) => {
    const lawful = commandIn(files);
    if (kind === 'a repository') execFileSync('git', ['init', '-q']);
    const before = readdirSync('.', { recursive: true });
    expect(await lawful()).toMatchObject({ status: 1, summary: '2 checked, 1 failed, 0 skipped, 0 excused' });
    expect(await lawful(['!**/old'])).toMatchObject({
      status: 0,
      summary: '1 checked, 0 failed, 0 skipped, 0 excused',
    });
    expect((await lawful(['built'])).status).toBe(1);
    expect(readdirSync('.', { recursive: true })).toEqual(before);
  });

  test('may leave some out in a test too', async () => {
    commandIn(files);
    expect(Object.keys((await verifyContractsIn(['src', '!src/old/**'])).results)).toEqual(['idsEqual']);
  });

  test.each([[['src/none.ts']], [['notes.md']], [['notes.md', 'src/none.ts']]])(
    'may hold no subject: %j',
    async (args) => {
      expect(await commandIn(files)(args)).toMatchObject({
        status: 0,
        stdout: expect.stringContaining('no equality or order'),
      });
    },
  );
});

test('--trust lets a package run, and --strict fails skips and warnings', async () => {
  const lawful = commandIn({
    ...SHOP,
    'warns.ts': 'export const f = (x: number[]) => x.sort((a, b) => (a > b ? 1 : -1));',
  });
  expect(await lawful(['src/skipped.ts', '--trust', 'kit'])).toMatchObject({
    status: 0,
    summary: '1 checked, 0 failed, 3 skipped, 0 excused',
  });
  const statuses = [];
  for (const args of [['src/skipped.ts', '--strict'], ['warns.ts'], ['warns.ts', '--strict']])
    statuses.push((await lawful(args)).status);
  expect(statuses).toEqual([1, 0, 1]);
});

describe('misuse', () => {
  test.each([
    [['scr'], /"scr" matches no source file\. Give/],
    [['--stirct'], /no flag "--stirct"\. Did you mean --strict\?/],
    [['--format', 'xml'], /no format "xml"\. Give/],
    [['--seed', 'one'], /no whole number\. Write/],
    [['--seed'], /needs a value/],
    [['--strict=no'], /takes no value/],
    [['--trust', 'node:fs'], /is no package/],
    [['--tsconfig', 'absent.json'], /absent\.json/],
    [['broken'], /broken\/tsconfig\.json/],
  ])('%j exits with 2', async (args, message) => {
    const lawful = commandIn({ 'a.ts': SOUND, 'broken/a.ts': SOUND, 'broken/tsconfig.json': '{ "compilerOptions": {' });
    expect(await lawful(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('a syntax error fails, also in a file without a subject, and the other files are checked', async () => {
    const { status, stdout, summary } = await commandIn({
      'a.ts': SOUND,
      'b.ts': `${SOUND}let = = 1;`,
      'c.ts': 'f(;',
    })();
    expect([status, summary]).toEqual([1, '1 checked, 2 failed, 0 skipped, 0 excused']);
    expect(stdout).toMatch(/^b\.ts:2:7 has a syntax error: .* Mend it[^]*^c\.ts:1:3 has a syntax error/m);
  });
});
