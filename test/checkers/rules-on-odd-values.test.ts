// Pairs on which a rule, or a comparison by state, applies in just one easily overlooked way.
import { runInNewContext } from 'node:vm';
import { Map as ImmutableMap, Record as ImmutableRecord } from 'immutable';
import {
  closeTo,
  deepChecker,
  deriveEquatable,
  equalityChecker,
  equalNow,
  Equatable,
  HashMap,
  inAnyOrder,
  sequenceChecker,
  stateChecker,
} from 'lawful';
import { describe, expect, test } from 'vitest';
import { Account, Sealed } from '../sealed.js';
import { expectBoth, expectEqual, expectMatcher, expectMisuse, expectUnequal, expectVerdict } from '../verdicts.js';

const hiddenly = (value, key, held) => Object.defineProperty(value, key, { value: held });
const withFields = (Class, fields) => Object.assign(new Class(), fields);
const near = closeTo(1);

class Plain {}
class Row extends Array {}
class Frozen {}
Object.freeze(Frozen.prototype);

/** Keeps its items where no field shows them. */
class Feed {
  constructor(count, last) {
    hiddenly(this, 'source', { count, last });
    this.kind = 'feed';
  }
  *[Symbol.iterator]() {
    for (let n = 1; n < this.source.count; n++) yield n;
    yield this.source.last;
  }
}

describe('by state', () => {
  const secrets = new Map();
  const shareSecret = (a, b) => secrets.get(a) === secrets.get(b);
  class Token {
    equals(other) {
      return shareSecret(this, other);
    }
  }
  const token = (secret, fields = {}) => {
    const made = withFields(Token, fields);
    secrets.set(made, secret);
    return made;
  };
  const holed = (fields) => Object.assign(new Array(2), fields);

  test.each([
    ['a hole that a key makes up for', [holed({ 0: 1, x: 1 }), holed({ 0: 1, x: 2 })], true, false],
    ['the same holes', [holed({ 0: 1 }), holed({ 0: 1 })], true],
    ['the same key on arrays', [0, 1].map(() => Object.assign([1], { x: 1 })), true],
    ['keys on URLs', [1, 2].map((n) => Object.assign(new URL('a:b'), { n })), true, false],
    ['symbol keys on Maps', [1, 2].map((n) => Object.assign(new Map(), { [Symbol.for('n')]: n })), true, false],
    ['no fields, and an equals that accepts', [token(1), token(1)], true],
    ['no fields, and an equals that refuses', [token(1), token(2)], false],
    ['the same fields, and an equals that refuses', [token(1, { n: 1 }), token(2, { n: 1 })], false, true],
    ['fields on one side, and an equals that accepts', [token(1), token(1, { n: 1 })], true, false],
    ['iterables that yield the same', [new Feed(3, 0), new Feed(3, 0)], true],
    ['iterables that differ in the last item', [new Feed(200_000, 0), new Feed(200_000, 1)], true, false],
  ])('%s', (_name, pair, byValue, byState) => expectBoth(pair, byValue, byState));

  test('what an iterable yields past the limit is not called equal', () => {
    expectMatcher('unseen', new Feed(Infinity, 0), 'toHaveSameState', new Feed(Infinity, 0));
    expect(() => expect(new Feed(2e6, 0)).toHaveSameState(new Feed(2e6, 1))).toThrow('more than a million items');
    expect(stateChecker().equals(new Feed(Infinity, 0), new Feed(3, 3))).toBe(false);
  });

  test('a hole may be ignored, or fall under a rule', () => {
    expectEqual(holed({ 0: 1 }), [1, undefined], stateChecker().ignoring('1'));
    expectUnequal(holed({ 0: 1 }), [1, undefined], stateChecker().ignoring('0'));
    const by = stateChecker().using('1', (a, b) => (a ?? 0) === (b ?? 0));
    expectEqual(holed({ 0: 1 }), [1, 0], by);
  });

  test("a subclass's own key is one difference", () => {
    const rows = [1, 2].map((n) => withFields(Row, { n }));
    expect(stateChecker().differences(...rows)).toHaveLength(1);
  });
});

describe('rules', () => {
  const deep = deepChecker();
  const date = (time) => new Date(time);
  const mapOf = (n) => new HashMap([[[1], n]]);
  const mark = Symbol('mark');
  const markedMap = (n) => withFields(Map, { n });
  const noDates = deep.ignoring(Date).using('at', equalNow);

  test.each([
    ['an ignored class, at a path with a rule', noDates, { at: date(0) }, { at: date(9) }, true],
    ['an ignored class on one side of it', noDates, { at: date(0) }, { at: 0 }, false],
    ['another class at that path', noDates, { at: 1 }, { at: 2 }, false],
    ['ignoring before using, of one class', deep.ignoring(Date).using(Date, near), [date(0)], [date(9)], true],
    ['ignoring after using', deep.using(Date, near).ignoring(Date), [date(0)], [date(9)], true],
    ['a class from another realm', deep.ignoring(Date), [runInNewContext('new Date(0)')], [date(9)], true],
    ['null, which is no Object', deep.using('*', deep.ignoring(Object)), [null], [{}], false],
    ['a later wildcard', deep.using('n', closeTo(0)).using('**.n', near), { n: 1 }, { n: 2 }, true],
    ['an earlier wildcard', deep.using('**.n', near).using('n', closeTo(0)), { n: 1 }, { n: 2 }, false],
    [
      'one of two class rules, on bytes',
      deep.ignoring(Date).using(Number, near),
      Int8Array.of(1),
      Int8Array.of(2),
      true,
    ],
    ['one of two paths, on bytes', deep.ignoring('a.b').using('*', near), Int8Array.of(1), Int8Array.of(2), true],
    ['an index, on bytes', deep.ignoring('1'), Int8Array.of(1, 2), Int8Array.of(1, 3), true],
    ['another index, on bytes', deep.ignoring('0'), Int8Array.of(1, 2), Int8Array.of(1, 3), false],
    ['an index in an array of keys', deep.ignoring(['a', 0]), { a: [1] }, { a: [2] }, true],
    ['a symbol in an array of keys', deep.ignoring([mark]), { [mark]: 1 }, { [mark]: 2 }, true],
    ['an index in brackets, at the start', deep.ignoring('[0].n'), [{ n: 1 }], [{ n: 2 }], true],
    ['a key added to a Map, which only state sees', deep.ignoring(Date), markedMap(1), markedMap(2), true],
    ['a keyed collection by state', stateChecker(), mapOf(1), mapOf(1), true],
    ['no tolerance', closeTo(0), 1, 1, true],
    ['a tolerance of bigints', closeTo(1n), 1n, 2n, true],
    ['a tolerance, and two nulls', near, null, null, true],
    ['a tolerance, and null with a text', near, null, 'a', false],
    ['a sequence, and two nulls', sequenceChecker(), null, null, true],
    ['two texts in any order', inAnyOrder(), 'ab', 'ba', true],
    ['a text and its letters', inAnyOrder(), 'ab', ['a', 'b'], false],
    ['a Set and an array in any order', inAnyOrder(), new Set([1, 2]), [2, 1], true],
    ['a sequence that has a size', sequenceChecker(), Object.assign(new Feed(2, 2), { size: 2 }), [1, 2], true],
  ])('%s', (_name, by, a, b, verdict) => expectVerdict(verdict, a, b, by));

  test.each([
    [() => near.equals({}, {}), /closeTo compares numbers/],
    [() => near.equals('a', 'b'), /closeTo compares numbers/],
    [() => deep.ignoring(['a', null]), /strings, numbers or symbols/],
    [() => deep.ignoring('a. b'), /path/],
    [() => deriveEquatable(Frozen, deep), /is frozen/],
    [() => deep.using(() => 0, near), /must be a class/],
  ])('%s is misuse', expectMisuse);
});

describe('a wildcard opens an object whose equals would hide it', () => {
  test.each([
    ['an array', (n) => [{ n }]],
    ['a Map', (n) => new Map([['key', { n }]])],
    ['a Map with an object for a key', (n) => new Map([[{}, { n }]])],
    ['a Set', (n) => new Set([{ n }])],
    ['a keyed collection', (n) => new HashMap([['key', { n }]])],
    ['an error', (n) => new Error('a', { cause: { n } })],
  ])('through %s', (_name, holding) => {
    const by = deepChecker().using('**.n', near);
    expectEqual(new Account(1, holding(1)), new Account(1, holding(2)), by);
    expectUnequal(new Account(1, holding(1)), new Account(1, holding(5)), by);
  });

  test('to a typed array, and for one path of two', () => {
    const [a, b] = [1, 5].map((n) => new Account(1, Int8Array.of(n)));
    expectUnequal(a, b, deepChecker().using('*.0', near));
    expectUnequal(a, b, deepChecker().ignoring('other', 'balance.other'));
  });

  test('not when nothing in it matches, cycles included', () => {
    const [a, b] = [1, 5].map((n) => new Account(1, { n }));
    for (const account of [a, b]) account.balance.owner = account;
    expectEqual(a, b, deepChecker().ignoring('**.other'));
  });
});

describe('anyType()', () => {
  const by = stateChecker().anyType();
  class Index extends Map {}
  class Failure extends Error {}
  class Person {
    constructor(name) {
      this._full_name = name;
    }
    get full_name() {
      return this._full_name;
    }
  }
  const named = (name) => Object.assign(new Failure('a'), { name });

  test.each([
    ['a subclass with the same elements', Row.of(1), [1], true],
    ['a subclass with other elements', Row.of(1), [2], false],
    ['a subclass with the same entries', new Index([[1, 1]]), new Map([[1, 1]]), true],
    ['a subclass with other entries', new Index([[1, 1]]), new Map([[1, 2]]), false],
    ['a field called name', withFields(Plain, { name: 'a' }), { name: 'b' }, false],
    ["an error's own name", named('a'), Object.assign(new Error('a'), { name: 'b' }), false],
    ["an error's message", new Failure('a'), new Error('b'), false],
    ['a getter for an underscored field', new Person('a'), { full_name: 'a' }, true],
    ["an error's own name, on one side", named('a'), new Error('a'), false],
    ['a key that a literal only inherits', withFields(Plain, { toString: {}.toString }), {}, false],
  ])('%s', (_name, a, b, verdict) => expectVerdict(verdict, a, b, by));

  test('a key may be among the hidden ones, even where extra keys are allowed', () => {
    const [difference] = by.ignoringExtraKeys().differences(new Sealed(1), { other: 1, n: 1 });
    expect(difference.reason).toBe('hidden-state');
    expect(by.differences(new Sealed(1), { other: 1 }).map(({ reason }) => reason)).toEqual(['hidden-state']);
    expectMatcher('unseen', new WeakMap(), 'toEqualBy', by, { other: 1 });
  });
});

describe('a selection', () => {
  test("reads a key from a library's value", () => {
    const Point = ImmutableRecord({ x: 0, y: 0 });
    for (const make of [ImmutableMap, Point]) {
      expectMatcher(true, make({ x: 1, y: 1 }), 'toEqualBy', equalityChecker().compare('x'), make({ x: 1, y: 2 }));
      expectMatcher(false, make({ x: 1 }), 'toEqualBy', equalityChecker().compare('x'), make({ x: 2 }));
    }
  });

  test('does not pass on a private field that it cannot read', () => {
    class Base {
      #cents;
      constructor(cents) {
        this.#cents = cents;
        this.id = 1;
      }
      twice() {
        return 2 * this.#cents;
      }
    }
    class Purse extends Base {}
    const by = (key) => equalityChecker().compare('id').compare(key);
    for (const key of ['cents', '#cents']) expectUnequal(new Purse(1), new Purse(2), by(key));
    for (const key of ['absent', Symbol('absent'), '(']) expectEqual(new Purse(1), new Purse(2), by(key));
  });

  test('a key on one side only is a difference, not a typo', () =>
    expectMatcher(false, { a: 1 }, 'toEqualBy', equalityChecker().compare('a'), {}));

  test('hashes the selected parts', () => {
    const by = equalityChecker().ofType(Account).compare('id');
    expect(by.hash(new Account(1, 0))).not.toBe(by.hash(new Account(2, 0)));
  });

  describe('of a derived Equatable, under a path rule', () => {
    class Shop {
      constructor(city, zip) {
        this.address = { city, zip };
        this.visits = [zip];
      }
    }
    deriveEquatable(Shop, equalityChecker().compare('address.city'));

    test.each([
      ['on the way to the part', deepChecker().using('address', (a, b) => a.zip === b.zip), ['a', 1], ['b', 1], true],
      ['beside the part', deepChecker().using('address.zip', near), ['a', 1], ['a', 5], false],
      ['within the part', deepChecker().using('address.city.0', near), ['a', 1], ['a', 5], true],
      ['with a wildcard, outside it', deepChecker().using('visits.*', near), ['a', 1], ['a', 5], false],
      ['with a wildcard that is met', deepChecker().using('visits.*', near), ['a', 1], ['a', 2], true],
      ['that ignores, outside it', deepChecker().ignoring('visits.1'), ['a', 1], ['a', 5], true],
      ['that starts with a wildcard', deepChecker().using('**.other', near), ['a', 1], ['a', 5], true],
    ])('%s', (_name, by, a, b, verdict) => expectVerdict(verdict, new Shop(...a), new Shop(...b), by));
  });
});

describe('a derived Equatable', () => {
  class Size {
    constructor(width, height) {
      Object.assign(this, { width, height });
    }
  }
  deriveEquatable(Size, deepChecker());

  test('gets at each place the rules of that place', () => {
    const by = deepChecker().ignoring('a.width', 'b.height').using('c.width', near).using('d.width', closeTo(9));
    const all = (changed) => ({
      a: new Size(0, 0),
      b: new Size(0, 0),
      c: new Size(0, 0),
      d: new Size(0, 0),
      ...changed,
    });
    expectEqual(all(), all({ a: new Size(5, 0), b: new Size(0, 5), c: new Size(1, 0), d: new Size(5, 0) }), by);
    for (const key of ['b', 'c']) expectUnequal(all(), all({ [key]: new Size(5, 0) }), by);
  });

  test('has methods that can be called by hand', () => {
    const size = new Size(1, 2);
    const others = [new Size(1, 2), new Size(1, 3), null];
    expect(others.map((other) => size[Equatable.equals](other))).toEqual([true, false, false]);
    expect(size[Equatable.hashCode]()).toBe(others[0][Equatable.hashCode]());
    expect(size[Equatable.hashCode]()).not.toBe(others[1][Equatable.hashCode]());
  });
});
