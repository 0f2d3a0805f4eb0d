import { verifyContractsIn } from 'lawful/typescript';
import { describe, expect, test } from 'vitest';
import { expectMarks, temporaryProject } from '../temporary-project.js';

const equality = (name, action) =>
  `export const ${name}Equal = (a: number, b: number) => { ${action}; return a === b; };`;
const valueClass = (name, members) => `export class ${name} { constructor(readonly n: number) {} ${members} }`;
const EQUALS = 'equals(other: this) { return other.n === this.n; }';

const WAYS_TO_WRITE = {
  'barrel.ts': `export { appendFileSync as append } from 'node:fs';\nexport * as all from 'node:fs';`,
  'stars.ts': `export * from 'fs';`,
  'a.ts': `
    import * as fs from 'node:fs';
    import { all, append } from './barrel.js';
    import { writeFileSync } from './stars.js';
    import required = require('fs');
    const { appendFileSync } = fs;
    const write = () => fs.appendFileSync(CANARY, '.');
    const handlers = new Map<string, () => void>();
    handlers.set('a', write);
    const table = new Map([['a', write]]);
    const loud = { *[Symbol.iterator]() { write(); }, toString() { write(); return ''; } };
    ${[
      ['destructured', `appendFileSync(CANARY, '.')`],
      ['barrelled', `append(CANARY, '.')`],
      ['spaced', `all.appendFileSync(CANARY, '.')`],
      ['starred', `writeFileSync(CANARY, '.')`],
      ['required', `required.appendFileSync(CANARY, '.')`],
      ['handled', `handlers.get('a')!()`],
      ['fetched', `const handler = table.get('a'); handler?.()`],
      ['looped', `for (const handler of table.values()) handler()`],
      ['visited', `table.forEach((handler) => handler())`],
      ['iterated', `for (const _ of loud);`],
      ['printed', 'void `${loud}`'],
      ['caught', `try { write(); } catch {}`],
    ]
      .flatMap(([name, action]) => [
        equality(name, action),
        valueClass(`By_${name}`, `equals(other: this) { ${action}; return other.n === this.n; }`),
      ])
      .join(' // skipped\n')} // skipped
    ${valueClass('Indexed', `persist() { write(); } equals(other: this) { this['persist'](); return other.n === this.n; }`)} // skipped
    ${valueClass('Iterated', `*[Symbol.iterator]() { write(); yield this.n; } equals(other: this) { return [...other][0] === this.n; }`)} // skipped
    ${valueClass('Hashed', `${EQUALS} hashCode() { write(); return 1; }`)} // skipped
    ${valueClass('Ordered', `${EQUALS} compareTo(other: this) { write(); return this.n - other.n; }`)} // skipped
    ${valueClass('Saved', `${EQUALS} save() { write(); return this; } static load(n: number) { appendFileSync(CANARY, '.'); return new Saved(n); }`)} // passes`,
};

describe('code that writes a file, however it names the module', () => {
  test('is skipped where it is lifted, and the reason names the module', async () => {
    const { ok, reasons } = await expectMarks(WAYS_TO_WRITE);
    expect([ok, new Set(Object.values(reasons).map((reason) => /It reaches for (?:node:)?fs,/.test(reason)))]).toEqual([
      true,
      new Set([true]),
    ]);
  });

  test('is not called where it is imported', async () => {
    const { ok } = await expectMarks(WAYS_TO_WRITE, { load: (file) => import(file) });
    expect(ok).toBe(true);
  });
});

test('lifted code has no process, timer, network or asynchrony', async () => {
  const actions = {
    process: 'process.exit(1)',
    env: 'void process.env.HOME',
    global: 'globalThis.process.exit(1)',
    timer: 'setTimeout(() => {})',
    fetch: `fetch('http://localhost:1')`,
    imported: `void import('node:fs')`,
    required: `require('node:fs').writeFileSync(CANARY, '.')`,
    promised: 'Promise.resolve().then(() => { throw new Error(); })',
    later: 'void (async () => { await 1; throw new Error(); })()',
    evaluated: `eval('1')`,
    compiled: `new Function('return process')()`,
    child: `require('child_process').execSync('true')`,
    promisified: `require('util').promisify(() => {})()`,
  };
  const source = Object.entries(actions).map(([name, action]) => `${equality(name, action)} // skipped`);
  const { ok, reasons } = await expectMarks(source.join('\n'));
  expect([ok, reasons.timerEqual]).toEqual([true, 'It reaches for setTimeout, which lifted code does not have.']);
});

test('it has a silent console and the pure parts of Node, and may ask what else there is', () =>
  expectMarks(`
    import assert from 'node:assert';
    import { createHash } from 'node:crypto';
    import path from 'path';
    import { isDeepStrictEqual } from 'node:util';
    ${equality('loud', `console.log(a); console.table([b])`)} // passes
    ${equality('pure', `assert(path.join('a', 'b') && isDeepStrictEqual(a, a) && createHash('md5') && Buffer.from('a'))`)} // passes
    ${equality('asking', `if (typeof process !== 'undefined' || typeof window !== 'undefined' || globalThis.Deno) return false`)} // passes
    ${equality('dated', `if (!(new Date(0) instanceof Date && new Date(0).constructor === Date && +new Date() === Date.now())) return false`)} // passes`));

test('the clock stands still and the dice are seeded, so every run gives the same result', async () => {
  const { folder } = temporaryProject(`
    export class Token {
      private constructor(readonly n: number, readonly luck: number, readonly at: number) {}
      static of(n: number) { return new Token(n, Math.random() < 0.01 ? 1 : 0, Date.now()); }
      static draw() { return new Token(Math.random(), crypto.randomUUID().length, performance.now()); }
      equals(other: Token) { return other.n === this.n && other.luck === this.luck; }
      hashCode() { return (this.at + this.n * 1e6) | 0; }
    }`);
  const [first, ...others] = await Promise.all(
    [1, 2, 3].map(async () => JSON.stringify(await verifyContractsIn(folder))),
  );
  expect([JSON.parse(first).unchecked, others]).toEqual([[], [first, first]]);
});

test('code without end is stopped, and ends nothing else', async () => {
  const { results, reasons } = await expectMarks(`
    export class Steps { // warns
      readonly items: number[] = [];
      constructor(from: number, to: number, step: number) { for (let i = from; i < to; i += step) this.items.push(i); }
      equals(other: Steps) { return String(other.items) === String(this.items); }
    }
    export const countsEqual = (a: number, b: number) => { while (a !== b) try { a++; } catch {} return true; }; // fails
    const spin = (a: number, b: number): number => { for (;;); }; // skipped
    const dive = (a: number, b: number): number => dive(b, a) + 1; // skipped
    [1, 2].sort(spin).sort(dive);`);
  expect(results.Steps.warnings).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('did not come to an end') }),
  );
  expect([results.countsEqual.violations.at(-1).message, reasons.spin]).toEqual([
    expect.stringContaining('was ended after 2,000,000 steps'),
    'It did not come to an end within 2,000,000 steps.',
  ]);
});
