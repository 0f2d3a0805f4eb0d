// Each law alone, where no search can find the fault by another way.
import fc from 'fast-check';
import { hash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { generated } from 'lawful/fast-check';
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

const lawsIn = (subject, options) => {
  const { violations, warnings } = verifyEqualityContract(subject, options);
  return [violations, warnings].map((findings) => findings.map(({ law }) => law));
};
const byFirst = { equals: ([x], [otherX]) => x === otherX, hashCode: ([x]) => hash(x) };
const PAIRS = [
  ['a', 'x'],
  ['b', 'y'],
];

describe('distinct', () => {
  const accepting = (isValid) => (x, y, z) => (isValid(x, y, z) ? [x, y, z] : JSON.parse(''));
  const isRow = (x, y) => PAIRS.some(([a, b]) => a === x && b === y);

  test('is broken by an argument that the rows show to be overlooked, though other values of it count', () => {
    const fold = (y) => (y === 'y' ? 'x' : y);
    const Folding = valueType({ store: (x, y) => [x, fold(y)] });
    expect(lawsIn(Folding, { args: PAIRS })[0]).toEqual(['distinct']);
  });

  test('warns of arguments that could not be varied, and refuses rows in which none could', () => {
    const Linked = valueType({ store: accepting(isRow), equals: (a, b) => a.every((part, at) => part === b[at]) });
    const { ok, warnings } = verifyEqualityContract(Linked, { args: PAIRS.map((row, n) => [...row, `note ${n}`]) });
    expect([ok, warnings.map(({ message }) => message)]).toEqual([true, [expect.stringContaining('nothing shows')]]);
    expect(() => verifyEqualityContract(Linked, { args: PAIRS })).toThrow('leaves nothing to check');
  });

  test('finds equal rows even then', () => {
    const Agreeable = valueType({ store: accepting(isRow), equals: () => true, hashCode: () => 1 });
    expect(lawsIn(Agreeable, { args: PAIRS })[0]).toEqual(['distinct']);
  });

  test('holds generated rows to every argument only under thorough', () => {
    const args = generated(fc.tuple(fc.nat(), fc.nat()), { numRuns: 10 });
    expect(lawsIn(valueType(byFirst), { args })).toEqual([[], []]);
    expect(lawsIn(valueType(byFirst), { args, thorough: true })[0]).toEqual(['distinct']);
  });
});

describe('ignored', () => {
  const options = { args: PAIRS, ignored: [1] };

  test.each([
    ['one way', (y, otherY) => y >= otherY],
    ['the other', (y, otherY) => y <= otherY],
  ])('is broken by a difference in %s', (_name, accepts) => {
    const Lopsided = valueType({ ...byFirst, equals: ([x, y], [a, b]) => x === a && accepts(y, b) });
    const args = [PAIRS[0], ['a', 'y'], ['b', 'x']];
    expect(lawsIn(Lopsided, { ...options, args })[0]).toEqual(['symmetric', 'ignored']);
  });

  test('is not blamed when even copies are unequal', () =>
    expect(lawsIn(valueType({ ...byFirst, equals: Object.is }), options)[0]).toEqual(['equal-copies']));
});

describe('the laws of a hash', () => {
  const lawsOfHash = (hashCode) => lawsIn([[{ equals: () => true, hashCode }]], { skip: ['foreign-values'] })[0];
  const answering = (...answers) => {
    let calls = 0;
    return () => answers[calls++ % answers.length] ?? JSON.parse('');
  };

  test.each([
    ['0 and -0 by turns', [0, -0], []],
    ['a throw every time', [undefined], ['integer-hash']],
    ['a throw now and then', [1, undefined], ['integer-hash', 'stable-hash']],
  ])('on %s', (_name, answers, laws) => expect(lawsOfHash(answering(...answers))).toEqual(laws));

  test('blame a broken hash once, and not for unequal or constant hashes too', () => {
    const make = (n, code) => ({ n, equals: (other) => other?.n === n, hashCode: () => code });
    expect(lawsIn([[make(1, 1), make(1, 0.5)]])).toEqual([['integer-hash'], []]);
    expect(lawsIn([[make(1, 0.5)], [make(2, 1.5)]])).toEqual([['integer-hash'], []]);
  });

  test('warn of a constant hash on groups, and only among unequal values', () => {
    const make = (n) => ({ n, equals: (other) => other?.n === n, hashCode: () => 1 });
    expect(lawsIn([[make(1)], [make(2)]])).toEqual([[], ['hash-spread']]);
    expect(lawsIn(valueType(byFirst), { args: PAIRS })).toEqual([['distinct'], []]);
  });

  test('need one on a given value that is its own copy', () =>
    expect(lawsIn([[{ equals: () => true }]], { skip: ['foreign-values'] })[0]).toEqual(['has-hash']));
});
