// Different values that come out equal, because their fields are joined, summed, rounded or only hashed.
import { branchesOf } from '../../../subject/declared.js';
import { asList, type Recipe } from '../../recipes/recipe.js';
import { haveSameState } from '../../recipes/state.js';
import { hashKeyOf } from '../../../subject/own-methods.js';
import type { Place } from '../places.js';
import type { Edit, SamplePlan, Sample } from '../sample.js';
import { samplePlanOf, type Search } from '../search.js';
import { another, mayChangeLength, viewOnLargerBuffer } from '../variations/collections.js';

type Values = readonly [Recipe, Recipe];
type Relation = 'collision' | 'alike';

const SEPARATORS = ['', ',', ':', '|', '-', '_', '/', '.', ' ', ';'];
/** The factors of the usual hashes. Any other may be that of a unit. */
const PRIMES = [31, 37, 33, 17];
const LONG_LIST = 100;
const LEAVES = 12;
const LONG = 'x'.repeat(300);
/** With this many values, two share a 32-bit hash in 99 runs of 100. */
const HASHES_FOR_A_COLLISION = 200_000;

/** Records the two if the subject takes them for the same, though their states differ. */
function collide(search: Search, a: Sample | undefined, b: Sample | undefined, relation: Relation): boolean {
  const sharesKey = (): boolean =>
    search.contract.hash.gives === 'key' && search.hashOf(a as Sample) === search.hashOf(b as Sample);
  if (!a || !b || !(search.areEqual(a, b) || sharesKey())) return false;
  const [x, y] = [search.sample(a), search.sample(b)] as [Sample, Sample];
  // A constructor that merges its arguments may be meant to.
  const isMerged = haveSameState(x.value, y.value);
  if (!isMerged || relation === 'collision') search.evidence.examine([x, y], [[x, y, isMerged ? 'alike' : relation]]);
  return !isMerged;
}

function editOf(search: Search, plan: SamplePlan, { path }: Place, value: Recipe): Edit {
  return search.edit(plan, path, { value, aspect: 'the value', marks: ['made-to-differ'] });
}

/** Two pairs of neighbours that read alike when they are joined. */
function* shifts(x: Recipe, y: Recipe, separators: readonly string[]): Generator<readonly [Values, Values]> {
  // The second reads alike in hexadecimal.
  for (const base of typeof x === 'number' && typeof y === 'number' ? [10, 16] : [])
    yield [
      [1, base + 2],
      [base + 1, 2],
    ];
  const like = (model: Recipe, text: string): Recipe => (typeof model === 'number' ? Number(text) : text);
  const areTexts = typeof x === 'string' && typeof y === 'string';
  for (const mark of areTexts ? separators : ['']) {
    const middle = areTexts ? 'b' : '1';
    yield [
      [like(x, `${String(x)}${mark}${middle}`), y],
      [x, like(y, `${middle}${mark}${String(y)}`)],
    ];
  }
}

function tryNeighbours(search: Search, plan: SamplePlan, first: Place, second: Place, separators: string[]): void {
  const build = ([x, y]: Values): Sample | undefined =>
    search.sample(plan, editOf(search, plan, first, x), editOf(search, plan, second, y));
  const [x, y] = [first.part, second.part];
  // Where one of the two does not count at all, other findings say so.
  const counts = (values: Values): boolean => search.areEqual(build([x, y]), build(values)) !== true;
  if (!counts([another(x), y]) || !counts([x, another(y)])) return;
  // A sum makes (1, 12) and (11, 2) alike too, and may be meant.
  const isSum = typeof x === 'number' && typeof y === 'number' && search.areEqual(build([x + 1, y]), build([x, y + 1]));
  for (const [a, b] of shifts(x, y, separators)) collide(search, build(a), build(b), isSum ? 'alike' : 'collision');
  if (typeof x === typeof y && x !== y) collide(search, build([x, y]), build([y, x]), 'alike');
  if (typeof x !== 'number' || typeof y !== 'number') return;
  const named = search.dictionary.numbers.filter(
    (number) => Number.isInteger(number) && number > 1 && number <= 2 ** 16,
  );
  for (const factor of new Set([1, ...PRIMES, ...named.slice(0, 6)])) {
    const relation = PRIMES.includes(factor) ? 'collision' : 'alike';
    collide(search, build([x + 1, y]), build([x, y + factor]), relation);
    collide(search, build([x, y + 1]), build([x + factor, y]), relation);
  }
}

/** Pairs of values for one place. */
function* lookalikes(place: Place, separators: readonly string[]): Generator<[Recipe, Recipe, Relation]> {
  const { part } = place;
  if (typeof part === 'string') {
    // The first two share the usual hash of a text, and the others all but their ends.
    yield [`${part}Aa`, `${part}BB`, 'collision'];
    yield [`${part}${LONG}a`, `${part}${LONG}b`, 'alike'];
  }
  if (typeof part === 'bigint') yield [2n ** 53n, 2n ** 53n + 1n, 'collision'];
  if (typeof part === 'string' && /^\d+$/.test(part)) yield [String(2n ** 53n), String(2n ** 53n + 1n), 'alike'];
  const { items = [], rebuild } = asList(part) ?? {};
  const [first, ...rest] = items;
  if (Array.isArray(part) && items.length > 0 && Object(first) !== first && mayChangeLength(place, items.length)) {
    const long = Array.from({ length: LONG_LIST }, (_, index) => items[index % items.length]);
    yield [[...long, another(first)], [...long, another(another(first))], 'alike'];
    if (typeof first === 'number') yield [[1, 12], [11, 2], 'collision'];
  }
  for (const mark of rebuild && typeof first === 'string' ? separators : [])
    yield [rebuild?.([`${first as string}${mark}b`, ...rest]), rebuild?.([first, 'b', ...rest]), 'collision'];
  if (ArrayBuffer.isView(part) && rebuild && part.byteLength === items.length && items.length < LONG_LIST) {
    // Two parts of one buffer.
    const other = items.map(another) as number[];
    const padding = Array<number>(items.length).fill(7);
    yield [
      viewOnLargerBuffer(part, padding, [...other, ...padding]),
      viewOnLargerBuffer(rebuild(other) as Uint8Array, [...padding, ...(items as number[])], padding),
      'collision',
    ];
  }
}

/** Values of two kinds that read alike. Those that a place does not admit are never built. */
const OF_TWO_KINDS: readonly (readonly [Recipe, Recipe, Relation])[] = [
  [[], {}, 'collision'],
  [[1], { 0: 1 }, 'collision'],
  [new Date(0), {}, 'collision'],
  [new Date(0), new Date(1e12), 'collision'],
  [new Set([1]), new Set([2]), 'collision'],
  [new Map([[1, 2]]), new Map([[2, 1]]), 'collision'],
  [new Map([[1, 1]]), new Map([[1, 2]]), 'collision'],
  // An equality may convert these on purpose. If it does not, a key must not either.
  ...[1, true, null, undefined].map((value) => [value, String(value), 'alike'] as const),
];

/** Gives two unequal samples one hash, and sees whether that is all that their equality looks at. */
function mayRestOnHash(search: Search): boolean {
  const [a, b] = search.evidence.firsts.slice(0, 2).map((first) => search.sample(first));
  // A given or interned value is not ours to change.
  if (
    !a ||
    !b ||
    a.value === search.sample(a)?.value ||
    b.value === search.sample(b)?.value ||
    a.recipe.maker.kind === 'value'
  )
    return false;
  let wasAsked = false;
  const value = (): number => ((wasAsked = true), 0);
  for (const sample of [a, b])
    Reflect.defineProperty(Object(sample.value) as object, hashKeyOf(sample.value), { value });
  const areEqual = search.areEqual(a, b);
  const names = [...search.comparing.names];
  return wasAsked ? areEqual === true : names.length > 0 && names.every((name) => /hash/i.test(name));
}

/** Builds random values until two hash alike. */
function findHashCollision(search: Search, plan: SamplePlan, leaves: readonly Place[]): void {
  const { random } = search;
  const randomise = (place: Place): Edit =>
    editOf(
      search,
      plan,
      place,
      typeof place.part === 'number'
        ? random.below(2 ** 16)
        : `${String(place.part)}${random.below(36 ** 6).toString(36)}`,
    );
  const free = leaves.filter((place) => search.sample(plan, randomise(place)));
  const seen = new Map<unknown, Edit[]>();
  for (let left = free.length > 0 ? HASHES_FOR_A_COLLISION : 0; left > 0; left--) {
    const edits = free.map(randomise);
    const sample = search.sample(plan, ...edits);
    const hash = sample && search.hashOf(sample);
    const earlier = hash === undefined ? undefined : seen.get(hash);
    seen.set(hash, edits);
    if (!earlier || earlier.every(({ value }, index) => value === edits[index]?.value)) continue;
    const other = search.sample(plan, ...earlier);
    if (!search.areEqual(other, sample) || collide(search, other, sample, 'collision')) return;
    // The constructor merges these, and so may merge most.
    left /= 2;
  }
}

export function collisionPass(search: Search): void {
  const { scope, hash } = search.contract;
  if (!search.options.reports('collision') || (hash.gives !== 'key' && (scope === 'order' || scope === 'aspect')))
    return;
  const plan = samplePlanOf(search.seeds.ways[0]?.recipes[0] as SamplePlan['seed']);
  const separators = [...new Set([...search.dictionary.separators.slice(0, 6), ...SEPARATORS])];
  const places = search.placesOf(plan).filter(({ path }) => !search.groundOf(plan).slots.isIgnored(path));
  const leaves = places.filter(({ part }) => typeof part === 'string' || typeof part === 'number').slice(0, LEAVES);
  for (const place of places.slice(0, 2 * LEAVES)) {
    const build = (value: Recipe): Sample | undefined => search.sample(plan, editOf(search, plan, place, value));
    const kinds = place.declared ? branchesOf(place.declared.type).filter(({ kind }) => kind !== 'literal') : [];
    const isMixed =
      kinds.length > 1 ||
      kinds.some(
        ({ kind }) =>
          kind === 'unknown' && plan.recipe.maker.kind === 'value' && place.declared?.type.kind !== 'generic',
      );
    // A place that does not count, or in which only digits do, has no collisions of its own.
    const control: Values =
      typeof place.part === 'string' ? [`${place.part}Aa`, `${place.part}Cd`] : [place.part, another(place.part)];
    if (search.areEqual(build(control[0]), build(control[1]))) continue;
    const ofKinds = OF_TWO_KINDS.filter(
      ([, , relation]) => isMixed && (scope !== 'references' || relation === 'alike'),
    );
    for (const [a, b, relation] of [...lookalikes(place, separators), ...ofKinds])
      collide(search, build(a), build(b), relation);
  }
  for (const [index, first] of leaves.entries()) {
    // Fields may be joined in any order, but most often in that of the arguments.
    const others = leaves.length <= 4 ? leaves.filter((leaf) => leaf !== first) : leaves.slice(index + 1, index + 2);
    for (const second of others) tryNeighbours(search, plan, first, second, separators);
  }
  const hasFound = search.evidence.pairsThatAre('collision').length > 0;
  if (!hasFound && hash.appliesTo(search.evidence.firsts[0]?.value) && mayRestOnHash(search))
    findHashCollision(search, plan, leaves);
}
