// Fields that real compilers have lowered, and runtimes without an inspector, are tested in test/consumers.
import vm from 'node:vm';
import {
  closeTo,
  collectFailures,
  deepChecker,
  equalAlways,
  equalityChecker,
  equals,
  HashMap,
  HashSet,
  stateChecker,
} from 'lawful';
import { expect, test, vi } from 'vitest';
import { Sealed } from '../sealed.js';
import { expectBoth, expectMatcher, messageOf } from '../verdicts.js';

const classOf = (source) => vm.runInThisContext(`(${source})`);
const symbol = Symbol('a');

test.each([
  [0, -0],
  [NaN, null],
  [Infinity, -Infinity],
  [1n, 1],
  [undefined, null],
  ['\ud800', '\ud801'],
  ['a\u0000b', 'a\u0000c'],
  [0.1 + 0.2, 0.3],
  [symbol, Symbol('a')],
  [Math.abs, Math.max],
])('a field that holds %o is read exactly', (value, other) => {
  expectBoth([new Sealed(value), new Sealed(value)], true);
  expectBoth([new Sealed(value), new Sealed(other)], false);
});

test.each([
  'class { #n; constructor(n) { this.#n = new Map([[1, { n }]]); } }',
  'class extends (class { #n; constructor(n) { this.#n = n; } }) { #n = 0; }',
  'class extends (class { #n = 0; }) { #n; constructor(n) { super(); this.#n = n; } }',
  'class { #n; #self = this; constructor(n) { this.#n = n; } #method() {} get #getter() { throw 1; } }',
  ...['Map', 'Set', 'Array', 'Error', 'Date'].map(
    (base) => `class extends ${base} { #n; constructor(n) { super(${base === 'Date' ? 0 : ''}); this.#n = n; } }`,
  ),
  '((state) => class { id = 1; constructor(n) { state.set(this, { n }); } all() { return { ...state.get(this) }; } })(new WeakMap())',
  '((module) => class { id = 1; constructor(n) { module.state.set(this, n); } })({ state: new WeakMap() })',
  'class { #n; constructor(n) { this.#n = n; return new Proxy(new Proxy(this, {}), {}); } }',
  '(() => { const _n = new WeakMap(); function Old(n) { _n.set(this, n); } return Old; })()',
])('is seen through: %s', (source) => {
  const Type = classOf(source);
  expectBoth([new Type(1), new Type(1)], true);
  expectBoth([new Type(1), new Type(2)], false);
  expect(equals(new Type(1), new Type(1))).toBe(false);
});

test.each([
  'class { #n; constructor(n) { this.#n = new WeakSet(); } }',
  '((store) => class { id = 1; constructor(n) { store.set(this, n); } })({ set() {} })',
  '((a) => class { constructor(b) { a = b; } get a() { return a; } })()',
  'class extends EventTarget { #n; }',
])('stays hidden: %s', (source) => {
  const Type = classOf(source);
  expectBoth([new Type(1), new Type(2)], 'unseen');
});

test('a copy without the private fields differs from the original', () => {
  expectBoth([new Sealed(1), Object.create(Sealed.prototype)], 'unseen');
  const Type = classOf('class { #n = 1; id = 1; }');
  expectBoth([new Type(), Object.assign(Object.create(Type.prototype), { id: 1 })], false);
});

test('the report names the field', () => {
  expect(messageOf(() => expect({ a: new Sealed(1205) }).toHaveSameState({ a: new Sealed(1250) }))).toMatch(
    /a\.#n\n +Expected: 1250\n +Received: 1205$/,
  );
  expect(messageOf(() => expect(new Sealed(1)).toHaveSameState(null))).toContain('Sealed { #n: 1 }');
});

test('a path names a private field with or without its #, and a public key only as it is', () => {
  for (const path of ['n', '#n', '**.n', '*'])
    expect(new Sealed(1)).toHaveSameState(new Sealed(2), (same) => same.ignoring(path));
  expect(new Sealed(1)).toEqualBy(deepChecker().using('n', closeTo(1)), new Sealed(2));
  expect({ '#fff': 1, fff: 1 }).not.toHaveSameState({ '#fff': 2, fff: 1 }, (same) => same.ignoring('fff'));
});

test('a selector reads a private field in a test, and refuses it in the core', () => {
  const Type = classOf('class { id = 1; #cents; constructor(cents) { this.#cents = cents; } }');
  const by = equalityChecker().compareAll(['id', 'cents']);
  expectMatcher(true, new Type(1), 'toEqualBy', by, new Type(1));
  expectMatcher(false, new Type(1), 'toEqualBy', by, new Type(2));
  expect(by.differences(new Type(1), new Type(2))).toMatchObject([{ reason: 'hidden-state' }]);
});

test('the core answers in a test as it does in production', () => {
  const [a, b] = [new Sealed(1), new Sealed(1)];
  expect(a).toEqualValue(b);
  expect([equals(a, b), stateChecker().equals(a, b), new HashMap([[a, 1]]).has(b)]).toEqual([false, false, false]);
  expect(collectFailures((asserter) => asserter.equal(a, b, 'differs'))).toHaveLength(1);
  expect(() => expect(a).toSatisfyAssertions((asserter) => asserter.equal(a, b, 'differs'))).toThrow('differs');
  expect(() => expect(Object.freeze(a)).toEqualBy(equalAlways, Object.freeze(b))).toThrow('private fields');
});

test('a subclass of a keyed collection is seen with its own fields', () => {
  class Tagged extends HashSet {
    #tag;
    constructor(members, tag) {
      super(members);
      this.#tag = tag;
    }
    get tag() {
      return this.#tag;
    }
  }
  expectBoth([new Tagged([1, 2], 'a'), new Tagged([2, 1], 'a')], true);
  expectBoth([new Tagged([1], 'a'), new Tagged([1], 'b')], false);
});

test('reading calls no getter, and leaves no global behind', () => {
  const getter = vi.fn();
  const make = () => Object.defineProperty(new Sealed(1), 'lazy', { get: getter });
  expect(make()).toHaveSameState(make());
  expect(getter).not.toHaveBeenCalled();
  expect(Object.getOwnPropertyNames(globalThis).filter((name) => /lawful/i.test(name))).toEqual([]);
});
