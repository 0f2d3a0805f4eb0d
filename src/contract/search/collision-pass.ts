// Under `thorough`: different arguments that come out equal, because fields are joined, summed or only hashed.
import { asList } from '../inputs/structure.js';
import { hashKeyOf } from '../methods/raw-methods.js';
import { ask } from '../methods/watchdog.js';
import { haveSameState } from '../methods/same-state.js';
import type { Edit, Sample } from '../sample.js';
import { placesOf } from './place-pass.js';
import type { Place } from './places.js';
import type { Search } from './search.js';
import { another, mayChangeLength } from './variations/collections.js';
import { DOUBTFUL } from './variations/variation.js';

type Values = readonly [unknown, unknown];

const SEPARATORS = ['', ',', ':', '|', '-', '_', '/', '.', ' ', ';'];
const LONG_LIST = 100;
const LEAVES = 12;
const LONG = 'x'.repeat(300);
/** With this many values, two share a 32-bit hash in 99 runs of 100. */
const HASHES_PER_BUDGET = 100;

/** Two pairs of neighbours that read alike when they are joined. */
function* shifts(x: unknown, y: unknown, separators: readonly string[]): Generator<readonly [Values, Values]> {
  // The second reads alike in hexadecimal.
  for (const base of typeof x === 'number' && typeof y === 'number' ? [10, 16] : [])
    yield [
      [1, base + 2],
      [base + 1, 2],
    ];
  const like = (model: unknown, text: string): unknown => (typeof model === 'number' ? Number(text) : text);
  const areTexts = typeof x === 'string' && typeof y === 'string';
  for (const mark of areTexts ? separators : ['']) {
    const middle = areTexts ? 'b' : '1';
    yield [
      [like(x, `${String(x)}${mark}${middle}`), y],
      [x, like(y, `${middle}${mark}${String(y)}`)],
    ];
  }
}

/** Two pairs of numbers that a sum or a packing such as `31 * x + y` makes alike. */
function* sums(x: number, y: number, factors: readonly number[]): Generator<readonly [Values, Values]> {
  for (const factor of factors) {
    yield [
      [x + 1, y],
      [x, y + factor],
    ];
    yield [
      [x, y + 1],
      [x + factor, y],
    ];
  }
}

function sight(search: Search, a: Sample | undefined, b: Sample | undefined, mayBeMerged: boolean): boolean {
  if (!a || !b || !search.areEqual(a, b) || (mayBeMerged && haveSameState(a.value, b.value))) return false;
  return search.trials.sightings.push({ kind: 'collision', witnesses: [a, b], isDoubtful: true }) > 0;
}

function editOf(search: Search, { steps }: Place, value: unknown): Edit {
  return search.edit(steps, { ...DOUBTFUL, value, aspect: 'the value' });
}

function tryNeighbours(search: Search, base: Sample, first: Place, second: Place, separators: string[]): void {
  const build = ([x, y]: Values): Sample | undefined =>
    search.vary(base, editOf(search, first, x), editOf(search, second, y));
  const [x, y] = [first.part, second.part];
  for (const [a, b] of shifts(x, y, separators)) sight(search, build(a), build(b), false);
  if (typeof x === typeof y && x !== y) sight(search, base, build([y, x]), true);
  if (typeof x !== 'number' || typeof y !== 'number') return;
  const factors = [
    1,
    31,
    ...search.dictionary.numbers
      .filter((number) => Number.isInteger(number) && number > 1 && number <= 2 ** 16)
      .slice(0, 6),
  ];
  for (const [a, b] of sums(x, y, factors)) sight(search, build(a), build(b), true);
}

function tryAlone(search: Search, base: Sample, place: Place, separators: string[]): void {
  const { part } = place;
  const build = (value: unknown): Sample | undefined => search.vary(base, editOf(search, place, value));
  if (typeof part === 'string') {
    // The first two share the usual hash of a text, and the others all but their ends.
    for (const ends of [
      ['Aa', 'BB'],
      [`${LONG}a`, `${LONG}b`],
    ])
      sight(search, build(part + ends[0]), build(part + ends[1]), true);
  }
  const { items = [], rebuild } = asList(part) ?? {};
  const [first, ...rest] = items;
  if (Array.isArray(part) && items.length > 0 && Object(first) !== first && mayChangeLength(place, items.length)) {
    const long = Array.from({ length: LONG_LIST }, (_, index) => items[index % items.length]);
    const [a, b] = [another(first), another(another(first))].map((last) => build([...long, last]));
    sight(search, a, b, true);
  }
  for (const mark of rebuild && typeof first === 'string' ? separators : []) {
    const [joined, apart] = [[`${first as string}${mark}b`], [first, 'b']].map((start) =>
      build(rebuild?.([...start, ...rest])),
    );
    sight(search, joined, apart, true);
  }
}

/** Gives two unequal samples one hash, and sees whether that is all their equality looks at. */
function mayRestOnHash(search: Search): boolean {
  const [a, b] = search.bases.slice(0, 2).map((base) => search.vary(base));
  let wasAsked = false;
  const value = (): number => ((wasAsked = true), 0);
  for (const sample of [a, b])
    Reflect.defineProperty(Object(sample?.value) as object, hashKeyOf(sample?.value), { value });
  const areEqual = search.areEqual(a, b);
  return wasAsked ? areEqual === true : /hash/i.test(search.equalitySource);
}

/** Builds random values until two hash alike. */
function findHashCollision(search: Search, base: Sample, leaves: readonly Place[]): void {
  const { budget, methods } = search;
  const randomise = (place: Place): Edit => {
    const letters = (): string => budget.below(36 ** 6).toString(36);
    return editOf(
      search,
      place,
      typeof place.part === 'number' ? budget.below(2 ** 16) : `${String(place.part)}${letters()}`,
    );
  };
  const free = leaves.filter((place) => search.vary(base, randomise(place)));
  const seen = new Map<unknown, Edit[]>();
  for (let left = free.length > 0 ? search.settings.budget * HASHES_PER_BUDGET : 0; left > 0; left--) {
    const edits = free.map(randomise);
    const sample = search.vary(base, ...edits);
    const answer = sample && ask('hash', () => methods.hash(sample.value), sample);
    if (!answer || !('value' in answer)) continue;
    const earlier = seen.get(answer.value);
    seen.set(answer.value, edits);
    if (!earlier || earlier.every(({ value }, index) => value === edits[index]?.value)) continue;
    const other = search.vary(base, ...earlier);
    if (!search.areEqual(other, sample) || sight(search, other, search.vary(base, ...edits), true)) return;
    // The constructor merges these, and so may merge most.
    left /= 2;
  }
}

export function collisionPass(search: Search): void {
  const [base] = search.bases;
  if (base === undefined) return;
  const separators = [...new Set([...search.dictionary.separators.slice(0, 6), ...SEPARATORS])];
  const places = placesOf(search, base).filter(({ steps }) => !search.slots.isIgnored(steps));
  const leaves = places.filter(({ part }) => typeof part === 'string' || typeof part === 'number').slice(0, LEAVES);
  for (const place of places.slice(0, 2 * LEAVES)) tryAlone(search, base, place, separators);
  for (const [index, first] of leaves.entries()) {
    // Fields may be joined in any order, but most often in that of the arguments.
    const others = leaves.length <= 4 ? leaves.filter((leaf) => leaf !== first) : leaves.slice(index + 1, index + 2);
    for (const second of others) tryNeighbours(search, base, first, second, separators);
  }
  const hasFound = search.trials.sightings.some(({ kind }) => kind === 'collision');
  if (!hasFound && search.methods.hasHash(base.value) && mayRestOnHash(search)) findHashCollision(search, base, leaves);
}
