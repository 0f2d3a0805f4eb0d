// How far a checker's rules reach. Each checker is made inside its test, where the mutation run can change how it is made.
import { MIMEType } from 'node:util';
import { closeTo, deepChecker, deriveEquatable, equalityChecker, Equatable, stateChecker } from 'lawful';
import { expect, test } from 'vitest';
import { expectEqual, expectMatcher, expectMisuse, expectUnequal } from '../verdicts.js';

test('a tolerance may be a bigint', () => {
  expect([closeTo(1n).equals(5n, 6n), closeTo(1n).equals(5n, 7n)]).toEqual([true, false]);
});

test('a path may start with an index, and as an array holds numbers and symbols', () => {
  const symbol = Symbol('key');
  const valueOf = (n) => [{ [symbol]: n }];
  expectEqual(valueOf(1), valueOf(2), deepChecker().ignoring([0, symbol]));
  expectEqual([{ n: 1 }], [{ n: 2 }], deepChecker().ignoring('[0].n'));
});

test('ignoring a class wins over a rule for it, in either order', () => {
  const [a, b] = [[new Date(0)], [new Date(100)]];
  expectEqual(a, b, deepChecker().ignoring(Date).using(Date, closeTo(1)));
  expectEqual(a, b, deepChecker().using(Date, closeTo(1)).ignoring(Date));
});

test('a rule reaches the elements of a typed array by class, index or wildcard', () => {
  const [a, near, far] = [1, 1.5, 3].map((n) => Float64Array.of(n, 0));
  for (const where of [Number, '0', '*']) {
    const by = deepChecker().ignoring(Date, 'other').using(where, closeTo(1));
    expectEqual(a, near, by);
    expectUnequal(a, far, by);
  }
});

class Noted {
  #note;
  constructor(note) {
    this.#note = note;
  }
  [Equatable.equals](other) {
    return String(this.#note) === String(other.#note);
  }
  [Equatable.hashCode](recur) {
    return recur(String(this.#note));
  }
}

test('a path to a private field opens an Equatable, also where the field cannot be read', () => {
  const by = deepChecker().ignoring('note');
  expectMatcher(true, new Noted('a'), 'toEqualBy', by, new Noted('b'));
  expect(by.differences(new Noted('a'), new Noted('b'))).toMatchObject([{ reason: 'hidden-state' }]);
  expectEqual(new Noted('a'), new Noted('a'), deepChecker().ignoring('other'));
});

test("by state, a type's own hash is not asked", () => {
  class Stamped {
    constructor(readonly at) {}
    [Equatable.equals](other) {
      return +this.at === +other.at;
    }
    [Equatable.hashCode]() {
      return +this.at;
    }
  }
  expectEqual(new Stamped(new Date(1)), new Stamped(new Date(2)), stateChecker().ignoring(Date));
});

test('by state, a value of a family is not taken for a scalar', () => {
  class Labelled extends MIMEType {
    constructor(readonly label) {
      super('text/plain');
    }
    equals() {
      return true;
    }
  }
  expectMatcher(false, new Labelled('a'), 'toHaveSameState', new Labelled('b'));
});

test('by state, an equality is asked only where neither side has a field', () => {
  class Aloof {
    equals() {
      return false;
    }
  }
  const by = stateChecker().ignoring('cache');
  expect(by.equals(new Aloof(), new Aloof())).toBe(false);
  expectEqual(new Aloof(), Object.assign(new Aloof(), { cache: 1 }), by);
});

test('by state, an iterable without fields is compared by all that it yields', () => {
  const items = [];
  const entryOf = (bag) => items.find((entry) => entry.bag === bag);
  class Bag {
    constructor(...own) {
      items.push({ bag: this, own });
    }
    [Symbol.iterator]() {
      return entryOf(this).own.values();
    }
  }
  expect([2, 3].map((last) => stateChecker().equals(new Bag(1, 2), new Bag(1, last)))).toEqual([true, false]);
});

test('each place in a tree of derived Equatables keeps its own paths', () => {
  class Node {
    constructor(
      readonly x,
      readonly y,
      readonly left?,
      readonly right?,
    ) {}
  }
  deriveEquatable(Node, deepChecker());
  const by = deepChecker().ignoring('left.x', 'right.y');
  const tree = (left, right) => new Node(0, 0, new Node(...left), new Node(...right));
  expectEqual(tree([1, 1], [1, 1]), tree([2, 1], [1, 2]), by);
  expectUnequal(tree([1, 1], [1, 1]), tree([1, 1], [2, 1]), by);
  expectUnequal(tree([1, 1], [1, 1]), tree([1, 2], [1, 1]), by);
});

test('a wildcard reaches what a function selects, and nothing beside it', () => {
  class Measure {
    constructor(
      readonly amount,
      readonly unit,
    ) {}
  }
  deriveEquatable(
    Measure,
    equalityChecker().compare(({ amount }) => amount),
  );
  const by = deepChecker().using('*', closeTo(1));
  expectEqual(new Measure(1, 'm'), new Measure(2, 'ft'), by);
  expectUnequal(new Measure(1, 'm'), new Measure(3, 'm'), by);
});

test('under anyType, what is seen to differ counts beside hidden state', () => {
  class Table extends WeakMap {
    constructor(fields) {
      Object.assign(super(), fields);
    }
  }
  const by = stateChecker().anyType();
  expectMatcher('unseen', new Table({ n: 1 }), 'toEqualBy', by, { n: 1, more: 1 });
  expectMatcher(false, new Table({ n: 1 }), 'toEqualBy', by, { n: 2 });
  expectMatcher(false, new Table({ n: 1, more: 1 }), 'toEqualBy', by, { n: 1 });
});

test('a typo is looked for where its path got furthest', () => {
  const rows = (total) => [{ kind: 'note' }, { sum: { total } }, { kind: 'note' }];
  expectMisuse(
    () => expect(rows(1)).not.toHaveSameState(rows(2), (same) => same.ignoring('*.sum.totl')),
    /Did you mean "total"/,
  );
});

test('a wildcard opens an object for a field of a collection inside it', () => {
  class Entries extends Map {}
  class Ledger {
    entries;
    constructor(stamp) {
      this.entries = Object.assign(new Entries(), { stamp });
    }
    equals() {
      return false;
    }
  }
  expectEqual(new Ledger(1), new Ledger(2), deepChecker().ignoring('*.stamp'));
});

test('by state, a key does not make up for a hole', () => {
  const [a, b] = [1, 2].map((extra) => Object.assign(Array(1), { extra }));
  expectUnequal(a, b, stateChecker());
});
