// Every matcher, in every runner, is tested in test/consumers.
import fc from 'fast-check';
import { closeTo } from 'lawful';
import { guard } from 'lawful/matchers';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { build, publicRecipe } from '../arbitraries.js';
import { Account, Sealed, unseen } from '../sealed.js';
import { expectMisuse, messageOf } from '../verdicts.js';

function passes(action) {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

const mockOf = (value) => ((mock) => (mock(value), mock))(vi.fn(() => value));
const ASSERTIONS = [
  (a, b) => expect(a).toEqual(b),
  (a, b) => expect(a).not.toEqual(b),
  (a, b) => expect(a).toStrictEqual(b),
  (a, b) => expect({ a }).toMatchObject({ a: b }),
  (a, b) => expect([a]).toContainEqual(b),
  (a, b) => expect({ a }).toHaveProperty('a', b),
  (a, b) => expect(mockOf(a)).toHaveBeenCalledWith(b),
  (a, b) => expect(mockOf(a)).toHaveReturnedWith(b),
];

// The verdicts without the guard must be taken before it is first installed.
const anything = fc.anything({
  withSet: true,
  withMap: true,
  withDate: true,
  withBoxedValues: true,
  withSparseArray: true,
  withNullPrototype: true,
  withTypedArray: true,
  maxDepth: 1,
});
const pairs = fc.sample(
  fc.oneof(
    fc.tuple(anything, anything),
    fc.clone(anything, 2),
    fc.tuple(publicRecipe, publicRecipe).map((all) => all.map((nodes) => build(nodes))),
    publicRecipe.map((nodes) => [build(nodes), build(nodes, { reversed: true })]),
  ),
  Number(process.env.RUNS ?? 300),
);
const verdicts = () => pairs.map(([a, b]) => ASSERTIONS.map((assertion) => passes(() => assertion(a, b))));
const unguarded = verdicts();

beforeEach(() => guard(expect));

test('on values with nothing hidden, the guard changes no verdict', () => {
  expect(new Set(unguarded.map(([verdict]) => verdict)).size).toBe(2);
  expect(verdicts()).toEqual(unguarded);
});

class Cached {
  #cache;
  #n;
  constructor(n, cache) {
    this.#n = n;
    this.#cache = cache;
  }
  read() {
    return [this.#n, this.#cache];
  }
}

test.each([
  ['private fields', new Sealed(1), new Sealed(2), false],
  ['in a Set', new Set([new Sealed(1), new Sealed(2)]), new Set([new Sealed(2), new Sealed(1)]), true],
  ['inside a pattern', [new Sealed(1)], expect.arrayContaining([new Sealed(2)]), false],
  ['a pattern inside a private field', new Sealed(1), new Sealed(expect.any(Number)), true],
  ['an entity that changed', new Account(1, 0), new Account(1, 500), false],
  ['an entity inside a private field', new Sealed(new Account(1, 0)), new Sealed(new Account(1, 500)), false],
  ['an Equatable', new Money(1, 'EUR'), new Money(2, 'EUR'), false],
  ["toEqual's leniency", new Sealed({ id: 1, balance: 0, a: undefined }), new Sealed(new Account(1, 0)), true],
  ['an instance against a literal', new Sealed(1), {}, true],
  ['what lawful cannot see either', new Sealed(unseen(1)), new Sealed(unseen(2)), true],
  ['copies of a function', ...[1, 2].map((n) => new Sealed(() => n)), true],
  ['two functions', new Sealed(Math.min), new Sealed(Math.max), false],
  ["a file's time", ...[1, 2].map((lastModified) => new Sealed(new File(['a'], 'a', { lastModified }))), true],
  ['bytes', Uint8Array.of(1).buffer, Uint8Array.of(2).buffer, false],
])('toEqual on %s', (_name, a, b, verdict) => {
  expect([passes(() => expect(a).toEqual(b)), passes(() => expect(a).not.toEqual(b))]).toEqual([verdict, !verdict]);
});

test('a request is the same after its body was read', async () => {
  const post = (url) => new Request(url, { method: 'POST', body: 'x' });
  const read = post('https://example.test/a');
  await read.text();
  expect(read).toMatchObject(post('https://example.test/a'));
  expect(read).not.toMatchObject(post('https://example.test/b'));
});

test('toStrictEqual is strict inside private fields too', () => {
  expect(new Sealed({ a: undefined })).not.toStrictEqual(new Sealed({}));
});

test('toMatchObject sees the URL of a request', () => {
  const [a, b] = ['a', 'b'].map((path) => ({ request: new Request(`https://example.test/${path}`) }));
  expect(messageOf(() => expect(a).toMatchObject(b))).toMatch(/request\.url\n +Expected: "https:\/\/example\.test\/b"/);
});

describe('the explanation', () => {
  test('is added to a blank diff, and to no other', () => {
    expect(messageOf(() => expect([new Money(1, 'EUR')]).toEqual([new Money(2, 'EUR')]))).toContain('Money(0.02 EUR)');
    expect(messageOf(() => expect(...[() => 1]).toEqual(...[() => 1]))).toContain('two different functions');
    expect(messageOf(() => expect({ a: 1 }).toEqual({ a: 2 }))).not.toContain('lawful');
    expect(messageOf(() => expect(new Sealed(1)).not.toEqual(new Sealed(1)))).not.toContain('lawful');
  });

  test('names the call', () => {
    expect(messageOf(() => expect(mockOf(new Sealed(1))).toHaveBeenCalledWith(new Sealed(2)))).toMatch(
      /Call 1: 1 difference\n\n +\[0\]\.#n/,
    );
  });
});

test.each([
  (same) => same.ignoring('cache'),
  (same) => same.ignoring('**.#cache'),
  (same) => same.ignoring('service.store.cache'),
  (same) => same.ignoring('store'),
  (same) => same.ignoring(Cached),
  (same) => same.using(Date, closeTo(5)),
])('takes the exception %s', (refine) => {
  const make = (cache) => ({ service: { store: new Cached(1, new Date(cache)) }, sealed: new Sealed(1) });
  expect(make(1)).not.toEqual(make(2));
  guard(expect, refine);
  expect(make(1)).toEqual(make(2));
  expect(make(1)).not.toEqual({ ...make(2), sealed: new Sealed(2) });
});

test("a user's tester wins, even one that is added later", () => {
  class Lax extends Sealed {}
  expect.addEqualityTesters([(a, b) => (a instanceof Lax && b instanceof Lax) || undefined]);
  expect(new Lax(1)).toEqual(new Lax(2));
});

test('installing it counts as no assertion', () => {
  expect.assertions(1);
  guard(expect);
  expect(new Sealed(1)).toEqual(new Sealed(1));
});

test('it refuses what is no expect, and says once that it cannot guard another runner', () => {
  expectMisuse(() => guard(), /the runner's expect/);
  expectMisuse(() => guard(expect, () => closeTo(1)), /must return the checker/);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  guard({ extend() {} });
  guard({ extend() {} });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('none of its matchers is guarded')]]);
});

test('Sets are equal if their members pair off by state, whatever the private fields hold', () => {
  const states = [0, -0, 1, '1', 1n, NaN, null, undefined, true, [1], [2], { a: new Sealed(1) }, { a: new Sealed(2) }];
  const setOf = (picks) => new Set(picks.map((at) => new Sealed(states[at])));
  const picks = fc.uniqueArray(fc.nat(states.length - 1), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(picks, picks, (some, others) => {
      expect(setOf(some)).toEqual(setOf(some.toReversed()));
      expect(passes(() => expect(setOf(some)).toEqual(setOf(others)))).toBe(some.every((at) => others.includes(at)));
    }),
  );
});

test('looking ahead for private fields calls no getter and enters no proxy', () => {
  const trap = vi.fn();
  const shared = {
    get lazy() {
      return trap();
    },
    proxy: new Proxy({}, { ownKeys: trap, getPrototypeOf: trap }),
  };
  expect([new Sealed(1), shared]).toEqual([new Sealed(1), shared]);
  expect(trap).not.toHaveBeenCalled();
});
