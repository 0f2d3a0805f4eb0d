// Each law on groups, where no search can find the fault by another way.
import { hash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { describe, expect, test } from 'vitest';
import { valueType } from './value-type.js';

const by = Object.is;
const found = (subject, options) =>
  verifyEqualityContract(subject, options).violations.map(({ law, witnesses }) => [
    law,
    ...witnesses.map(({ value }) => value),
  ]);
const groupsOf = (...values) => values.map((value) => [value]);

describe('ordering', () => {
  const beats = (a, b) => [0, -1, 1][(b - a + 3) % 3];

  test('finds a circle among pairs that are each sound', () => {
    expect(found(groupsOf(0, 1, 2), { by, compare: beats })).toEqual([['ordering', 0, 1, 2]]);
    const withFirst = (a, b) => (a < 0 || b < 0 ? a - b : beats(a, b));
    expect(found(groupsOf(-1, 0, 1, 2), { by, compare: withFirst })).toEqual([['ordering', 0, 1, 2]]);
  });

  test('finds equal values that a third lies between', () => {
    const options = {
      by: (a, b) => Math.abs(a) === Math.abs(b),
      compare: (a, b) => (Math.abs(a) === Math.abs(b) ? 0 : a - b),
    };
    expect(found([[-1, 1], [0]], options).map(([law]) => law)).toEqual(['ordering']);
  });

  test('finds a single faulty pair', () => {
    const numbers = [0, 1, 2, 3];
    for (const [x, y] of numbers.flatMap((a) => numbers.map((b) => [a, b]))) {
      const compare = (a, b) => (a === x && b === y ? NaN : a - b);
      expect(found(groupsOf(...numbers), { by, compare })).toEqual([['ordering', x, y]]);
    }
  });

  test('is broken by a throw on given rows, and not by one on a damaged text', () => {
    const known = ['north', 'south'];
    const strictly = (a, b) =>
      known.includes(a) && known.includes(b) ? known.indexOf(a) - known.indexOf(b) : JSON.parse('');
    const Direction = valueType({ compareTo: ([a], [b]) => (a === b ? 0 : strictly(a, b)) });
    expect(found(Direction, { args: groupsOf(...known) })).toEqual([]);
    expect(found(Direction, { args: groupsOf('north', 'west') }).map(([law]) => law)).toEqual(['ordering']);
  });

  test('lets a compare tie unequal values, but not part equal ones', () => {
    const lawsOf = (compare, options) => {
      const make = (n, note) => ({
        n,
        note,
        equals: (other) => other?.n === n,
        hashCode: () => hash(n + 0),
        compare: (other) => compare({ n, note }, other),
      });
      return found([[make(1, 1), make(1, 2)], [make(2, 1)]], options).map(([law]) => law);
    };
    expect([lawsOf(() => 0), lawsOf(() => 0, { thorough: true })]).toEqual([[], ['ordering']]);
    expect(lawsOf((a, b) => a.n - b.n || a.note - b.note)).toEqual(['ordering']);
  });
});

test('a chain that holds one way only breaks symmetric, and not transitive too', () => {
  const laws = found(groupsOf(0, 1, 2), { by: (a, b) => a === b || b === a + 1, skip: ['distinct'] }).map(
    ([law]) => law,
  );
  expect(laws).toEqual(['symmetric']);
});

test('consistent shows one value or two, as the call had', () => {
  expect(found(groupsOf(1, 2), { by: (a, b) => a === b && 'yes' })).toEqual([['consistent', 1]]);
  expect(found(groupsOf(1, 2), { by: (a, b) => a === b || null })).toEqual([['consistent', 1, 2]]);
});

test.each([null, undefined, 0, '', 'text', true])('an equals that accepts %j breaks foreign-values', (foreign) => {
  const value = { equals: (other) => other === value || other === foreign, hashCode: () => 1 };
  expect(found([[value]]).map(([law]) => law)).toEqual(['foreign-values']);
});
