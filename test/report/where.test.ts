// Failures that the runners' own matchers used to explain better.
import { check } from 'lawful';
import { expect, test } from 'vitest';
import { Account, Sealed } from '../sealed.js';
import { expectMatcher, expectMisuse, messageOf, thrownBy } from '../verdicts.js';

const report = (actual, expected, refine?) => messageOf(() => expect(actual).toHaveSameState(expected, refine));
const wide = (fields) => ({
  ...Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`column${n}`, n])),
  ...fields,
});
const lines = (quantity) => [
  { sku: 'tea', q: 1 },
  { sku: 'pot', q: quantity },
];
const positive = (asserter, n) => asserter.enforce(n > 0, 'must be positive').enforce(n % 2 === 0, 'must be even');

test('objectContaining shows the key that differs', () => {
  expect(report(wide({ zip: '1000' }), expect.objectContaining({ zip: '2000', city: 'Lyon' }))).toMatch(
    /zip\n +Expected: "2000"\n +Received: "1000"[^]*city\n +Missing: +"Lyon"/,
  );
});

test('a missing element stands beside the nearest one', () => {
  const rows = lines(2).map(wide);
  const wanted = [rows[0], wide({ sku: 'pot', q: 3 })];
  expect(report(rows, expect.arrayContaining(wanted))).toMatch(
    /1 difference[^]*Nearest: +\[1\][^]*q\n +Expected: 3\n +Received: 2/,
  );
  expect(report(rows, wanted.toReversed(), (same) => same.ignoringOrder())).toMatch(/q\n +Expected: 3\n +Received: 2/);
  expect(report([1, 2], expect.arrayContaining([2, 3]))).toMatch(/Missing: +3\n +Rule: arrayContaining$/);
});

test('a row is named by a field that tells it from the others', () => {
  expect(report(lines(2), lines(3))).toContain('[1].q  (sku: "pot")');
  const orders = (q) => [{ id: 7, lines: lines(q).map((line) => ({ name: 'same', ...line })) }];
  expect(report(orders(2), orders(3))).toContain('[0].lines[1].q  (id: 7, sku: "pot")');
  expect(report([{ id: 1 }], [{ id: 2 }])).toMatch(/\[0\]\.id\n/);
});

test('a literal against an instance shows the fields too, and names anyType()', () => {
  expect(report(new Account(1, 0), { id: 1, balance: 5 })).toMatch(
    /classes differ[^]*anyType\(\)[^]*balance\n +Expected: 5/,
  );
  expect(report(new Account(1, 0), { id: 1, balance: 0 })).toMatch(/fields are the same.*anyType\(\)/);
  expect(report(new Date(0), {})).not.toContain('anyType');
});

test('a failure shows the value at its path', () => {
  const order = { lines: lines(-4) };
  const rules = (asserter) =>
    asserter.each('lines', order.lines, (inner, line) => inner.enforce(line.q > 0, 'must be positive'));
  expect(messageOf(() => expect(order).toSatisfyAssertions(rules))).toMatch(
    /lines\[1\]: must be positive\n +Value: \{ sku: "pot", q: -4 \}/,
  );
});

test('attempt keeps the diff of an expect, and bare expects are told of it', () => {
  const attempting = (asserter) =>
    asserter.attempt(() => expect(wide({ zip: 1, a: undefined })).toEqual(wide({ zip: 2 })));
  const message = messageOf(() => expect(0).toSatisfyAssertions(attempting));
  expect(message).toMatch(/zip\n +Expected: 2\n +Received: 1/);
  expect(message).not.toContain('Unexpected');
  expectMisuse(() => expect(0).toSatisfyAssertions(() => expect(1).toBe(1)), /asserter\.attempt/);
});

test('no line of a text diff reads as a stack frame', () => {
  const trace = (end) => `Error\n    at run (a.js:1:2)\n${end}\nat the end`;
  expect(report(trace('a'), trace('b'))).not.toMatch(/^\s*at /m);
});

test('an editor gets two texts, of which Vitest draws no second diff', () => {
  const error = thrownBy(() =>
    expect({ id: 1, a: new Sealed(1n) }).toHaveSameState({ id: 2, a: new Sealed(2n) }, (same) => same.ignoring('id')),
  );
  expect({ ...error }).toMatchObject({ actual: 'a.#n: 1n\n', expected: 'a.#n: 2n\n', showDiff: false });
});

test.each([
  [true, -2, positive, 'must be positive'],
  [true, -1, positive],
  [true, -1, positive, expect.stringContaining('positive'), /even/],
  [false, -1, positive, 'must be positive'],
  [false, 2, positive],
  [true, -1, positive, expect.arrayContaining([/even/])],
  [true, -1, positive, expect.arrayContaining([expect.objectContaining({ message: 'must be even' })])],
  [false, -2, positive, expect.arrayContaining(['must be even'])],
  [true, -2, positive, expect.not.arrayContaining(['must be even'])],
  [false, 2, positive, expect.arrayContaining([])],
  [true, () => check((asserter) => asserter.at('n', -1, positive)), expect.arrayContaining(['n: must be even'])],
])('%#: toFailAssertions is %s on %o', (verdict, received, ...args) =>
  expectMatcher(verdict, received, 'toFailAssertions', ...args),
);

test('toFailAssertions awaits rules, and takes neither a crash nor silence for a failure', async () => {
  await expect(-2).toFailAssertions(async (asserter, n) => positive(asserter, await n), 'must be positive');
  expect(() => expect(null).toFailAssertions((_asserter, order) => order.lines)).toThrow('The assertions threw');
  expectMisuse(() => expect(1).not.toFailAssertions(() => {}), /asserted nothing/);
  expectMisuse(() => expect(1).toFailAssertions(positive, 'a', expect.arrayContaining(['b'])), /the only explanation/);
});
