import { MIMEType } from 'node:util';
import { OrderedMap, OrderedSet } from 'immutable';
import { closeTo, stateChecker } from 'lawful';
import { expect, test } from 'vitest';
import { expectBoth, expectMatcher, messageOf } from '../verdicts.js';

/* eslint-disable no-unused-private-class-members -- the matchers read them */
const many = (make) => Array.from({ length: 6 }, (_, index) => make(index));
const table = new WeakMap();

class InTable {
  constructor(n) {
    if (n !== undefined) table.set(this, n);
  }
}

class InBoth extends InTable {
  #own;
  constructor(n, own) {
    super(n);
    this.#own = own;
  }
}

class Base {
  #n;
  constructor(n) {
    this.#n = n;
  }
}

class Shadowing extends Base {
  #n;
  constructor(base, own) {
    super(base);
    this.#n = own;
  }
}

test.each([
  ['in a table and in a native field', InBoth],
  ['under one name in two classes', Shadowing],
])('state %s is all read, alone and among many', (_name, Type) => {
  for (const wrap of [(one) => one, (one) => [...many((n) => new Type(n, n)), one]]) {
    expectBoth([wrap(new Type(1, 2)), wrap(new Type(1, 2))], true);
    expectBoth([wrap(new Type(1, 2)), wrap(new Type(9, 2))], false);
    expectBoth([wrap(new Type(1, 2)), wrap(new Type(1, 9))], false);
  }
});

test('a field that the source of a class does not show is read, also among many', () => {
  class Stamp extends function (target) {
    return target;
  } {
    #stamp;
    constructor(target, stamp) {
      super(target);
      this.#stamp = stamp;
    }
  }
  class Stamped {
    #n = 0;
    constructor(stamp) {
      new Stamp(this, stamp);
    }
  }
  expectBoth([many(() => new Stamped(1)), many((index) => new Stamped(index === 3 ? 2 : 1))], false);
  expectBoth([many(() => new Stamped(1)), many(() => new Stamped(1))], true);
});

test('a copy without the private fields is told from many whose fields are undefined', () => {
  const whole = () => [...many(() => new Base()), ...many(() => new Base())];
  expectBoth([whole(), whole()], true);
  expectBoth([whole(), whole().with(6, Object.create(Base.prototype))], false);
});

test('an instance may lack an entry in its table', () => {
  expectBoth([new InTable(), new InTable()], true);
  expectBoth([new InTable(), new InTable(1)], false);
});

test("a subclass's private fields count, and those of its platform class do not", () => {
  class Typed extends MIMEType {
    #type;
    #weight;
    constructor(type, weight) {
      super('text/plain;a=1');
      [this.#type, this.#weight] = [type, weight];
    }
  }
  const read = new Typed('a', 1);
  expect(read.params.get('a')).toBe('1');
  expectBoth([read, new Typed('a', 1)], true);
  expectBoth([read, new Typed('b', 1)], false);
  expectBoth([read, new Typed('a', 2)], false);
  expect(messageOf(() => expect(read).toHaveSameState(1))).toMatch(/a=1", #type: "a", #weight: 1 \}/);
});

test("the fields that a subclass adds to a host object are evidence, and a host's own keys are not", () => {
  class Cache extends WeakMap {}
  const withLimit = (Type, limit) => Object.assign(new Type(), { limit });
  expectBoth([withLimit(Cache, 1), withLimit(Cache, 2)], false);
  expectMatcher('unseen', withLimit(WeakMap, 1), 'toEqualValue', withLimit(WeakMap, 2));
});

test('a plain object is compared by its enumerable keys, whatever else it has', () => {
  const tagged = () => Object.defineProperty({ n: 1 }, Symbol.toStringTag, { value: 'Module', configurable: true });
  const quiet = () => Object.defineProperty({}, Symbol.for('note'), { value: 1 });
  expectBoth([tagged(), tagged()], true);
  expectBoth([quiet(), quiet()], true);
});

test('the order of an ordered collection counts, under the rules in force', () => {
  const map = (...keys) => OrderedMap(keys.map((key) => [key, 1]));
  expectMatcher(false, map('a', 'b'), 'toHaveSameState', map('b', 'a'));
  expectMatcher(true, map('id', 'a'), 'toHaveSameState', map('a', 'id'), stateChecker().ignoring('id'));
  expectMatcher(
    true,
    OrderedSet([1, 5]),
    'toHaveSameState',
    OrderedSet([2, 6]),
    stateChecker().using(Number, closeTo(1)),
  );
  expectMatcher(
    false,
    OrderedSet(['id', 'a']),
    'toHaveSameState',
    OrderedSet(['a', 'id']),
    stateChecker().ignoring('id'),
  );
  expectMatcher(false, map(1, 2), 'toHaveSameState', map(2, 1), stateChecker().using(Number, closeTo(1)));
  expect(messageOf(() => expect(map('a', 'b')).toHaveSameState(map('b', 'a')))).toContain('in another order');
  expect(messageOf(() => expect(map('a', 'b')).toHaveSameState(map('c', 'a')))).not.toContain('in another order');
});

test('a key that a checker excuses has no place in the order', () => {
  const form = (...keys) => keys.reduce((data, key) => (data.append(key, ''), data), new FormData());
  expectMatcher(true, form('extra', 'a'), 'toHaveSameState', form('a'), stateChecker().ignoringExtraKeys());
});

test('scalars of two classes differ, and so does one that is no scalar', () => {
  const scalarClass = () =>
    class {
      #text;
      constructor(text) {
        this.#text = text;
      }
      eq() {
        return !Number.isNaN(this.#text);
      }
      toJSON() {
        return Number.isNaN(this.#text) ? null : this.#text;
      }
    };
  const [First, Second] = [scalarClass(), scalarClass()];
  expectBoth([new First('a'), new Second('a')], false);
  expectBoth([new First('a'), new First(undefined)], false);
  expectBoth([new First(NaN), new First(NaN)], true);
});

test('an object literal may be of a family', () => {
  const mock = () => ({ _isMockObject: true });
  const cell = (v, wv) => ({ v, wv, reactions: null, equals: Object.is });
  expectBoth([mock(), mock()], false);
  expectBoth([cell(1, 1), cell(1, 2)], true);
  const lookAlike = { wv: 0, a: 0, b: 0, c: 0 };
  expectBoth(
    [
      [{ ...lookAlike }, cell(1, 1)],
      [{ ...lookAlike }, cell(1, 2)],
    ],
    true,
  );
});

test('a value of a family may hold itself', () => {
  const Bare = Object.assign(function () {}, { prototype: Object.create(null) });
  const ring = (n) => {
    const node = Object.assign(new Bare(), { n });
    return Object.assign(node, { next: node });
  };
  expectBoth([ring(1), ring(1)], true);
  expectBoth([ring(1), ring(2)], false);
});

test('each instance of a class is asked about anew once a family has claimed one', () => {
  class Ref {
    __v_isRef = true;
    constructor(
      readonly _rawValue,
      readonly version,
    ) {}
  }
  expectBoth([many((n) => new Ref(n, 1)), many((n) => new Ref(n, 2))], true);
});
