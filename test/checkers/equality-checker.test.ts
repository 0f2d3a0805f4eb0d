import {
  closeTo,
  deepChecker,
  deriveEquatable,
  differences,
  equalAlways,
  equalityChecker,
  equalNow,
  Equatable,
} from 'lawful';
import { describe, expect, test, vi } from 'vitest';
import { expectEqual, expectMisuse, expectUnequal } from '../verdicts.js';

class Animal {
  name = 'Tom';
}
class Cat extends Animal {}

describe('equalityChecker', () => {
  test('can be bound to a base', () => {
    expect(equalityChecker(1).compare(Math.abs).checkAgainst(-1)).toBe(true);
    expect(equalityChecker(1).compare(Math.abs).checkAgainst(2)).toBe(false);
    expect(equalityChecker(new Set([11])).checkAgainst(new Set([22]))).toBe(true);
    expect(equalityChecker(undefined).checkAgainst(null)).toBe(false);
  });

  test('passes identical values before any rule, and tests the type before the others', () => {
    const rule = vi.fn(() => false);
    const cat = new Cat();
    expectEqual(cat, cat, equalityChecker().compareWith(rule));
    for (const other of [new Animal(), null, 'Tom', { name: 'Tom' }])
      expectUnequal(cat, other, equalityChecker().compareWith(rule));
    expect(rule).not.toHaveBeenCalled();
  });

  test('ofType widens the type rule, and anyType drops it', () => {
    const byName = equalityChecker().compare('name');
    expectEqual(new Cat(), new Animal(), byName.ofType(Animal));
    expectUnequal(new Cat(), { name: 'Tom' }, byName.ofType(Animal));
    expectEqual(new Cat(), { name: 'Tom' }, byName.anyType());
    expectUnequal(new Cat(), null, byName.anyType());
    expectUnequal(new Cat(), new Animal(), byName);
  });

  test('selects by key, path, method and function', () => {
    const symbol = Symbol();
    const user = (changes) => ({
      id: 1,
      address: { city: 'Lyon' },
      tags: ['a'],
      [symbol]: 1,
      age: 1,
      kg: 70,
      note: Math.random(),
      label() {
        return this.age;
      },
      ...changes,
    });
    const by = equalityChecker()
      .compareAll(['id', 'address.city', 'tags[0]', symbol, 'label'])
      .compare(({ kg }) => kg, closeTo(0.5));
    expectEqual(user(), user({ kg: 70.4 }), by);
    for (const changes of [{ id: 2 }, { address: null }, { tags: [] }, { [symbol]: 2 }, { age: 2 }, { kg: 71 }])
      expectUnequal(user(), user(changes), by);
  });

  test('lists every failing rule', () => {
    const by = equalityChecker()
      .compare('a.b')
      .compare('c', closeTo(0.1))
      .compareWith(() => false, 'never');
    expect(by.differences({ a: { b: 1 }, c: 1 }, { a: { b: 2 }, c: 2 })).toMatchObject([
      { path: ['a', 'b'], actual: 1, expected: 2 },
      { path: ['c'], rule: 'closeTo(0.1)' },
      { path: [], rule: 'never' },
    ]);
  });

  test('lets an earlier rule guard a later one', () => {
    const by = equalityChecker()
      .compare('kind')
      .compare((shape) => shape.size.width);
    expect(by.equals({ kind: 'box', size: { width: 1 } }, { kind: 'dot' })).toBe(false);
    expect(by.differences({ kind: 'box', size: { width: 1 } }, { kind: 'dot' })).toMatchObject([{ path: ['kind'] }]);
  });

  test("takes a user's equivalence", () => {
    const anyCase = { equals: (a, b) => a.toLowerCase() === b.toLowerCase(), hash: (text) => text.length };
    expectEqual({ a: 'x' }, { a: 'X' }, equalityChecker().compare('a', anyCase));
    expectUnequal({ a: 'x' }, { a: 'y' }, equalityChecker().compare('a', anyCase));
  });

  test('refuses misuse', () => {
    expectMisuse(() => equalityChecker().compare('a..b'), /malformed/);
    expectMisuse(() => equalityChecker().compare('a.*'), /wildcards/);
    expectMisuse(() => equalityChecker().compare(undefined), /A selector/);
    expectMisuse(() => equalityChecker().compare('a', 'b'), /an equivalence/);
    expectMisuse(() => equalityChecker().compareAll('a'), /an array/);
    expectMisuse(() => equalityChecker().ofType('Cat'), /a class/);
    expectMisuse(
      () =>
        equalityChecker()
          .compareWith(() => 1)
          .equals({}, {}),
      /a boolean/,
    );
  });
});

describe('deriveEquatable', () => {
  const derived = (checker) => {
    class Type {
      constructor(value, note) {
        Object.assign(this, { value, note });
      }
    }
    deriveEquatable(Type, checker);
    return Type;
  };

  test.each([
    ['equalityChecker', equalityChecker().compare('value')],
    ['deepChecker', deepChecker().ignoring('note')],
    ["a user's equivalence", { equals: (a, b) => a.value[0] === b.value[0], hash: (a) => a.value[0] }],
  ])('installs both methods from %s', (_name, checker) => {
    const Type = derived(checker);
    expectEqual(new Type([1], 'a'), new Type([1], 'b'));
    expectUnequal(new Type([1]), new Type([2]));
    expectUnequal(new Type([1]), new (derived(checker))([1]));
    expect(new Type([1])[Equatable.equals](new Type([1]), equalNow.equals)).toBe(true);
    expect(Object.keys(Type.prototype)).toEqual([]);
  });

  test('carries the relation in force, and shows the components', () => {
    const Type = derived(equalityChecker().compare('value'));
    expectUnequal(new Type([1]), new Type([1]), equalAlways);
    expectEqual(new Type(1), new Type(1.1), deepChecker().using(Number, closeTo(0.5)));
    expect(differences(new Type(1), new Type(2))).toMatchObject([{ components: [{ path: ['value'] }] }]);
  });
});

test('keys that cannot reach private fields do not make values equal', () => {
  class Sealed {
    #cents = Math.random();
    read = () => this.#cents;
  }
  expectUnequal([new Sealed()], [new Sealed()], deepChecker().using(Sealed, equalityChecker().compare('cents')));
});

test('a selected class or callback is data', () => {
  expectUnequal({ type: Cat }, { type: Animal }, equalityChecker().compare('type'));
  expectUnequal({ onSave() {} }, { onSave() {} }, equalityChecker().compare('onSave'));
  expectEqual(new Cat(), new Cat(), equalityChecker().compare('constructor.name'));
});
