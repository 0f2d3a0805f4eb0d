import { verifyEqualityContract } from 'lawful/contract';
import { verifyContractsIn } from 'lawful/typescript';
import { expect, test } from 'vitest';
import { temporaryProject } from '../temporary-project.js';

const times = (count, each) => Array.from({ length: count }, (_, index) => each(index));

/** Each has a fault in its last member or field, if `isFaulty`. */
const SHAPES = {
  'a forgotten field in a member of a union': (size, isFaulty) => `${union(size)}
    export function itemsEqual(a: Item, b: Item): boolean { ${cases(size, isFaulty)} }`,
  'a member of a union that falls to the default': (size, isFaulty) => `${union(size)}
    export function itemsEqual(a: Item, b: Item): boolean { ${cases(size - Number(isFaulty), false)} }`,
  'a forgotten field in a union that a class holds': (size, isFaulty) => `${union(size)}
    export class Box {
      constructor(readonly item: Item) {}
      equals(other: Box): boolean { const [a, b] = [this.item, other.item]; ${cases(size, isFaulty)} }
    }`,
  'a forgotten field in a union that a record holds': (size, isFaulty) => `${union(size)}
    export function boxesEqual({ item: a }: { item: Item }, { item: b }: { item: Item }): boolean { ${cases(size, isFaulty)} }`,
  'a forgotten argument of a class': (size, isFaulty) => `export class Row {
      constructor(${times(size, (n) => `readonly f${n}: number`)}) {}
      equals(b: Row) { const a = this; return ${fields(size, isFaulty)}; }
    }`,
  'a forgotten field of a record': (size, isFaulty) => `interface Row { ${times(size, (n) => `f${n}: string`)} }
    export const rowsEqual = (a: Row, b: Row) => ${fields(size, isFaulty)};`,
  'a forgotten optional field': (size, isFaulty) => `interface Row { ${times(size, (n) => `f${n}?: boolean`)} }
    export const rowsEqual = (a: Row, b: Row) => ${fields(size, isFaulty)};`,
  'a forgotten field that only a setter sets': (size, isFaulty) => `export class Row {
      ${times(size, (n) => `private f${n} = 0; setF${n}(value: number) { this.f${n} = value; }`).join('\n')}
      constructor(readonly n: number) {}
      equals(b: Row) { const a = this; return a.n === b.n && ${fields(size, isFaulty)}; }
    }`,
  'a forgotten option that excludes the others': (size, isFaulty) => `export class Row {
      constructor(readonly of: { ${times(size, (n) => `f${n}?: number`)} }) { if (Object.keys(of).length > 1) throw new RangeError('one'); }
      equals({ of: b }: Row) { const a = this.of; return ${fields(size, isFaulty)}; }
    }`,
  'a constant that equals another': (size, isFaulty) => `export class Unit {
      ${times(size, (n) => `static readonly U${n} = new Unit(${isFaulty && n === size - 1 ? 0 : n}, ${n});`).join('\n')}
      private constructor(readonly code: number, readonly rank: number) {}
      equals(other: Unit) { return this.code === other.code; }
      hashCode() { return this.rank; }
    }`,
  'a forgotten element of a tuple': (size, isFaulty) => `type Row = [${times(size, () => 'number')}];
    export const rowsEqual = (a: Row, b: Row) => ${times(size - Number(isFaulty), (n) => `a[${n}] === b[${n}]`).join(' && ')};`,
  'a field that a list of keys lacks': (size, isFaulty) => `interface Row { ${times(size, (n) => `f${n}: string`)} }
    const KEYS: (keyof Row)[] = [${times(size - Number(isFaulty), (n) => `'f${n}'`)}];
    export const rowsEqual = (a: Row, b: Row) => KEYS.every((key) => a[key] === b[key]);`,
  'a field that a loop over the keys skips': (
    size,
    isFaulty,
  ) => `interface Row { ${times(size, (n) => `f${n}: string`)} }
    export const rowsEqual = (a: Row, b: Row) =>
      (Object.keys(a) as (keyof Row)[]).every((key) => key.endsWith('f${size - Number(isFaulty)}') || a[key] === b[key]);`,
  'a prop that memo overlooks': (size, isFaulty) => `interface Props { ${times(size, (n) => `f${n}: string`)} }
    declare function memo<P>(view: (props: P) => unknown, same: (a: P, b: P) => boolean): unknown;
    export const View = memo((props: Props) => [${times(size, (n) => `props.f${n}`)}], (a, b) => ${fields(size, isFaulty)});`,
  'a member of an enum without a rank, in a sort': (
    size,
    isFaulty,
  ) => `enum Level { ${times(size, (n) => `L${n} = 'l${n}'`)} }
    const RANKS: Record<string, number> = { ${times(size - Number(isFaulty), (n) => `l${n}: ${n}`)} };
    export const sorted = (all: { level: Level }[]) => all.sort((a, b) => RANKS[a.level] - RANKS[b.level]);`,
  'a member of an enum without a rank': (size, isFaulty) => `enum Level { ${times(size, (n) => `L${n} = 'l${n}'`)} }
    const RANKS: Record<string, number> = { ${times(size - Number(isFaulty), (n) => `l${n}: ${n}`)} };
    export class Task {
      constructor(readonly level: Level) {}
      equals(other: Task) { return this.level === other.level; }
      compareTo(other: Task) { return RANKS[this.level] - RANKS[other.level]; }
    }`,
};

const union = (size) =>
  `type Item = ${times(size, (n) => `{ kind: 'k${n}'; x${n}: number; y${n}: string }`).join(' | ')};`;
const fields = (size, isFaulty) => times(size - Number(isFaulty), (n) => `a.f${n} === b.f${n}`).join(' && ');
const cases = (size, isFaulty) => `switch (a.kind) {
  ${times(size, (n) => `case 'k${n}': return b.kind === 'k${n}' && a.x${n} === b.x${n}${isFaulty && n === size - 1 ? '' : ` && a.y${n} === b.y${n}`};`).join('\n')}
  default: return false;
}`;

async function resultOf(source) {
  const { results } = await verifyContractsIn(temporaryProject(source).folder);
  return Object.values(results)[0];
}

test.each(Object.entries(SHAPES))('%s is found in the 70th place', async (_title, shape) => {
  expect((await resultOf(shape(70, true))).ok).toBe(false);
  expect((await resultOf(shape(70, false))).violations).toEqual([]);
});

test('a union beyond the limit is a warning, which says how far it was tried', async () => {
  const { warnings } = await resultOf(`type Code = ${times(301, (n) => `'c${n}'`).join(' | ')};
    export const codesEqual = (a: { code: Code }, b: { code: Code }) => a.code === b.code;`);
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/301 members .* first 300/)]);
});

test('a value with more parts than the limit is a warning', () => {
  const table = (cell) => ({ ...times(3, () => ({ ...times(700, () => cell) })) });
  const { warnings } = verifyEqualityContract((rows) => ({ rows }), {
    args: [[[table(1)]], [[table(2)]]],
    by: (a, b) => JSON.stringify(a) === JSON.stringify(b),
    skip: ['equal-copies'],
    budget: 1,
  });
  expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/more than 2000 parts/));
});
