import { verifyContractsIn } from 'lawful/typescript';
import { expect, test } from 'vitest';
import { expectMarks, temporaryProject } from '../temporary-project.js';

const NAMES = ['User', 'Team', 'Project', 'Task'];
const links = NAMES.map((name) => `${name.toLowerCase()}?: ${name}; ${name.toLowerCase()}s: ${name}[];`).join(' ');
const CIRCULAR = NAMES.map((name) => `interface ${name} { name: string; rank: number; ${links} }`).join('\n');
const PAYMENT =
  'interface Payment { amount: number; note?: string; tags: string[]; payer: { name: string; zip: string } }';

async function violationsOf(source, options) {
  const { results } = await verifyContractsIn(temporaryProject(source).folder, options);
  return Object.values(results)[0].violations;
}

test('of a circular type, an order is given only what it reads', async () => {
  const [{ witnesses }] = await violationsOf(
    `${CIRCULAR}\nexport const byRank = (a: User, b: User) => (a.rank > b.rank ? 1 : -1);`,
  );
  expect(witnesses.map(({ value }) => Object.keys(value))).toEqual([['rank']]);
});

test('what is read by a computed key, by a listing or by a copy is there', () =>
  expectMarks(`import { isDeepStrictEqual } from 'node:util';
${CIRCULAR}\n${PAYMENT}
    const KEY = ['ra', 'nk'].join('') as 'rank';
    export const byKey = (a: User, b: User) => a[KEY].valueOf() - b[KEY].valueOf(); // passes
    export const byTeam = (a: User, b: User) => (a.team?.[KEY].valueOf() ?? 0) - (b.team?.[KEY].valueOf() ?? 0); // passes
    export const paymentsEqual = (a: Payment, b: Payment) => isDeepStrictEqual(a, b); // passes
    export const byValues = (a: Payment, b: Payment) => Object.values(a).flat().length - Object.values(b).length; // fails
    export const byCopy = (a: Payment, b: Payment) => structuredClone(a).amount - structuredClone(b).amount; // passes`));

test.each([
  [
    'a function',
    'export const byAmount = (a: Payment, b: Payment) => (a.amount > b.amount ? 1 : -1);',
    /^\{ amount: \d+ \}$/,
  ],
  [
    'a class',
    `export class Bill {
      constructor(readonly amount: number, readonly note?: string, readonly payment?: Payment) {}
      compareTo(other: Bill) { return this.amount > other.amount ? 1 : -1; }
    }`,
    /^new Bill\(\d+\)$/,
  ],
])('the witness for %s shows only what matters, and the message blames nothing else', async (_kind, code, source) => {
  const { witnesses, message } = (await violationsOf(`${PAYMENT}\n${code}`)).find(({ law }) => law === 'ordering');
  expect(witnesses.map((witness) => witness.source)).toEqual([expect.stringMatching(source)]);
  expect(message).not.toMatch(/note|payment|Look at/);
});

test('the witnesses of an overlooked field show that field, and the message names the others', async () => {
  const [{ witnesses, message }] = await violationsOf(
    `${CIRCULAR}\nexport const usersEqual = (a: User, b: User) => a.name === b.name;`,
  );
  expect(witnesses.map(({ value }) => Object.keys(value))).toEqual(Array(2).fill(['name', 'rank']));
  expect(message).toMatch(/differ in rank.*overlooks user, users, team/);
});

test('to ignore the fields that were reported brings the next ones up', async () => {
  const fields = Array.from({ length: 45 }, (_, index) => `f${index}`);
  const source = (ignored) => `interface Row { name: string; ${fields.map((name) => `${name}: number`)} }
    // lawful-ignore ${ignored.join(', ')} -- only shown
    export const rowsEqual = (a: Row, b: Row) => a.name === b.name;`;
  expect((await violationsOf(source(fields.slice(0, 44))))[0].message).toMatch(/differ in f44/);
  expect(await violationsOf(source(fields))).toEqual([]);
});
