import { verifyEqualityContract } from 'lawful/contract';
import { expect, test } from 'vitest';
import { expectMisuse } from '../verdicts.js';

const lawsOf = (subject, options) => verifyEqualityContract(subject, options).violations.map(({ law }) => law);
const task = (rank, title) => ({ rank, title });
const args = [
  [1, 'a'],
  [2, 'b'],
];

test.each([
  ['a sound one, which may tie unequal values', (a, b) => a.rank - b.rank, []],
  ['one that never ties', (a, b) => (a.rank > b.rank ? 1 : -1), ['ordering']],
  ['one that is never negative', (a, b) => Number(a.rank > b.rank), ['ordering']],
  ['one that ties near values', (a, b) => (Math.abs(a.rank - b.rank) <= 1 ? 0 : a.rank - b.rank), ['ordering']],
  ['one that gives NaN', (a, b) => a.title - b.title, ['ordering']],
  ['one that ties all', () => 0, ['distinct']],
])('compare alone: %s', (_name, compare, laws) => {
  const found = lawsOf(task, { args, compare });
  expect(laws.length > 0 ? found.filter((law) => laws.includes(law)) : found).toEqual(laws);
});

test('compare alone holds groups to their ties', () => {
  const compare = (a, b) => a.length - b.length;
  expect(lawsOf([['a', 'b'], ['cc']], { compare })).toEqual([]);
  expect(lawsOf([['a', 'bb'], ['ccc']], { compare })).toEqual(['equal-copies']);
  expect(lawsOf([['a'], ['b']], { compare })).toEqual(['distinct']);
});

class Point {
  constructor(
    readonly x,
    readonly y,
  ) {}
  equals(other) {
    return other instanceof Point && other.x === this.x;
  }
}

class Outcome {
  #value;
  constructor(
    readonly isFailure,
    value?,
  ) {
    this.#value = value;
  }
  getValue() {
    if (this.isFailure) throw new Error('It has failed.');
    return this.#value;
  }
}

const options = {
  args: [
    [1, 1],
    [2, 2],
  ],
  skip: ['has-hash'],
};

test.each([
  ['.value', (value) => ({ ok: true, value }), () => ({ ok: false, error: 'negative' })],
  ['.data', (data) => ({ success: true, data }), () => ({ success: false })],
  ['.right', (right) => ({ _tag: 'Right', right }), () => ({ _tag: 'Left', left: 'negative' })],
  ['.value', (value) => ({ value, isLeft: () => false }), () => ({ value: new Point(0, 0), isLeft: () => true })],
  ['.getValue()', (value) => new Outcome(false, value), () => new Outcome(true)],
])('with rows, a Result is unwrapped by %s, and a failed one is a rejection', (code, succeed, fail) => {
  const point = (x, y) => (x < 0 ? fail() : succeed(new Point(x, y)));
  expect(lawsOf(point, { ...options, ignored: [1] })).toEqual([]);
  const [{ witnesses }] = verifyEqualityContract(point, options).violations;
  expect(witnesses[0].source).toBe(`point(1, 1)${code}`);
  expectMisuse(
    () =>
      lawsOf(point, {
        args: [
          [-1, 1],
          [2, 2],
        ],
      }),
    /Row 0 of args is rejected/,
  );
});

test('a Result is left as it is for a function that is given to compare it', () => {
  const wrapped = (x) => ({ ok: true, value: new Point(x, 0) });
  expect(lawsOf(wrapped, { args: [[1], [2]], by: (a, b) => a.value.equals(b.value) })).toEqual([]);
});

test("a record's parts are called fields", () => {
  const rows = [[{ x: 1, y: 1 }], [{ x: 2, y: 2 }]];
  const [{ message }] = verifyEqualityContract(({ x, y }) => new Point(x, y), { ...options, args: rows }).violations;
  expect(message).toContain('differ in field y');
});
