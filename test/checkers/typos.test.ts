// A path that matches nothing stops a passing test only if it is most likely a typo.
import { closeTo, deepChecker, equalityChecker, stateChecker } from 'lawful';
import { expect, test } from 'vitest';
import { expectMatcher, expectMisuse } from '../verdicts.js';

const differBut = (by, a, b) => () => expect(a).not.toEqualBy(by, b);
const TYPO = /pass by a typo/;

class Bill {
  constructor(cents) {
    this.cents = cents;
  }
  get total() {
    return this.cents;
  }
}

test.each([
  ['another case', 'createdat', 'createdAt'],
  ['an underscore', 'created_at', 'createdAt'],
  ['a letter too few', 'ag', 'age'],
  ['a letter too many', 'agee', 'age'],
  ['a first letter too few', 'ame', 'name'],
  ['two letters swapped', 'nmae', 'name'],
  ['a wrong letter in a long key', 'totel', 'total'],
])('%s is a typo', (_name, typed, key) =>
  expectMisuse(differBut(deepChecker().ignoring(typed), { [key]: 1 }, { [key]: 2 }), TYPO),
);

test.each([
  ['line1', 'line2'],
  ['line', 'line2'],
  ['x', 'xs'],
  ['id', 'ip'],
  ['date', 'data'],
  ['total', 'dotal'],
  ['createdAt', 'createdBy'],
])('%s and %s are two keys', (typed, key) =>
  expectMatcher(false, { [key]: 1 }, 'toEqualBy', deepChecker().ignoring(typed), { [key]: 2 }),
);

test('a key that another path names is not what was meant', () => {
  const by = deepChecker().using('a.total', closeTo(0)).ignoring('a.totl');
  expectMatcher(false, { a: { total: 1 } }, 'toEqualBy', by, { a: { total: 2 } });
});

test.each(['b.total', 'a.total.more', 'a.other'])('the path %s excuses no typo of a.total', (other) =>
  expectMisuse(differBut(deepChecker().ignoring(other, 'a.totl'), { a: { total: 1 } }, { a: { total: 2 } }), TYPO),
);

test.each([
  ['**.totl', (total) => ({ a: [{ total }] })],
  ['*.totl', (total) => [{ total }]],
  ['1.totl', (total) => [0, { total }]],
  ['a.totl', (total) => ({ a: { total } })],
])('%s is a typo, further down', (path, make) =>
  expectMisuse(differBut(deepChecker().ignoring(path), make(1), make(2)), TYPO),
);

test('a typo is found in a cycle', () => {
  const [a, b] = [1, 2].map((total) => {
    const node = { total };
    return Object.assign(node, { self: node });
  });
  expectMisuse(differBut(deepChecker().ignoring('**.totl'), a, b), TYPO);
});

test('a typo is found within a class rule', () => {
  const by = deepChecker().using(Bill, stateChecker().ignoring('cnts'));
  expectMisuse(differBut(by, { bills: [new Bill(1)] }, { bills: [new Bill(2)] }), TYPO);
});

test('a typo in a selection is found beside a function and a predicate', () => {
  const by = equalityChecker()
    .compare(({ id }) => id)
    .compareWith(() => true)
    .compare('rows.0.totl');
  const [a, b] = [1, 2].map((total) => ({ id: 1, rows: [{ total }] }));
  expectMisuse(() => expect(a).toEqualBy(by, b), TYPO);
});

test.each([
  ['totl', 'a getter', (n) => new Bill(n)],
  ['lenth', 'a string', (n) => 'x'.repeat(n)],
  ['lenth', 'an array', (n) => Array(n).fill(0)],
  ['szie', 'a Set', (n) => new Set(Array(n).keys())],
  ['hots', 'a URL', (n) => new URL(`http://a${n}`)],
])('the selection %s is a typo, on %s', (typed, _name, make) => {
  const by = equalityChecker().compareAll(['id', `held.${typed}`]);
  expectMisuse(() => expect({ id: 1, held: make(1) }).toEqualBy(by, { id: 1, held: make(2) }), TYPO);
});

test("an absent key is no typo of a built-in's method", () => {
  const by = equalityChecker().compareAll(['id', 'held.value']);
  expectMatcher(true, { id: 1, held: [1] }, 'toEqualBy', by, { id: 1, held: [2] });
});
