// Each exemption has a sound class that passes with it, and fails without it.
import fc from 'fast-check';
import { hash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { generated } from 'lawful/fast-check';
import { verifyContractsIn } from 'lawful/typescript';
import { expect, onTestFinished, test } from 'vitest';
import { MARKS } from '../../src/verifier/search/by-recipes/marks.js';
import { temporaryProject } from '../temporary-project.js';

/** A class of one argument, `x`, with the usual equality and hash unless `methods` has others. */
function valueClass(methods) {
  class Value {
    constructor(x, y) {
      Object.assign(this, { x }, y === undefined ? {} : { y });
    }
    equals(other) {
      return other instanceof Value && JSON.stringify(other) === JSON.stringify(this);
    }
    hashCode() {
      return hash(JSON.stringify(this));
    }
  }
  Object.assign(Value.prototype, methods);
  return Value;
}

const onRows = (args, methods, options?) => async () =>
  verifyEqualityContract(valueClass(methods), { args, skip: ['hash-spread'], ...options }).violations;

const inProject = (source, options?) => async () => {
  const { results } = await verifyContractsIn(temporaryProject(source).folder, options);
  return Object.values(results).flatMap(({ violations }) => violations);
};

const refuse = () => {
  throw new RangeError('That is no valid value.');
};
/** A hash that refuses what the class is never given. */
const hashOnly = (isValid) => ({
  hashCode() {
    return isValid(this.x, this.y) ? hash(JSON.stringify(this)) : refuse();
  },
});
const compare = (a, b) => (a < b ? -1 : Number(a > b));
const order = (compareTo) => ({
  compareTo(other) {
    return compareTo(this.x, other.x);
  },
});
const [NUMBERS, TEXTS] = [
  [[3], [5]],
  [['north'], ['south']],
];

const SOUND = {
  'may-be-out-of-range': onRows(
    NUMBERS,
    hashOnly((count) => count >= 0),
  ),
  'unlike-the-rows': onRows(
    [[new Date('2030-01-01')], [new Date('2030-02-01')]],
    hashOnly((month) => month.getUTCDate() === 1),
  ),
  'non-ascii': inProject(`export class Code {
    constructor(readonly text: string) {}
    equals(other: Code) { return other.text.toUpperCase() === this.text.toUpperCase(); }
    compareTo(other: Code) { const [a, b] = [this, other].map(({ text }) => text.toLowerCase()); return a < b ? -1 : Number(a > b); }
  }`),
  'nearly-whole': onRows(NUMBERS, hashOnly(Number.isInteger)),
  fractional: onRows(NUMBERS, hashOnly(Number.isInteger)),
  'negative-zero': onRows(NUMBERS, {
    ...order((a, b) => a - b),
    equals(other) {
      return Object.is(other?.x, this.x);
    },
  }),
  'very-long': onRows(TEXTS, {
    equals(other) {
      return other?.x === this.x || (this.x.length >> 8 > 0 && refuse());
    },
  }),
  'very-large': onRows([[3n], [5n]], {
    equals(other) {
      return other?.x === this.x;
    },
    hashCode() {
      return this.x === BigInt.asIntN(32, this.x) ? Number(this.x) : refuse();
    },
  }),
  undeclared: onRows(
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
    hashOnly((_first, second) => typeof second === 'string'),
  ),
  'null-for-generic': inProject(`export class Box<T> {
    constructor(readonly held: T) {}
    equals(other: Box<T>) { return other.held === this.held; }
    hashCode() { return (this.held as object).toString().length; }
  }`),
  nan: onRows(NUMBERS, {
    equals(other) {
      return other?.x === this.x;
    },
  }),
  'absent-operand': onRows(
    NUMBERS,
    hashOnly((count) => typeof count === 'number'),
    { thorough: true, skip: [] },
  ),
  'untried-together': onRows(
    [
      [10, 30],
      [11, 31],
    ],
    hashOnly((from, to) => !(from === 12 && to === 32)),
    { budget: 5000 },
  ),
  'guessed-for-setter': onRows(NUMBERS, {
    ...hashOnly((_count, unit) => unit === undefined || unit === 'kg'),
    setUnit(unit) {
      this.y = unit;
    },
  }),
  'made-to-meet': onRows(
    [
      [3, 4],
      [5, 9],
    ],
    hashOnly((from, to) => !(from === 4 && to === 3)),
  ),
  'object-for-unknown': inProject(`interface Cell { row: number; held: unknown }
    export const cellsEqual = (a: Cell, b: Cell) => a.row === b.row && a.held === b.held;`),
  'format-unknown': onRows(
    generated(fc.tuple(fc.constantFrom(1.5, 2.5))),
    hashOnly((half) => Number.isInteger(2 * half)),
  ),
  'made-to-differ': onRows(
    generated(fc.tuple(fc.constantFrom(2, 4))),
    hashOnly((count) => Math.round(count) % 2 === 0),
  ),
  'invented-subclass': inProject(`export class Id {
    constructor(readonly n: number) {}
    equals(other: unknown) { return other instanceof this.constructor && (other as Id).n === this.n; }
  }`),
  irreflexive: onRows(NUMBERS, {
    equals(other) {
      return Boolean(this.x) && other?.x === this.x;
    },
  }),
  unparsed: inProject(`export class Link {
    constructor(readonly url: string) {}
    equals(other: Link) { return other.url === this.url || new URL(other.url).href === new URL(this.url).href; }
  }`),
  unhashable: onRows(
    TEXTS,
    hashOnly((side) => side === 'north' || side === 'south'),
  ),
  unorderable: onRows(
    TEXTS,
    order((...sides) => (sides.every((side) => /^(?:north|south)$/.test(side)) ? compare(...sides) : refuse())),
  ),
};

test.each(Object.keys(MARKS).filter((mark) => MARKS[mark].exempt.length > 0))(
  '%s spares a sound class',
  async (mark) => {
    expect((await SOUND[mark]()).map(({ message }) => message).join()).toBe('');
    const { exempt } = MARKS[mark];
    onTestFinished(() => void (MARKS[mark].exempt = exempt));
    MARKS[mark].exempt = [];
    expect(await SOUND[mark]()).not.toEqual([]);
  },
);
