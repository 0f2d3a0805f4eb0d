// Values that are equal by different routes, such as 1000 m and 1 km, must hash alike. This pass looks for such routes.
import { haveSameType } from '../../equality/shape.js';
import { rowOf } from '../inputs/build.js';
import { allBut, editsOf, present, type Edit, type Recipe, type Sample } from '../sample.js';
import { withoutRuinous } from './large-numbers.js';
import { placesOf } from './place-pass.js';
import type { Place } from './places.js';
import type { Search } from './search.js';
import { as, UNUSUAL, type Variation } from './variations/variation.js';

/** The result may well be nonsense, so it counts only where the type calls it equal to another. */
const ONLY_IF_EQUAL = { ...UNUSUAL, exempt: allBut('equal-hashes') };
const FACTORS = [2, 10, 12, 24, 60, 100, 1000, 1024];
const WORDS = 8;
const PLACES = 4;

function routesFrom(search: Search, base: Sample, place: Place): Variation[] {
  const { part } = place;
  const { words, numbers } = search.dictionary;
  if (typeof part !== 'number') {
    return as('neighbour', 'the value', [
      ...new Set([...place.peers(), ...(typeof part === 'string' ? words.slice(0, WORDS) : [])]),
    ]);
  }
  const own = numbers.slice(0, WORDS);
  const scaled = [...FACTORS, ...own].flatMap((factor) => [part * factor, part / factor]);
  const values = new Set([...scaled, ...[1, ...own].map((offset) => part + offset)]);
  return withoutRuinous(search, base, place, as('neighbour', 'the scale', [...values]));
}

/** Arithmetic on two numbers at once is exact only for integers. */
function mayMeet(a: Sample, b: Sample): boolean {
  const [first, second] = [editsOf(a).at(-1), editsOf(b).at(-1)] as [Edit, Edit];
  const areNumbers = typeof first.value === 'number' && typeof second.value === 'number';
  return (
    first.steps !== second.steps && (!areNumbers || (Number.isInteger(first.value) && Number.isInteger(second.value)))
  );
}

/** A value such as 0/0 is equal to everything, and no valid one. */
function isDegenerate(search: Search, sample: Sample): boolean {
  const [a, b] = search.bases.filter((base) => search.areEqual(sample, base));
  return search.areEqual(a, b) === false;
}

function meet(search: Search, base: Sample, places: readonly Place[]): void {
  const samples = places.flatMap((place) =>
    present(
      ...routesFrom(search, base, place)
        .filter(({ value }) => !Object.is(value, place.part))
        .map((route) => search.vary(base, search.edit(place.steps, { ...route, ...ONLY_IF_EQUAL }))),
    ),
  );
  for (const [index, a] of samples.entries()) {
    const b = samples.find((other, at) => at > index && mayMeet(a, other) && search.areEqual(a, other));
    if (b && !isDegenerate(search, a)) search.trials.families.push([a, b]);
    else if (editsOf(base).length > 0 && !isDegenerate(search, base) && search.areEqual(base, a))
      search.trials.families.push([base, a]);
  }
}

/** The first two arguments swapped, as for an undirected edge, and all numbers doubled, as for a fraction. */
function reworked(search: Search, base: Sample): Sample[] {
  const row = rowOf(search.table, base.recipe as Recipe);
  const edit = (aspect: string, index: number, value: unknown): Edit => ({
    ...search.edit([index], { value, aspect, ...ONLY_IF_EQUAL }),
    place: 'the arguments',
  });
  const doubled = row.flatMap((value, index) =>
    typeof value === 'number' ? [edit('a common factor', index, 2 * value)] : [],
  );
  return present(
    row.length > 1 && haveSameType(row[0], row[1])
      ? search.vary(base, edit('the order', 0, row[1]), edit('the order', 1, row[0]))
      : undefined,
    doubled.length > 1 ? search.vary(base, ...doubled) : undefined,
  );
}

export function reworkingPass(search: Search): void {
  for (const base of search.bases) search.trials.families.push([base, ...reworked(search, base)]);
}

export function meetingPass(search: Search): void {
  for (const base of search.bases.slice(0, 2)) {
    const leavesOf = (sample: Sample): Place[] =>
      placesOf(search, sample)
        .filter(({ part, steps }) => Object(part) !== part && !search.slots.isIgnored(steps))
        .slice(0, PLACES);
    const leaves = leavesOf(base);
    const numbers = leaves.filter(({ part }) => typeof part === 'number');
    if (leaves.length < 2 || numbers.length === 0) continue;
    meet(search, base, leaves);
    // From zero, an offset shows as well as a factor does: 0 °C is 32 °F.
    const zeros = numbers.map(({ steps }) => search.edit(steps, { value: 0, aspect: 'the value', ...ONLY_IF_EQUAL }));
    const zero = numbers.length < leaves.length ? search.vary(base, ...zeros) : undefined;
    if (zero) meet(search, zero, leavesOf(zero));
  }
}
