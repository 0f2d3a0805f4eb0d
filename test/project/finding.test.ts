import { symlinkSync } from 'node:fs';
import { verifyContractsIn } from 'lawful/typescript';
import { expect, test } from 'vitest';
import { commandIn } from '../command/run-command.js';
import { temporaryProject } from '../temporary-project.js';

const ORDER = '(a: { n: number }, b: { n: number }) => (a.n > b.n ? 1 : 0)';
const FAULTY = `export const byRank = ${ORDER};`;
const SCRIPT = '/** @param {number} a @param {number} b */\nexport const byRank = (a, b) => (a > b ? 1 : 0);';

test.each(
  Object.entries({
    'in a file named like a test': { 'src/lab-test.ts': FAULTY },
    'in a service for tests': { 'src/ab-test.service.ts': FAULTY },
    'in a hidden folder of the source': { 'src/.server/a.ts': FAULTY },
    'in a path with brackets': { 'src/(shop)/[id]/a (1).ts': FAULTY },
    'in JavaScript under allowJs': {
      'tsconfig.json': '{ "compilerOptions": { "allowJs": true } }',
      'src/a.js': SCRIPT,
    },
    'in a default export that its file names': { 'src/compare-rows.ts': `export default ${ORDER};`, 'src/b.ts': '' },
    'in a default export that its folder names': {
      'src/compare-rows/index.ts': `export default ${ORDER};`,
      'src/b.ts': '',
    },
    'where the result is inferred as any': {
      'src/a.ts': 'const ONE: any = 1; export const byRank = (a: number, b: number) => (a > b ? ONE : 0);',
    },
    'on a type from declare global': {
      'tsconfig.json': '{}',
      'src/globals.ts': 'export {};\ndeclare global { interface Row { n: number; note: string } }',
      'src/a.ts': 'export const rowsEqual = (a: Row, b: Row) => a.n === b.n;',
    },
  }),
)('a fault is found %s', async (_title, files) => {
  const lawful = commandIn(files);
  for (const args of [[], ['src']])
    expect((await lawful(args)).summary).toBe('1 checked, 1 failed, 0 skipped, 0 excused');
});

test('a file that a link leads to as well is checked once, under its own path', async () => {
  const lawful = commandIn({ 'web/a.ts': FAULTY });
  symlinkSync(`${lawful.folder}/web`, `${lawful.folder}/linux`);
  for (const [args, path] of [
    [[], 'web'],
    [['linux'], 'linux'],
  ]) {
    const { stdout, summary } = await lawful(args);
    expect([stdout.split(':')[0], summary]).toEqual([`${path}/a.ts`, '1 checked, 1 failed, 0 skipped, 0 excused']);
  }
});

test('a path may be a folder with brackets', async () => {
  const lawful = commandIn({ 'app/(shop)/[id]/a.ts': FAULTY });
  for (const path of ['app/(shop)', 'app/(shop)/[id]', 'app/(shop)/[id]/*.ts'])
    expect((await lawful([path])).status).toBe(1);
});

test('what a rule leaves out is counted, and other JavaScript is not read', async () => {
  const lawful = commandIn({
    'tsconfig.json': '{}',
    'src/a.ts': 'export const idsEqual = (a: number, b: number) => a === b;',
    'src/a.test.ts': FAULTY,
    'src/a.e2e-spec.ts': FAULTY,
    'src/a-test.ts': `${FAULTY}\ndescribe('a', () => {});`,
    'src/fixtures/a.ts': FAULTY,
    '.next/a.ts': FAULTY,
    'dist/a.js': SCRIPT,
  });
  expect(await lawful()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Not read, .*: 5 paths \(\.next, /),
  });
  expect(await lawful(['dist'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/allowJs/) });
  expect((await lawful(['dist/*.js'])).status).toBe(1);
});

test.each(
  Object.entries({
    'an entity that records its id in an event': `const EVENTS = Symbol();
      class Root { [EVENTS]: object[] = []; apply(event: object) { this[EVENTS].push(event); } }
      export class Order extends Root {
        constructor(readonly id: string, public total: number) { super(); this.apply({ created: id }); }
        equals(other: Order) { return this.id === other.id; }
      }`,
    'an equality of a bare T that cannot take null': `export function itemsEqual<T>(a: T, b: T): boolean {
        return (a as object).constructor === (b as object).constructor && isDeepStrictEqual(a, b);
      }
      import { isDeepStrictEqual } from 'node:util';`,
  }),
)('%s passes', async (_title, source) => {
  const { results } = await verifyContractsIn(temporaryProject(source).folder);
  expect(Object.values(results).map(({ violations }) => violations)).toEqual([[]]);
});
