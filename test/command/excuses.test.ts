import { writeFileSync } from 'node:fs';
import { testContracts, verifyContractsIn } from 'lawful/typescript';
import { expect, test, vi } from 'vitest';
import { commandIn } from './run-command.js';

const TAG = 'interface Tag { name: string; note: string; rank: number }\n';
const EQUAL = 'export const tagsEqual = (a: Tag, b: Tag) => a.name === b.name && a.rank === b.rank;';
const IGNORE = '// lawful-ignore note -- only shown';
const METHOD = 'equals(other: Line) { return this.sku === other.sku; }';
const line = (above, aboveMethod = '') => `${above}
  export class Line {
    constructor(readonly sku: string, readonly note: string) {}
    ${aboveMethod}
    ${METHOD}
  }`;
const SORT = 'tags.sort((a, b) => (a.rank > b.rank ? 1 : 0))';
const FAMILY = `
  export abstract class Value {
    constructor(readonly props: object) {}
    equals(other: Value) { return other.constructor === this.constructor && JSON.stringify(this.props) === JSON.stringify(other.props); }
  }
  export class Plain extends Value { constructor(sku: string) { super({ sku }); } }
  export class Noted extends Value { constructor(sku: string, readonly note: string) { super({ sku }); } }`;

test.each(
  Object.entries({
    'above a declaration': `${IGNORE}\n${EQUAL}`,
    'with CRLF and a byte order mark': `\ufeff${IGNORE}\r\n${EQUAL}\r\n`,
    'above TSDoc': `${IGNORE}\n/**\n * Compares.\n */\n${EQUAL}`,
    'in TSDoc, after its text': `/**\n * Compares.\n * ${IGNORE.slice(3)}\n */\n${EQUAL}`,
    'inside a template': `export const f = (tags: Tag[]) => \`\n\${/* lawful-skip ordering -- known */ ${SORT}}\`;`,
    'above a hash method, for that alone': line(IGNORE, '// lawful-skip -- unused\nhashCode() { return 0.5; }'),
    'as a block': `/* lawful-ignore note -- only shown */\n${EQUAL}`,
    'above a class': line(IGNORE),
    'above a method': line('', IGNORE),
    'above a decorator': `const sealed = (type: unknown) => {};\n${line(`${IGNORE}\n@sealed`)}`,
    'below a decorator': `const sealed = (type: unknown) => {};\n${line(`@sealed\n${IGNORE}`)}`,
    'on a base class, where one subclass needs it': `${IGNORE}${FAMILY}`,
    'for two fields, in two comments': `${IGNORE}\n// lawful-ignore rank -- derived\n${EQUAL.replace(/ && .*/, ';')}`,
    'above an inline function': `export const f = (tags: Tag[]) =>\n// lawful-skip ordering -- known\n${SORT};`,
    'inside JSX': `export const f = (tags: Tag[]) => <ul>\n{/* lawful-skip ordering -- known */}\n{${SORT}.length}\n</ul>;`,
    'for the whole subject': `// lawful-skip -- generated\n${EQUAL}`,
    'for a whole family': `// lawful-skip -- generated${FAMILY}`,
  }),
)('an excuse holds %s, for the command and for tests', async (_title, source) => {
  const lawful = commandIn({ 'a.tsx': `${source}\n${TAG}` });
  expect(await lawful()).toMatchObject({
    status: 0,
    summary: expect.stringMatching(/0 failed, 0 skipped, [1-9] excused/),
  });
  expect((await verifyContractsIn('.')).ok).toBe(true);
  writeFileSync('a.tsx', `${source.replaceAll('lawful-', '')}\n${TAG}`);
  expect((await lawful()).status).toBe(1);
});

test.each([
  ['gives no reason', `// lawful-ignore note\n${EQUAL}`, /a\.ts:1:1 This excuse gives no reason/],
  ['names no law', `// lawful-skip distnct -- meant\n${EQUAL}`, /no law "distnct"\. Did you mean "distinct"/],
  ['is about no subject', `${IGNORE}\nexport const one = 1;`, /a\.ts:1:1 This excuse is about no equality or order/],
  [
    'names a field that is compared',
    `// lawful-ignore note, rank -- meant\n${EQUAL}`,
    /a\.ts:1:1 excuses nothing by "rank"/,
  ],
  ['names no field', `// lawful-ignore note, nope -- meant\n${EQUAL}`, /excuses nothing by "nope".* Take it out/],
  [
    'skips a law that holds',
    `${IGNORE}\n// lawful-skip symmetric -- meant\n${EQUAL}`,
    /a\.ts:2:1 excuses nothing by "symmetric".* Remove the comment/,
  ],
  ['no subclass needs', `// lawful-ignore note, nope -- meant${FAMILY}`, /excuses nothing by "nope"/],
  ['excuses another fault', `${IGNORE}\n${EQUAL.replace(/ && .*/, ';')}`, /differ in rank/],
  ['follows code', `export const one = 1; ${IGNORE}\n${EQUAL}`, /follows code on its line[^]*differ in note/],
  [
    'leaves out only an order',
    line('', '// lawful-skip -- unused\ncompareTo(other: Line) { return 1; }'),
    /1 law broken[^]*differ in note/,
  ],
  ['is only a text', `const text = '${IGNORE}';\n${EQUAL}`, /differ in note/],
])('an excuse that %s fails', async (_title, source, message) => {
  const lawful = commandIn(`${source}\n${TAG}`);
  expect(await lawful()).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
  const result = await verifyContractsIn('.');
  expect(result.ok).toBe(false);
});

test('an excuse that only a thorough run needs passes a plain one', async () => {
  const source =
    'export class Id { constructor(readonly n: number) {} equals(other: Id) { return this.n === other.n; } }';
  const lawful = commandIn(source);
  const comments = (await lawful(['--thorough'])).stdout.match(/\/\/ lawful-.*/g);
  writeFileSync('a.ts', [...comments, source].join('\n'));
  expect([(await lawful(['--thorough'])).status, (await lawful()).status]).toEqual([0, 0]);
});

test('the comment for a field of the values of a Map names no key', async () => {
  const lawful = commandIn(`${TAG}type Shelf = { tags: Map<string, Tag> };
    export const shelvesEqual = (a: Shelf, b: Shelf) => a.tags.size === b.tags.size &&
      [...a.tags].every(([key, tag]) => b.tags.get(key)?.name === tag.name && b.tags.get(key)?.rank === tag.rank);`);
  expect((await lawful()).stdout).toContain('// lawful-ignore tags.*.note -- ');
});

test('an excuse holds for a subject that is imported', async () => {
  commandIn(line(IGNORE));
  const { ok, results } = await verifyContractsIn('.', {
    each: {
      Line: {
        args: [
          ['a', 'x'],
          ['b', 'y'],
        ],
      },
    },
  });
  expect([ok, results.Line.ok]).toEqual([true, true]);
});

test('a failing test starts with the place, points there, and ends with the comment that excuses it', async () => {
  const { folder } = commandIn(TAG + EQUAL);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const bodies = [];
  testContracts('.', { test: (_name, body) => bodies.push(body) });
  const error = await bodies[0]().catch((thrown) => thrown);
  expect(log.mock.calls).toEqual([['lawful: 1 checked, 1 failed, 0 skipped, 0 left out.']]);
  log.mockRestore();
  expect(error.message).toMatch(/^a\.ts:2:26 tagsEqual: /);
  expect(error.stack.split('\n').at(-1)).toBe(`    at ${folder}/a.ts:2:26`);
  writeFileSync('a.ts', `${TAG}${error.message.split('\n').at(-1)}\n${EQUAL}`);
  expect((await verifyContractsIn('.')).ok).toBe(true);
});
