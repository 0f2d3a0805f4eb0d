// Which differences are listed. The other tests hold them only to the verdict.
import { deepChecker, differences, equalityChecker, Equatable, inAnyOrder } from 'lawful';
import { expect, test } from 'vitest';
import { Box, nest } from '../arbitraries.js';
import { Sealed } from '../sealed.js';
import { messageOf } from '../verdicts.js';

const brief = (list) => list.map(({ path, reason, actual, expected }) => [path.at(-1), reason, actual, expected]);
const rows = (...ids) => ids.map((id) => ({ id }));

test.each([
  ['an item too many', [1, 9, 2, 3], [1, 2, 3], [[1, 'unexpected', 9, undefined]]],
  ['an item too few', [1, 2, 3], [1, 9, 2, 3], [[1, 'missing', undefined, 9]]],
  ['a record too many', rows(9, 1, 2), rows(1, 2), [[0, 'unexpected', { id: 9 }, undefined]]],
  [
    'one record among many',
    rows(9, ...Array(50).keys()),
    rows(...Array(50).keys()),
    [[0, 'unexpected', { id: 9 }, undefined]],
  ],
])('%s is one difference', (_name, actual, expected, listed) => {
  expect(brief(differences(actual, expected))).toEqual(listed);
});

test('far down, the items of an array go by position', () => {
  const [a, b] = [
    [9, 1, 2],
    [1, 1],
  ].map((items) => nest(40, (inner) => [inner], items));
  expect(brief(differences(a, b))).toEqual([
    [0, 'value', 9, 1],
    [2, 'unexpected', 2, undefined],
  ]);
});

test('what follows an array, a Set, a Map or an Equatable that differs is listed too', () => {
  const valueOf = (n) => ({ array: [n], set: new Set([n]), map: new Map([[{}, n]]), box: new Box(n), last: n });
  const keys = differences(valueOf(1), valueOf(2)).map(({ path }) => path[0]);
  expect(keys).toEqual(['array', 'set', 'set', 'map', 'box', 'last']);
});

test('a member of a Set is listed at the Set', () => {
  expect(differences(new Set([1]), new Set())).toEqual([
    { path: [], actual: 1, expected: undefined, reason: 'unexpected' },
  ]);
});

class Pair {
  constructor(tag, first, second) {
    Object.assign(this, { tag, first, second });
  }
  [Equatable.equals](other, recur) {
    return this.tag === other.tag && recur(this.first, other.first) && recur(this.second, other.second);
  }
  [Equatable.hashCode]() {
    return 0;
  }
}

test('an Equatable lists the components that differ, and none if it says no by itself', () => {
  const componentsOf = (a, b) =>
    differences({ a, n: 1 }, { a: b, n: 1 }).map(({ reason, components }) => [reason, components && brief(components)]);
  expect(componentsOf(new Pair('a', [1], 2), new Pair('a', [1], 3))).toEqual([
    ['protocol', [[undefined, 'value', 2, 3]]],
  ]);
  expect(componentsOf(new Pair('a', 1, 2), new Pair('b', 1, 2))).toEqual([['protocol', undefined]]);
});

test('an Equatable that is equal is not listed beside a difference', () => {
  const valueOf = (n) => ({ pair: new Pair('a', [1], 2), n });
  expect(brief(differences(valueOf(1), valueOf(2)))).toEqual([['n', 'value', 1, 2]]);
});

test('a rule that throws only where the verdict never got to is listed, and pairs nothing', () => {
  const throwing = () => {
    throw new Error('not for these');
  };
  const by = equalityChecker().compare('kind').compare('items', inAnyOrder(throwing)).compare('size', throwing);
  const [a, b] = [1, 2].map((n) => ({ kind: n, items: [n], size: n }));
  expect(by.differences(a, b).map(({ path, reason }) => [path[0], reason])).toEqual([
    ['kind', 'value'],
    ['items', 'missing'],
    ['items', 'unexpected'],
    ['size', 'rule'],
  ]);
});

test('values that were unequal once have a difference, even if a getter then agrees', () => {
  let reads = 0;
  const fickle = {
    get n() {
      return reads++ === 0 ? 1 : 2;
    },
  };
  expect(differences(fickle, { n: 2 }).map(({ path, reason }) => [path, reason])).toEqual([[[], 'value']]);
});

test('an ignored part is not listed, even where it holds a pattern', () => {
  const by = deepChecker().ignoring('id');
  const message = messageOf(() =>
    expect({ id: 1, n: new Sealed(1) }).toEqualBy(by, { id: expect.any(String), n: new Sealed(2) }),
  );
  expect(message).toMatch(/1 difference\b/);
});

test('private fields that the verdict never got to are listed', () => {
  const valueOf = (n) => ({ n, sealed: new Sealed(n) });
  expect(messageOf(() => expect(valueOf(1)).toEqualValue(valueOf(2)))).toMatch(/2 differences[^]*sealed\.#n/);
});
