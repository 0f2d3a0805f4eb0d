import { closeTo, deepChecker, deriveEquatable, equalityChecker, Equatable, stateChecker } from 'lawful';
import { expect, test } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { Account } from '../sealed.js';
import { expectEqual, expectMatcher, expectUnequal, expectVerdict } from '../verdicts.js';

class Pair {
  constructor(b, c) {
    Object.assign(this, { b, c });
  }
  [Equatable.equals](other, recur) {
    return recur(this.b, other.b) && recur(this.c, other.c);
  }
  [Equatable.hashCode](recur) {
    return recur([this.b, this.c]);
  }
}

function derived(checker) {
  class Row {
    constructor(fields) {
      Object.assign(this, fields);
    }
  }
  deriveEquatable(Row, checker);
  return (fields) => new Row(fields);
}

test.each([
  ['balance', 0, 500, false],
  ['balance', 0, 0.001, true],
  ['**.balance', 0, 500, false],
  ['*', 0, 500, false],
  ['balance.cents', { cents: 0 }, { cents: 500 }, false],
  ['**.cents', [{ cents: 0 }], [{ cents: 500 }], false],
  ['**.cents', [{ cents: 0 }], [{ cents: 0.001 }], true],
  ['**.other', 0, 500, true],
])('using %s on an entity, with %j and %j, is %s', (path, a, b, verdict) => {
  const by = deepChecker().using(path, (x, y) => x === y || Math.abs(x - y) < 0.01);
  expectVerdict(verdict, new Account('a', a), new Account('a', b), by);
  expectMatcher(verdict, new Account('a', a), 'toEqualBy', by, new Account('a', b));
});

test('a path into a hand-written Equatable is applied', () => {
  const by = deepChecker().ignoring('p.c');
  expectEqual({ p: new Pair(1, 1) }, { p: new Pair(1, 2) }, by);
  expectUnequal({ p: new Pair(1, 1) }, { p: new Pair(2, 1) }, by);
  expectUnequal({ q: new Pair(1, 1) }, { q: new Pair(1, 2) }, by);
});

test('one side with the field is enough, in a Set too', () => {
  const draft = (balance) => ((account) => (delete account.id, account))(new Account(0, balance));
  const by = deepChecker().ignoring('**.id');
  expectEqual(new Account('a', 1), draft(1), by);
  expectEqual(new Set([new Account('a', 1), new Account('b', 2)]), new Set([draft(2), draft(1)]), by);
});

test('what an opened object holds keeps its own equality', () => {
  const [a, b] = ['a', 'b'].map((id) => new Account(id, new Money(1, 'EUR')));
  expectEqual(a, b, deepChecker().ignoring('**.id'));
});

test('a private field opens the object in a test, and is refused in the core', () => {
  const by = deepChecker().using('cents', closeTo(5));
  expectMatcher(true, new Money(1, 'EUR'), 'toEqualBy', by, new Money(2, 'EUR'));
  expectMatcher(false, new Money(1, 'EUR'), 'toEqualBy', by, new Money(2, 'USD'));
  expect(by.differences(new Money(1, 'EUR'), new Money(2, 'EUR'))).toMatchObject([{ reason: 'hidden-state' }]);
});

test('a derived Equatable keeps its selection while any of it is left', () => {
  const row = derived(equalityChecker().compareAll(['id', 'code']));
  const [a, b] = [row({ id: 1, code: 'x', note: 'a' }), row({ id: 2, code: 'x', note: 'b' })];
  expectEqual(a, b, deepChecker().ignoring('id'));
  expectUnequal(a, b, deepChecker().ignoring('id', 'code'));
  expectEqual(a, b, deepChecker().ignoring('id', 'code', 'note'));
  expectUnequal(a, b, stateChecker().ignoring('id'));
});

test('a rule for a field outside the selection is applied too', () => {
  const row = derived(equalityChecker().compare('id').compare('kg', closeTo(9)));
  const by = deepChecker().using('balance', closeTo(1)).using('kg', closeTo(1));
  const base = { id: 1, kg: 1, balance: 0, note: 'a' };
  expectEqual(row(base), row({ ...base, balance: 1, note: 'b' }), by);
  expectUnequal(row(base), row({ ...base, balance: 500 }), by);
  expectUnequal(row(base), row({ ...base, kg: 5 }), by);
});

test('an Equatable that is derived from a deepChecker takes both sets of paths, on a cycle too', () => {
  const row = derived(deepChecker().ignoring('**.note'));
  const ring = (id, n) => ((node) => Object.assign(node, { next: node }))(row({ id, n, note: id }));
  expectEqual(ring(1, 0), ring(2, 0), deepChecker().ignoring('**.id'));
  expectUnequal(ring(1, 0), ring(2, 1), deepChecker().ignoring('**.id'));
});
