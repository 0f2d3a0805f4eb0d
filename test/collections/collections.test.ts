import { inspect } from 'node:util';
import fc from 'fast-check';
import { deepChecker, equalAlways, equalityChecker, equalNow, equals, HashMap, HashSet } from 'lawful';
import { expect, test } from 'vitest';
import { expectEqual, expectMisuse, expectUnequal } from '../verdicts.js';

const key = fc.oneof(fc.tuple(fc.nat(2), fc.nat(2)), fc.constantFrom(0, -0, NaN, undefined, 'a'));
const operations = fc.array(
  fc.tuple(fc.constantFrom('set', 'set', 'set', 'delete', 'delete', 'get', 'clear'), key, fc.nat()),
  { maxLength: 60, size: 'max' },
);

test.each([
  ['equalNow', equalNow],
  ['a constant hash', { equals, hash: () => 7 }],
])('HashMap and HashSet agree with a naive model under %s', (_name, by) => {
  fc.assert(
    fc.property(operations, (steps) => {
      const [map, set] = [new HashMap(null, { by }), new HashSet(null, { by })];
      let model = [];
      for (const [operation, key, value] of steps) {
        const entry = model.find(([other]) => equals(other, key));
        expect([map.has(key), set.has(key), map.get(key)]).toEqual([!!entry, !!entry, entry?.[1]]);
        if (operation === 'set') {
          map.set(key, value);
          set.add(key);
          if (entry) entry[1] = value;
          else model.push([key, value]);
        } else if (operation === 'delete') {
          expect([map.delete(key), set.delete(key)]).toEqual([!!entry, !!entry]);
          model = model.filter((other) => other !== entry);
        } else if (operation === 'clear' && value % 4 === 0) {
          map.clear();
          set.clear();
          model = [];
        }
        expect([[...map], map.size, [...set]]).toEqual([model, model.length, model.map(([key]) => key)]);
      }
    }),
  );
});

test.each([
  [Map, HashMap],
  [Set, HashSet],
])('has every member of %o', (Native, Keyed) => {
  expect(Reflect.ownKeys(Native.prototype).filter((member) => !(member in Keyed.prototype))).toEqual([]);
});

test.each([Map, HashMap])('%o can change while it is iterated', (Type) => {
  const map = new Type([
    [1, 'a'],
    [2, 'b'],
    [3, 'c'],
  ]);
  const seen = [];
  map.forEach(function (value, key, self) {
    this.push(value);
    if (key === 1) self.delete(2);
    if (key === 3) self.set(4, 'd');
  }, seen);
  expect([seen, [...map.keys()], [...map.values()]]).toEqual([
    ['a', 'c', 'd'],
    [1, 3, 4],
    ['a', 'c', 'd'],
  ]);
});

test('getOrInsert keeps what is there', () => {
  const map = new HashMap([[[1], 'a']]);
  expect([map.getOrInsert([1], 'b'), map.getOrInsertComputed([2], String), map.size]).toEqual(['a', '2', 2]);
});

test('set operations use the equivalence', () => {
  const [a, b] = [new HashSet([[1], [2]]), new Set([[2], [3]])];
  const results = [a.union(b), a.intersection(b), a.difference(b), a.symmetricDifference(b)];
  expect(results.map((set) => [...set].flat())).toEqual([[1, 2, 3], [2], [1], [1, 3]]);
  expect([a.isSubsetOf(b), a.isSubsetOf(results[0]), a.isSupersetOf(results[1]), a.isDisjointFrom(b)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expectMisuse(() => a.union([[1]]), /other set/);
});

test('they compare by contents, and by identity for all time', () => {
  expectEqual(
    new HashMap([
      [[1], 'a'],
      [[2], 'b'],
    ]),
    new HashMap([
      [[2], 'b'],
      [[1], 'a'],
    ]),
  );
  expectUnequal(new HashMap([[[1], 'a']]), new HashMap([[[1], 'b']]));
  expectUnequal(new HashMap(), new HashSet());
  expectUnequal(new HashSet([1]), new HashSet([1]), equalAlways);
  const by = equalityChecker().compare(Math.abs);
  expectEqual(new HashSet([1, 2], { by }), new HashSet([-2, -1], { by }));
  expectUnequal(new HashSet([1], { by }), new HashSet([1]));
});

test('they show their contents when logged', () => {
  expect(inspect(new HashMap([[[1], 2]]))).toMatch(/HashMap.*\[ 1 \] => 2/s);
});

test('misuse is refused', () => {
  expectMisuse(() => new HashMap([1]), /pair/);
  expectMisuse(() => new HashSet([], { by: equals }), /an equivalence/);
  expectMisuse(() => new HashSet([], equalNow), /Unknown option/);
});

test("a checker's paths reach the keys of a HashMap, and the zeros stay apart", () => {
  expectEqual(new HashMap([['id', 1]]), new HashMap([['id', 2]]), deepChecker().ignoring('id'));
  expectUnequal(new HashMap([[0, 1]]), new HashMap([[-0, 1]]));
});

test('an iterator agrees with that of a Map while entries come and go', () => {
  const step = fc.tuple(fc.constantFrom('set', 'set', 'delete', 'next', 'next', 'clear'), fc.nat(12));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const [ours, native] = [HashMap, Map].map((Type) => {
        const map = new Type([
          [0, 0],
          [1, 1],
          [2, 2],
        ]);
        const keys = map.keys();
        return steps.map(([name, key]) => (name === 'next' ? keys.next().value : (map[name](key, key), map.size)));
      });
      expect(ours).toEqual(native);
    }),
    { numRuns: 500 },
  );
});

test('by gives back the equivalence of the keys', () => {
  const by = { equals: (a, b) => a === b, hash: () => 0 };
  expect(
    [new HashMap([], { by }).by, new HashSet([], { by }).union(new Set()).by].map((found) => found === by),
  ).toEqual([true, true]);
  expect(new HashSet().by.equals([1], [1])).toBe(true);
});
