import vm from 'node:vm';
import { differences, equals } from 'lawful';
import { describe, expect, test, vi } from 'vitest';
import rows from '../cases/equality.mjs';
import { expectEqual, expectUnequal, expectVerdict } from '../verdicts.js';

test('the table has 48 rows', () => expect(rows).toHaveLength(48));

test.each(rows)('%s: %s', (_name, verdict, make) => expectVerdict(verdict, ...make()));

describe.each([
  ['[1, [2]]', '[1, [3]]'],
  ['({ a: { b: 1 } })', '({ a: { b: 2 } })'],
  ['new Set([[1]])', 'new Set([[2]])'],
  ['new Map([[{}, 1]])', 'new Map([[{}, 2]])'],
  ['new Date(1)', 'new Date(2)'],
  ['/a/u', '/b/u'],
  ['new TypeError("a")', 'new RangeError("a")'],
  ['new Error("a", { cause: undefined })', 'new Error("a")'],
  ['new AggregateError([new Error("a")])', 'new AggregateError([new Error("b")])'],
  ['Object("a")', 'Object("b")'],
  ['Object(true)', 'Object(false)'],
  ['Object(1n)', 'Object(2n)'],
  ['Object(0)', 'Object(-0)'],
  ['Object(Symbol.iterator)', 'Object(Symbol.match)'],
  ['BigInt64Array.of(1n)', 'BigUint64Array.of(1n)'],
  ['Uint8ClampedArray.of(1)', 'Uint8Array.of(1)'],
  ['Float32Array.of(0)', 'Float32Array.of(-0)'],
  ['new Uint8Array(999).fill(1)', 'new Uint8Array(999).fill(1).fill(2, 998)'],
  ['Uint16Array.of(1, 2, 3).subarray(1)', 'Uint16Array.of(1, 2, 3).subarray(0, 2)'],
  ['new SharedArrayBuffer(2)', 'new ArrayBuffer(2)'],
  ['new DataView(new ArrayBuffer(2))', 'new DataView(new ArrayBuffer(3))'],
])('%s', (source, other) => {
  test('equals itself from another realm', () => expectEqual(vm.runInThisContext(source), vm.runInNewContext(source)));
  test(`differs from ${other} in any realm`, () => {
    expectUnequal(vm.runInThisContext(source), vm.runInThisContext(other));
    expectUnequal(vm.runInThisContext(source), vm.runInNewContext(other));
  });
});

test('an array is its elements, and a hole reads as undefined', () => {
  expectEqual(new Array(2), [undefined, undefined]);
  expectEqual(Object.assign([1], { extra: 1 }), [1]);
  expectUnequal([undefined], []);
  expectUnequal([1], { 0: 1, length: 1 });
  expectUnequal([], {});
});

test('a subclass of a built-in must agree in class, contents and fields', () => {
  for (const [Base, one, two] of [
    [Map, [[1, 2]], [[1, 3]]],
    [Set, [1], [2]],
    [Date, 1, 2],
    [Array, 'a', 'b'],
    [Uint8Array, [1], [2]],
    [Error, 'a', 'b'],
    [RegExp, 'a', 'b'],
    [URL, 'https://example.test/a', 'https://example.test/b'],
    [URLSearchParams, 'a=1', 'a=2'],
    [Headers, { a: '1' }, { a: '2' }],
  ]) {
    class Sub extends Base {}
    const make = (contents, tag) => Object.assign(new Sub(contents), { tag });
    expectEqual(make(one, 1), make(one, 1));
    expectUnequal(make(one, 1), make(two, 1));
    expectUnequal(make(one, 1), make(one, 2));
    expectUnequal(new Sub(one), new Base(one));
  }
});

test('a subclass cannot hide or change its contents through an override', () => {
  class Defaulting extends Map {
    get(key) {
      if (!this.has(key)) this.set(key, 0);
      return 0;
    }
  }
  const a = new Defaulting([['a', 1]]);
  expectUnequal(a, new Defaulting([['a', 2]]));
  expectUnequal(a, new Defaulting([['b', 1]]));
  expect(a.size).toBe(1);
});

test('an object with the prototype of a built-in but not its contents is not equal', () => {
  for (const type of [Date, Map, Set, RegExp, Uint8Array, URL, Array]) {
    expectUnequal(Object.create(type.prototype), Object.create(type.prototype));
  }
});

test('a forged tag does not make a built-in', () => {
  const forged = (n) => ({ [Symbol.toStringTag]: 'Date', n });
  expectEqual(forged(1), forged(1));
  expectUnequal(forged(1), forged(2));
  expectUnequal(forged(1), new Date(1));
});

test('a Buffer is binary data', () => {
  expectEqual(Buffer.from('ab'), Buffer.from('xab').subarray(1));
  expectUnequal(Buffer.from('ab'), Buffer.from('ac'));
  expectUnequal(Buffer.from([1]), Uint8Array.of(1));
});

test('bytes compare without a native Buffer', () => {
  const [a, b, c] = [1, 1, 2].map((last) => new Uint8Array(1001).fill(last, 1000));
  vi.stubGlobal('Buffer', undefined);
  const verdicts = [equals(a, b), equals(a, c)];
  vi.unstubAllGlobals();
  expect(verdicts).toEqual([true, false]);
});

test('every NaN is one value, whatever its bits', () => {
  expectEqual(new Float32Array(Uint32Array.of(0x7fc00001).buffer), Float32Array.of(NaN));
});

test("a fake clock's dates are dates", () => {
  const real = new Date(5);
  vi.useFakeTimers();
  const [fake, later] = [new Date(5), new Date(6)];
  vi.useRealTimers();
  expectEqual(fake, real);
  expectUnequal(later, real);
});

test('only own enumerable properties count', () => {
  expectEqual(Object.defineProperty({ a: 1 }, 'b', { value: 1 }), { a: 1 });
  expectUnequal(Object.defineProperty({ a: 1 }, 'b', { value: 1 }), { b: 1 });
  expectUnequal({ toString: Object.prototype.toString }, { valueOf: Object.prototype.valueOf });
  expectUnequal({ a: 1 }, { a: 1, [Symbol.iterator]: undefined });
});

test('a polluted Object.prototype changes no verdict', () => {
  Object.prototype.polluted = 1;
  const verdicts = [equals({ a: 1 }, { a: 1 }), equals({ polluted: 1 }, {}), equals({}, { polluted: 1 })];
  delete Object.prototype.polluted;
  expect(verdicts).toEqual([true, false, false]);
});

test('differences say where and how', () => {
  const actual = { a: [1, { b: 2 }], extra: 0, map: new Map([['k', 1]]), set: new Set([1]), type: '1' };
  const expected = { a: [1, { b: 3 }], gone: 0, map: new Map([['k', 2]]), set: new Set([2]), type: 1 };
  expect(differences(actual, expected)).toEqual([
    { path: ['a', 1, 'b'], actual: 2, expected: 3, reason: 'value' },
    { path: ['extra'], actual: 0, expected: undefined, reason: 'unexpected' },
    { path: ['map', 'k'], actual: 1, expected: 2, reason: 'value' },
    { path: ['set'], actual: undefined, expected: 2, reason: 'missing' },
    { path: ['set'], actual: 1, expected: undefined, reason: 'unexpected' },
    { path: ['type'], actual: '1', expected: 1, reason: 'type' },
    { path: ['gone'], actual: undefined, expected: 0, reason: 'missing' },
  ]);
});

test('comparing changes nothing in the values', () => {
  const pattern = Object.assign(/a/g, { lastIndex: 1 });
  const value = { pattern, set: new Set([[2], [1]]), list: [3, 1] };
  expectEqual(value, { pattern: /a/g, set: new Set([[1], [2]]), list: [3, 1] });
  expect([pattern.lastIndex, [...value.set], Reflect.ownKeys(value)]).toEqual([
    1,
    [[2], [1]],
    ['pattern', 'set', 'list'],
  ]);
});

test('a symbol key counts only if it is enumerable', () => {
  const key = Symbol('key');
  const withKey = (value, enumerable) => Object.defineProperty({ a: 1 }, key, { value, enumerable });
  expect([equals(withKey(1, false), withKey(2, false)), equals(withKey(1, false), { a: 1 })]).toEqual([true, true]);
  expect([equals(withKey(1, true), withKey(2, true)), equals(withKey(1, true), withKey(1, false))]).toEqual([
    false,
    false,
  ]);
});

test('Sets in step are equal only if every member is', () => {
  const set = (...ids) => new Set(ids.map((id) => ({ id })));
  expect([set(1, 2, 3), set(3, 2, 1), set(2, 3, 1)].map((other) => equals(set(1, 2, 3), other))).toEqual([
    true,
    true,
    true,
  ]);
  const others = [
    set(1, 2, 4),
    set(4, 2, 1),
    set(1, 2),
    new Set([{ id: 1 }, { id: 2 }, { id: 3, more: 1 }]),
    new Set([{ id: 1 }, { id: 2 }, { key: 3 }]),
  ];
  expect(others.flatMap((other) => [equals(set(1, 2, 3), other), equals(other, set(1, 2, 3))])).not.toContain(true);
  expect(equals(set(0), set(-0))).toBe(false);
});
