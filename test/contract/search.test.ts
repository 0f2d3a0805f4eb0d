import { combineHashes, equals, hash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { describe, expect, test } from 'vitest';

const text = (value) => [...value].reduce((sum, character) => (31 * sum + character.charCodeAt(0)) | 0, 0);

/** A class with two public fields, whose source is all in view. */
const typeOf = ({ same = 'equals([a, b], [c, d])', hashed = 'hash([a, b])', order, parameters = 'a, b' }) =>
  new Function(
    'equals',
    'hash',
    'text',
    `return class Value {
      constructor(${parameters}) { this.a = a; this.b = b; }
      equals(other) { const { a, b } = this, { a: c, b: d } = other ?? {}; return other instanceof Value && (${same}); }
      hashCode() { const { a, b } = this; return ${hashed}; }
      ${order ? `compareTo({ a: c }) { const { a } = this; return ${order}; }` : ''}
    }`,
  )(equals, hash, text);

const single = (...values) => values.map((value) => [value]);
const LISTS = single([1, 2, 3], [4, 5, 6, 7]);
const TEXTS = single('north', 'south');
const NUMBERS = single(1, 5);
const TEXT_PAIRS = [
  ['a', 'x'],
  ['b', 'y'],
];
const NUMBER_PAIRS = [
  [1, 2],
  [5, 9],
];
const CUSTOMERS = single({ address: { city: 'Oslo', zip: '1' } }, { address: { city: 'Faro', zip: '2' } });
const LINES = single([{ sku: 'a', qty: 1 }], [{ sku: 'b', qty: 2 }]);
const by = (form) => ({ same: `equals((${form})(a, b), (${form})(c, d))`, hashed: `hash((${form})(a, b))` });
const lawsOf = ({ violations }) => violations.map(({ law }) => law);

// Each row: the mistake, the law, the faulty methods, and the rows.
const SURE = [
  [
    'a prefix that is stripped',
    'equal-hashes',
    { same: String.raw`a.replace(/^www\./, '') === c.replace(/^www\./, '')` },
    TEXTS,
  ],
  [
    'a tag that is stripped',
    'equal-hashes',
    { same: String.raw`a.replace(/\+\w*(?=@)/, '') === c.replace(/\+\w*(?=@)/, '')` },
    single('a@b.test', 'c@d.test'),
  ],
  [
    'a hash that throws on a default',
    'integer-hash',
    { parameters: 'a, b = null', hashed: 'text(a) ^ text(b)' },
    TEXT_PAIRS,
  ],
  [
    'a hash that throws on the default of a key',
    'integer-hash',
    { parameters: '{ a, b = null }', hashed: 'text(a) ^ text(b)' },
    single({ a: 'a', b: 'x' }, { a: 'b', b: 'y' }),
  ],
  [
    'a default compared on one side',
    'symmetric',
    { parameters: 'a, b = null', same: 'a === c && (!b || b === d)' },
    TEXT_PAIRS,
  ],
  [
    'copies with a default are unequal',
    'equal-copies',
    { parameters: 'a, b = null', same: 'this === other || (a === c && !!b && b === d)' },
    TEXT_PAIRS,
  ],
  [
    'keys checked on one side',
    'symmetric',
    { same: 'Object.keys(a[0]).every((key) => a[0][key] === c[0][key])', hashed: '0' },
    single([{ x: 1 }], [{ y: 2 }]),
  ],
  [
    'equality by JSON',
    'equal-copies',
    { same: 'JSON.stringify(a) === JSON.stringify(c)' },
    single({ x: 1, y: 2 }, { x: 3, y: 4 }),
  ],
  ['a nested key that only the hash has', 'equal-hashes', { same: 'a.address.city === c.address.city' }, CUSTOMERS],
  [
    'units',
    'equal-hashes',
    { same: "a * (b === 'km' ? 1000 : 1) === c * (d === 'km' ? 1000 : 1)" },
    [
      [5, 'm'],
      [2, 'km'],
    ],
  ],
  [
    'units with an offset',
    'equal-hashes',
    { same: "(b === 'F' ? (a - 32) / 1.8 : a) === (d === 'F' ? (c - 32) / 1.8 : c)" },
    [
      [21, 'C'],
      [75, 'F'],
    ],
  ],
  ['minutes that carry', 'equal-hashes', { same: 'a * 60 + b === c * 60 + d' }, NUMBER_PAIRS],
  ['an angle', 'equal-hashes', { same: 'a % 360 === c % 360' }, NUMBERS],
  ['a synonym', 'equal-hashes', { same: "(a === 'UK' ? 'GB' : a) === (c === 'UK' ? 'GB' : c)" }, single('FR', 'DE')],
  [
    'upper case against lower',
    'equal-hashes',
    { same: 'a.toUpperCase() === c.toUpperCase()', hashed: 'text(a.toLowerCase())' },
    TEXTS,
  ],
  [
    'lower case against upper',
    'equal-hashes',
    { same: 'a.toLowerCase() === c.toLowerCase()', hashed: 'text(a.toUpperCase())' },
    TEXTS,
  ],
  ['case folded on one side', 'reflexive', { same: 'a === c.toLowerCase()', hashed: '0' }, TEXTS],
  [
    'members without their counts',
    'equal-hashes',
    {
      same: 'a.length === c.length && a.every((n) => c.includes(n)) && c.every((n) => a.includes(n))',
      hashed: 'a.reduce((x, y) => x + y, 0) | 0',
    },
    LISTS,
  ],
  [
    'a hash that overflows',
    'integer-hash',
    { hashed: '[...a].reduce((sum, one) => 31 * sum + one.charCodeAt(0), 0)' },
    TEXTS,
  ],
  ['an order cut to 32 bits', 'ordering', { order: '(a - c) | 0' }, NUMBERS],
  ['sorting in place', 'consistent', { same: 'equals(a.sort(), c.sort())', hashed: 'hash(a.toSorted())' }, LISTS],
];

const DOUBTFUL = [
  ['only the start of a list', 'distinct', by('(a) => [a.length, a.slice(0, 8)]'), LISTS],
  [
    'the values of a record without its keys',
    'distinct',
    by('(a) => Object.values(a ?? {}).sort()'),
    single({ x: 1 }, { y: 2 }),
  ],
  ['the flags of a pattern', 'distinct', by('(a) => a?.source'), single(/a/g, /b/i)],
  [
    'bytes as unpadded hexadecimal',
    'distinct',
    by("(a) => a.map((n) => n.toString(16)).join('')"),
    single([1, 2], [3, 4]),
  ],
  ['a loop that stops one short', 'distinct', by('(a) => [a.length, a.slice(0, -1)]'), LISTS],
  ['a loop that skips the middle', 'distinct', by('(a) => [a.length, a[0], a.at(-1)]'), LISTS],
  ['only the lengths', 'distinct', by('(a) => a.length'), LISTS],
  ['only the first of a list that is short in the rows', 'distinct', by('(a) => [a.length, a[0]]'), single([1], [2])],
  ['a nested key', 'distinct', by('(a) => a.address.city'), CUSTOMERS],
  ['a key of an element', 'distinct', by('(a) => a.map(({ sku }) => sku)'), LINES],
  [
    'the year of a date',
    'distinct',
    by('(a) => [a.getUTCMonth(), a.getUTCDate()]'),
    single(new Date(0), new Date(1e10)),
  ],
  ['a hash that throws on null', 'integer-hash', { hashed: 'text(a) ^ text(b)' }, TEXT_PAIRS],
  ['an optional field on one side', 'symmetric', { same: 'a === c && (b === undefined || b === d)' }, TEXT_PAIRS],
  ['=== on NaN', 'reflexive', { same: 'a === c' }, NUMBERS],
  ['=== on NaN behind a test of identity', 'equal-copies', { same: 'this === other || a === c' }, NUMBERS],
  ['a zero that is taken for absent', 'reflexive', { same: '!!a && equals(a, c)' }, single(3, 7)],
  ['a Set in its order', 'equal-copies', by('(a) => [...a]'), single(new Set([1, 2]), new Set([3]))],
  ['a hash of JSON with one key', 'equal-hashes', { hashed: 'hash(JSON.stringify(a))' }, single({ x: 1 }, { x: 2 })],
  ['joined numbers', 'distinct', by('(a, b) => `${a}${b}`'), NUMBER_PAIRS],
  ['joined texts', 'distinct', by('(a, b) => `${a}_${b}`'), TEXT_PAIRS],
  ['texts joined by a mark of their own', 'distinct', by('(a, b) => `${a}::${b}`'), TEXT_PAIRS],
  ['a joined list', 'distinct', by("(a) => a.join('+')"), single(['a', 'b'], ['c'])],
  [
    'equal hashes of numbers',
    'distinct',
    { same: 'this.hashCode() === other.hashCode()', hashed: '(37 * a + b) | 0' },
    NUMBER_PAIRS,
  ],
  ['equal hashes of texts', 'distinct', { same: 'this.hashCode() === other.hashCode()', hashed: 'text(a)' }, TEXTS],
  ['equal hashes that are well mixed', 'distinct', { same: 'this.hashCode() === other.hashCode()' }, TEXTS],
  ['a hash in the upper bits', 'hash-spread', { hashed: 'a * 2 ** 32' }, NUMBERS],
];

describe('by default', () => {
  test.each(SURE)('%s breaks %s', (_mistake, law, methods, args) => {
    expect(lawsOf(verifyEqualityContract(typeOf(methods), { args }))).toContain(law);
  });
});

describe('only under thorough', () => {
  test.each(DOUBTFUL)('%s breaks %s', (_mistake, law, methods, args) => {
    expect(verifyEqualityContract(typeOf(methods), { args, strict: true }).violations).toEqual([]);
    const { violations } = verifyEqualityContract(typeOf(methods), { args, thorough: true });
    expect(violations.find((violation) => violation.law === law)?.message).toContain('Only thorough');
  });

  test('a skip that is not needed', () => {
    const options = { args: TEXTS, skip: ['has-hash', 'hash-spread'] };
    expect(lawsOf(verifyEqualityContract(typeOf({ hashed: '0' }), options))).toEqual([]);
    expect(lawsOf(verifyEqualityContract(typeOf({ hashed: '0' }), { ...options, thorough: true }))).toEqual([
      'has-hash',
    ]);
  });
});

test.each([LISTS, TEXTS, NUMBERS, TEXT_PAIRS, NUMBER_PAIRS, CUSTOMERS, LINES].map((args) => [args]))(
  'a sound type passes under thorough and strict, with %j',
  (args) => expect(typeOf({})).toSatisfyEqualityContract({ args, thorough: true, strict: true }),
);

test.each(['address.zip', '0.address.zip', 'a.address.zip', '**.zip'])('ignored takes the path %s', (path) => {
  const options = { args: CUSTOMERS, ignored: [path] };
  const ofCity = typeOf(by('(a) => a?.address?.city'));
  expect(verifyEqualityContract(ofCity, { ...options, thorough: true }).violations).toEqual([]);
  expect(lawsOf(verifyEqualityContract(typeOf({}), options))).toEqual(['ignored']);
});

describe('inheritance', () => {
  class Point {
    constructor(x) {
      this.x = x;
    }
    equals(other) {
      return other instanceof Point && other.x === this.x;
    }
    hashCode() {
      return hash(this.x + 0);
    }
  }

  test('a subclass that overrides only the hash', () => {
    class Marked extends Point {
      hashCode() {
        return combineHashes(super.hashCode(), 1);
      }
    }
    expect(lawsOf(verifyEqualityContract(Marked, { args: NUMBERS }))).toEqual(['equal-hashes']);
  });

  test('a subclass that is lenient towards its superclass', () => {
    class Coloured extends Point {
      constructor(x, colour) {
        super(x);
        this.colour = colour;
      }
      equals(other) {
        return super.equals(other) && (!(other instanceof Coloured) || other.colour === this.colour);
      }
    }
    expect(
      lawsOf(
        verifyEqualityContract(Coloured, {
          args: [
            [1, 'red'],
            [2, 'blue'],
          ],
        }),
      ),
    ).toEqual(['transitive']);
  });
});

describe('the search', () => {
  const sourcesOf = ({ violations }) => violations.flatMap(({ witnesses }) => witnesses.map(({ source }) => source));
  // It shows only when two places have changed.
  const Rare = typeOf({
    hashed: 'a[0] === 2 && b === "X" ? 1 : 2',
    same: 'equals(a, c) && b.toLowerCase() === d.toLowerCase()',
  });
  const args = [
    [[1, 7, 8], 'x'],
    [[4, 5, 6], 'y'],
  ];

  test('composes variations, as far as the budget goes, and shrinks what it finds', () => {
    expect(verifyEqualityContract(Rare, { args, budget: 1 }).ok).toBe(true);
    const found = sourcesOf(verifyEqualityContract(Rare, { args, budget: 20_000 }));
    expect(found.map((source) => /\[2, (?:7, 8|5, 6)\], "(\w)"/.exec(source)?.[1]).sort()).toEqual(['X', 'x']);
  });

  test('repeats itself for one seed', () => {
    const built = (seed) => {
      const calls = [];
      const Type = typeOf({});
      verifyEqualityContract((...row) => (calls.push(row), new Type(...row)), { args: TEXT_PAIRS, seed });
      return calls;
    };
    expect(built(7)).toEqual(built(7));
    expect(built(7)).not.toEqual(built(8));
  });

  test('shrinks a long text to where the fault starts', () => {
    const Short = typeOf({ hashed: 'a.length > 99 ? NaN : hash(a)' });
    expect(sourcesOf(verifyEqualityContract(Short, { args: TEXTS }))).toEqual(['new Value("nort".padEnd(100, "h"))']);
  });

  test('does not hand a huge number to a type that makes that many of something', () => {
    const Type = typeOf({});
    let largest = 0;
    const make = (size) => (
      (largest = Math.max(largest, size)),
      new Type(Array.from({ length: Math.min(size, 2 ** 21) }, () => 0))
    );
    expect(make).toSatisfyEqualityContract({ args: NUMBERS });
    expect(largest).toBeLessThan(2 ** 21);
  });
});
