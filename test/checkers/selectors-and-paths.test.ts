// Selectors, combinators and paths, in the cases that other tests pass by.
import {
  closeTo,
  deepChecker,
  deriveEquatable,
  equalityChecker,
  equalityHashCombinator,
  Equatable,
  hash,
  hashCombinator,
  HashSet,
  inAnyOrder,
  sameObject,
  stateChecker,
  xorCombinator,
} from 'lawful';
import { OrderedMap } from 'immutable';
import { describe, expect, test } from 'vitest';
import { Account, Sealed } from '../sealed.js';
import { expectMatcher, expectMisuse, expectVerdict, messageOf } from '../verdicts.js';

const symbol = Symbol('key');
const instanceOf = (fields, Type = class {}) => Object.assign(new Type(), fields);
const failure = (fields) => Object.defineProperties(new (class extends Error {})('failed'), fields);

describe('selectors', () => {
  test('read a dotted key whole, and go no further than null', () => {
    const by = equalityChecker().compare('a.b');
    expectMatcher(true, { 'a.b': 1 }, 'toEqualBy', by, { 'a.b': 1 });
    expectMatcher(false, { 'a.b': 1 }, 'toEqualBy', by, { 'a.b': 2 });
    for (const a of [null, undefined]) {
      expectMisuse(() => expect({ a }).toEqualBy(equalityChecker().compare('a.toString'), { a }), /\("a\.toString"\)/);
      expectMatcher(true, { a, n: 1 }, 'toEqualBy', equalityChecker().compareAll(['n', 'a.b']), { a, n: 1 });
    }
  });

  test('take only a whole, plain number for an index', () => {
    for (const key of ['1a', 'a1', '01', '1e3'])
      expectVerdict(false, { [key]: 1 }, { [key]: 2 }, equalityChecker().compare(key));
    expect(equalityChecker().compare('123').differences({ 123: 1 }, { 123: 2 })[0].path).toEqual([123]);
  });

  test('refuse to read through a pattern', () =>
    expectMisuse(
      () => expect({ a: { b: 1 } }).toEqualBy(equalityChecker().compare('a.b'), { a: expect.anything() }),
      /cannot read "b" from an asymmetric matcher/,
    ));

  test('may be functions that give nothing', () =>
    expectMatcher(
      true,
      {},
      'toEqualBy',
      equalityChecker().compare(() => undefined),
      {},
    ));

  test('do not call two objects with private state equal by keys that neither has', () => {
    expect(equalityChecker().compare('other').equals(new Sealed(1), new Sealed(2))).toBe(false);
    expect(equalityChecker().compare('other').equals({ n: 1 }, { n: 2 })).toBe(true);
  });

  test('hash what they select, and are not given null', () => {
    for (const by of [equalityChecker().compare(({ n }) => n), equalityChecker().anyType().compare('n')])
      expect(by.hash({ n: 1 })).not.toBe(by.hash({ n: 2 }));
    expect([null, undefined].map(equalityChecker().compare(({ n }) => n).hash)).toEqual([0, 0]);
  });

  test('reach the contents of a value of a family', () => {
    const by = equalityChecker().compare('n');
    const ref = (n) => instanceOf({ __v_isRef: true, _rawValue: n }, Account);
    expectMatcher(false, OrderedMap({ n: 1 }), 'toEqualBy', by, OrderedMap({ n: 2 }));
    expectMatcher(false, ref(1), 'toEqualBy', equalityChecker().compare('value'), ref(2));
    expectMisuse(() => expect(ref(1)).toEqualBy(by, ref(1)), /Every selected key is missing/);
  });
});

test.each([
  [() => equalityChecker().compareWith(() => true, 5), /label must be a string/],
  [() => expect(1).toEqualBy(equalityChecker()), /no expected value/],
  [() => deepChecker().ignoring(5), /path must be a string/],
  [() => equalityChecker().ofType({ prototype: {} }), /must be a class/],
  [() => equalityHashCombinator({ [Equatable.hashCombinator]: () => undefined }), /made by hashCombinator/],
])('%s is misuse', expectMisuse);

test('combinators hash values, and an object may name one through a method', () => {
  const sum = hashCombinator((a, b) => a + b);
  expect([sum.combineHashOf('a', 'b'), sum.combineHashesOfAll(['a', 'b'])]).toEqual(
    Array(2).fill((hash('a') + hash('b')) | 0),
  );
  expect(equalityHashCombinator({ [Equatable.hashCombinator]: () => sum })).toBe(sum);
  expect(equalityHashCombinator(null)).toBe(xorCombinator);
});

describe('rules', () => {
  test.each([
    ['a bigint tolerance', closeTo(1n), 1n, 2n, true],
    ['a symbol in a path', deepChecker().ignoring([symbol]), { [symbol]: 1 }, { [symbol]: 2 }, true],
    ['a number in a path', deepChecker().ignoring([0]), [1], [2], true],
    ['a path that starts with an index', deepChecker().ignoring('[0]'), [1], [2], true],
    ['an index into a typed array', deepChecker().ignoring('0'), Uint8Array.of(1), Uint8Array.of(2), true],
    ['a wildcard in a typed array', deepChecker().using('*', closeTo(1)), Uint8Array.of(1), Uint8Array.of(2), true],
    [
      'a class that is ignored, and then given a rule',
      deepChecker().ignoring(Date).using(Date, sameObject),
      [new Date(1)],
      [new Date(2)],
      true,
    ],
    [
      'the keys of a Map, under as many paths as classes',
      deepChecker().ignoring('**.id', Date),
      new Map([[{ id: 1 }, 0]]),
      new Map([[{ id: 2 }, 0]]),
      false,
    ],
    [
      'the keys of a Map, under a class and a leniency',
      deepChecker().ignoring(Date).anyType(),
      new Map([[new Date(1), 0]]),
      new Map([[new Date(2), 0]]),
      false,
    ],
    [
      'a key that only ends in a field',
      stateChecker().anyType(),
      instanceOf(
        { is_open: 1 },
        class {
          get isopen() {
            return 1;
          }
        },
      ),
      { isopen: 1 },
      false,
    ],
    [
      'a symbol under anyType',
      stateChecker().anyType(),
      instanceOf(
        { [symbol]: 1 },
        class {
          get n() {
            return 1;
          }
        },
      ),
      { [symbol]: 1, n: 1 },
      true,
    ],
    ['a record and an error under anyType', stateChecker().anyType(), instanceOf({ name: 'a' }), { name: 'b' }, false],
    [
      'an unlisted field of errors of two classes, by state',
      stateChecker().anyType(),
      failure({ code: { value: 1 } }),
      failure({ code: { value: 2 } }),
      false,
    ],
    [
      'the same, by value',
      deepChecker().anyType(),
      failure({ code: { value: 1 } }),
      failure({ code: { value: 2 } }),
      true,
    ],
    ['a hole, by state', stateChecker(), Array(1), [undefined], false],
    [
      'a hole beside an added key, by state',
      stateChecker(),
      Object.assign(Array(1), { n: 1 }),
      Object.assign([undefined], { n: 1 }),
      false,
    ],
  ])('%s', (_name, by, a, b, verdict) => expectVerdict(verdict, a, b, by));

  test.each([
    ['a collection checker', deepChecker().using('a', inAnyOrder())],
    ['a path rule beside an ignored class', deepChecker().ignoring(Date).using('a', inAnyOrder())],
  ])('%s hashes its part', (_name, by) => expect(by.hash({ a: [1] })).not.toBe(by.hash({ a: [2] })));

  test('by state, a HashSet is compared and hashed by its members', () =>
    expectVerdict(true, new HashSet([[1], [2]]), new HashSet([[2], [1]]), stateChecker()));

  test("a path opens an object by a getter or a private field, and not by a method's name", () => {
    class Wallet extends Sealed {
      #note = Math.random();
      equals() {
        return false;
      }
      get note() {
        return this.#note;
      }
    }
    class Purse extends Account {
      #secret = 1;
      reveal() {
        return this.#secret;
      }
    }
    expectMatcher(true, new Wallet(1), 'toEqualBy', deepChecker().ignoring('note'), new Wallet(1));
    expectMatcher(false, new Purse(1, 0), 'toEqualBy', deepChecker().ignoring('#secret'), new Purse(1, 5));
    expectMatcher(true, new Purse(1, 0), 'toEqualBy', deepChecker().ignoring('reveal'), new Purse(1, 5));
  });

  test('a wildcard opens an object for a rule that is a relation, but not for a path that ends in a scalar', () => {
    class Day {
      constructor(readonly cache) {}
      equals = () => true;
      isSame() {
        return true;
      }
      toJSON() {
        return 'Monday';
      }
    }
    const account = (balance) => new Account(1, balance);
    expectMatcher(false, [account(0)], 'toEqualBy', deepChecker().using('*.*', deepChecker()), [account(5)]);
    expectMatcher(
      true,
      account([new Day(1), 0]),
      'toEqualBy',
      deepChecker().ignoring('**.cache'),
      account([new Day(2), 5]),
    );
  });

  test('a pattern of ours may hold any equivalence', () => {
    expectMatcher(true, [1], 'toEqualValue', [expect.toEqualBy(closeTo(1), 2)]);
    expectMatcher(true, 1, 'toHaveSameState', 2, closeTo(1));
    const unordered = expect.toEqualBy(inAnyOrder(), [{ id: 2 }]);
    expectMatcher(true, [[{ id: 1 }]], 'toEqualBy', deepChecker().ignoring('**.id'), [unordered]);
    expectMatcher(false, [[new Account(1, 0)]], 'toEqualValue', [
      expect.toHaveSameState([new Account(1, 5)], inAnyOrder()),
    ]);
  });

  test('a report lists the steps that leave no mark, and a checker prints as its steps', () => {
    const by = deepChecker().ignoring(Date).using(Number, closeTo(1)).anyType();
    expect(messageOf(() => expect('a').toEqualBy(by, 'b'))).toMatch(/In force: ignoring\(Date\), anyType\(\)$/);
    expect(String(by)).toBe('deepChecker().ignoring(Date).using(Number, closeTo(1)).anyType()');
    const selection = equalityChecker().compare(Math.abs, inAnyOrder(sameObject)).compareWith(Object.is);
    expect(String(selection)).toBe('equalityChecker().compare(abs, inAnyOrder(sameObject)).compareWith(is)');
  });
});

describe('a derived Equatable', () => {
  const derived = (checker) => {
    const Type = class {};
    deriveEquatable(Type, checker);
    return (fields) => instanceOf(fields, Type);
  };

  test('takes a rule for a part that holds what it selects', () => {
    const make = derived(equalityChecker().compareAll(['n', 'address.city']));
    const [a, b] = ['Oslo', 'Lyon'].map((city) => make({ n: 1, address: { city, zip: 1 } }));
    expectVerdict(
      true,
      a,
      b,
      deepChecker().using('address', (x, y) => x.zip === y.zip && x.zip === 1),
    );
    expectVerdict(
      false,
      a,
      b,
      deepChecker().using('address', (x, y) => x.zip !== y.zip),
    );
  });

  test('adds a part outside its selection for a rule, and for nothing else', () => {
    const make = derived(
      equalityChecker()
        .compare('n')
        .compare((value) => value.m),
    );
    const [a, b] = [1, 5].map((kg) => make({ n: 1, m: 1, size: { kg } }));
    expectVerdict(false, a, b, deepChecker().using('size.kg', closeTo(1)));
    expectVerdict(true, a, b, deepChecker().ignoring('size.*.id'));
    expectVerdict(true, a, b, deepChecker().using('*.id', closeTo(1)));
  });

  test('does not widen its selection for a rule that falls inside it', () => {
    const make = derived(equalityChecker().compareAll(['n', 'size.kg']));
    const [a, b] = [1, 2].map((n) => make({ n: 1, size: { kg: { gross: n }, note: n } }));
    expectVerdict(true, a, b, deepChecker().using('size.*.gross', closeTo(1)));
  });

  test('keeps the rules of two checkers apart', () => {
    const make = derived(deepChecker());
    const by = deepChecker().ignoring('first.a', 'second.b');
    const pair = (first, second) => ({ first: make(first), second: make(second) });
    expectVerdict(true, pair({ a: 1, b: 1 }, { a: 1, b: 1 }), pair({ a: 2, b: 1 }, { a: 1, b: 2 }), by);
    expectVerdict(false, pair({ a: 1, b: 1 }, { a: 1, b: 1 }), pair({ a: 1, b: 1 }, { a: 2, b: 1 }), by);
  });

  test("by a user's equivalence, is opened by a path", () => {
    const make = derived({ equals: () => false, hash: () => 0 });
    expectMatcher(true, make({ id: 1 }), 'toEqualBy', deepChecker().ignoring('id'), make({ id: 2 }));
  });
});

describe('a path that matches nothing', () => {
  const hintFor = (by, value) =>
    messageOf(() => expect({ ...value, n: 1 }).toEqualBy(by, { ...value, n: 2 }))
      .split('\n')
      .at(-1);
  const rows = { rows: [{ id: 1 }], sealed: new Sealed({ deep: 1 }), _total: 1, total: [] };

  test.each([
    ['rows.**.id', 'Ignored: rows.**.id'],
    ['rows.0.id.**', 'Ignored: rows.0.id.**'],
    ['*.rows', '*.rows matched nothing in either value.'],
    ['total.*', 'total.* matched nothing in either value. Did you mean _total?'],
    ['sealed.#n.deep.*', 'sealed.#n.deep.* matched nothing in either value.'],
    ['sealed.constructr', 'sealed.constructr matched nothing in either value.'],
    ['rows.0.rws', 'rows.0.rws matched nothing in either value.'],
  ])('%s', (path, line) => expect(hintFor(deepChecker().ignoring(path), rows)).toBe(line));

  test('may lead through a method or a getter in a selector', () => {
    const by = equalityChecker().compareAll(['n', 'sealed.n.deep', 'rows.at.id', 'rows.0.id']);
    expect(hintFor(by, rows)).not.toContain('matched nothing');
  });

  test('is refused under .not where only hidden state would be left to differ', () => {
    const value = (updatedAt) => ({ updatedAt, cache: new WeakMap() });
    expectMisuse(() => expect(value(1)).not.toEqualBy(deepChecker().ignoring('updatdAt'), value(2)), /by a typo/);
  });

  test('is refused beside a function, and in a value with private fields', () => {
    const by = equalityChecker()
      .compare((value) => value.id)
      .compare('totl');
    const value = (total) => ({ id: 1, total: new Sealed(total) });
    expectMisuse(() => expect(value(1)).toEqualBy(by, value(2)), /Did you mean "total"/);
    expect(value(1)).toEqualBy(by, value(1));
  });

  test.each([
    ['totalx', 'xtotal', false],
    ['abcdef', 'abcxdf', false],
    ['abcdef', 'abdxef', false],
    ['xabcde', 'abcde', true],
  ])('%s for %s is a likely typo: %s', (typed, key, isLikely) => {
    const negated = () => expect({ [key]: 1 }).not.toEqualBy(deepChecker().ignoring(typed), { [key]: 2 });
    if (isLikely) expect(negated).toThrow('by a typo');
    else expect(negated).not.toThrow();
  });
});

describe('by state, an iterable', () => {
  const yielding = (items, fields) =>
    Object.defineProperty(instanceOf(fields, Account), Symbol.iterator, { value: () => items.values() });

  test('is not iterated where its fields are all that it has', () => {
    class Endless {
      n = 1;
      [Symbol.iterator]() {
        throw new Error('It was iterated.');
      }
    }
    class WithSecret extends Sealed {
      [Symbol.iterator]() {
        throw new Error('It was iterated.');
      }
    }
    expectMatcher(true, new Endless(), 'toHaveSameState', new Endless());
    expectMatcher(true, new WithSecret(1), 'toHaveSameState', new WithSecret(1));
  });

  test('is compared by what it yields, if both are one', () => {
    expectMatcher(false, yielding([1]), 'toHaveSameState', yielding([2]));
    expectMatcher(true, yielding([1]), 'toHaveSameState', new Account());
  });
});
