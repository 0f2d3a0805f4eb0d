// The first pass, which makes nothing up: each first recipe, its copy, and its crossings with the other rows.
import { isObject } from '../../../../errors/misuse.js';
import { HashMap } from '../../../../collections/hash-map.js';
import { buildPart } from '../../recipes/build.js';
import { givenMaker } from '../../recipes/maker.js';
import { codeOf } from '../../recipes/print.js';
import { ABSENT, Call, partAt, withPartAt, type RecipePath, type Recipe } from '../../recipes/recipe.js';
import { originalOf } from '../../recipes/rows.js';
import { isSealedValue, standIn } from '../../recipes/stand-in.js';
import { publicEqualsKey } from '../../../subject/own-methods.js';
import { ask, valueOf } from '../../../subject/watchdog.js';
import type { Prediction } from '../evidence.js';
import { present, type Pair, type SamplePlan, type Sample } from '../sample.js';
import { samplePlanOf, type Ground, type Search } from '../search.js';
import type { Slot } from '../slots.js';

/** With many rows, each is crossed with this many of the next. */
const DONOR_ROWS = 3;
/** All samples of a trial meet, so those of a wide record are split. */
const CROSSINGS_A_TRIAL = 40;
const FOREIGNERS = [null, undefined, {}, 0, '', 'text', true];

/** The recipe with one slot taken from other rows. */
export function crossings(search: Search, seed: Call, slot: Slot): Sample[] {
  const plan = samplePlanOf(seed);
  const { way, slots } = search.groundOf(plan);
  const row = way.recipes.indexOf(seed);
  const index = slot.path[0] as number;
  const { length } = seed.args;
  const samples: (Sample | undefined)[] = [];
  for (let offset = 1; offset < way.recipes.length && samples.length < DONOR_ROWS; offset++) {
    const donor = way.recipes[(row + offset) % way.recipes.length] as Call;
    const value = partAt(donor, slot.path);
    // Rows of different lengths are crossed only where that leaves no gap.
    const leavesGap = index > length || (value === ABSENT && slot.path.length === 1 && index < length - 1);
    if (leavesGap || !slots.differAt(slot, seed, donor)) continue;
    samples.push(search.sample(plan, search.edit(plan, slot.path, { value, aspect: undefined })));
  }
  return present(...samples);
}

function sharing(value: unknown, code: Recipe): Call {
  return new Call(
    givenMaker(
      () => value,
      () => codeOf(code),
    ),
  );
}

/** Builds pairs that share all arguments but one, to see whose copy makes them disagree. */
export function blame(search: Search, pair: Pair): void {
  const { a, b, isEqual } = pair;
  if (isEqual !== false && search.evidence.soundHash(a) === search.evidence.soundHash(b)) return;
  const { recipe } = a;
  const args = valueOf(ask('maker', () => recipe.args.map(buildPart), a)) as unknown[] | undefined;
  const shared = new Call(
    recipe.maker,
    recipe.args.map((part, index) => sharing(args?.[index], part)),
    recipe.steps,
  );
  const disagrees = (path?: RecipePath): boolean => {
    const [index = 0, key] = path ?? [];
    const fresh = path && valueOf(ask('maker', () => buildPart(partAt(recipe, path)), a));
    const whole = key === undefined ? fresh : withPartAt(args?.[index as number], [key], fresh);
    const other = path ? withPartAt(shared, [index], sharing(whole, undefined)) : shared;
    const [x, y] = [shared, other].map((call) => search.sample({ ...a, recipe: call }));
    return isEqual === false ? search.areEqual(x, y) === false : !!x && !!y && search.hashOf(x) !== search.hashOf(y);
  };
  const { slots } = search.groundOf(a);
  const places = [...slots.all.map(({ path }) => path), ...recipe.args.map((_, index) => [index])];
  const culprit = disagrees() ? undefined : places.find((path) => isObject(partAt(recipe, path)) && disagrees(path));
  pair.blame = culprit ? slots.placeOf(recipe, culprit) : disagrees() ? '' : undefined;
}

/** Two builds of one plan, in a trial of their own. */
export function tryTwins(search: Search, plan: SamplePlan): void {
  const [a, b] = [search.sample(plan), search.sample(plan)];
  if (!a || !b) return;
  search.evidence.examine([a, b], [[a, b, 'copy']]);
  blame(search, search.evidence.pairs.at(-1) as Pair);
}

/** A value that cannot be copied gets two stand-ins, which are equal by their contents alone. */
function tryStandIns(search: Search, seed: Call, slot: Slot): void {
  const part = partAt(seed, slot.path);
  const value = originalOf(part);
  if (
    slot.isIgnored ||
    !isSealedValue(value) ||
    valueOf(ask('maker', () => buildPart(part), samplePlanOf(seed))) !== value
  )
    return;
  const plan = samplePlanOf(seed);
  // A frozen value may be the only one of its kind, as the member of an enum is.
  const marks = Object.isFrozen(value) ? (['undeclared'] as const) : [];
  const withStandIn = (object: object): Sample | undefined =>
    search.sample(plan, search.edit(plan, slot.path, { value: sharing(object, part), aspect: undefined, marks }));
  const one = standIn(value);
  const [a, again, b] = [one, one, standIn(value)].map(withStandIn);
  if (!a || !b || search.areEqual(a, again) !== true || search.areEqual(a, b) !== false) return;
  search.evidence.pairs.push({ a, b, relation: 'copy', isEqual: false, isEqualBack: false, blame: slot.name });
}

export function tryForeigners(search: Search, sample: Sample): void {
  const key = search.contract.isOwn ? publicEqualsKey(sample.value) : undefined;
  const primitives = sample.recipe.args.filter((part) => Object(part) !== part);
  const { admitsForeign = () => true } = search.options;
  for (const foreign of key === undefined ? [] : [...FOREIGNERS, ...primitives].filter(admitsForeign)) {
    const method = (): unknown =>
      (sample.value as Record<string, (other: unknown) => unknown>)[key as string]?.(foreign);
    search.evidence.foreigners.push({ sample, foreign, answer: ask('equals', method, sample) });
  }
}

/** Rows that differ only in ignored parts belong together. */
function groupsOfRows({ way, slots }: Ground): Map<Call, number> {
  const counted = slots.all.filter(({ isIgnored }) => !isIgnored);
  const groups = new HashMap<unknown, number>();
  const groupOf = (seed: Call): number =>
    groups.getOrInsert(
      counted.map((slot) => slots.valueAt(seed, slot)),
      groups.size,
    );
  return new Map(way.recipes.map((seed) => [seed, groupOf(seed)]));
}

export function firstPass(search: Search): void {
  const { evidence, grounds } = search;
  const [first] = grounds as [Ground];
  const mixed: SamplePlan[] = [];
  evidence.slots = first.slots.all;
  for (const { way, slots } of grounds) {
    for (const [row, seed] of way.recipes.entries()) {
      const [base, twin] = [search.sample(samplePlanOf(seed)), search.sample(samplePlanOf(seed))];
      if (!base || !twin) continue;
      const crossed = slots.all.flatMap((slot) => crossings(search, seed, slot));
      const at = evidence.pairs.length;
      for (let start = 0; start === 0 || start < crossed.length; start += CROSSINGS_A_TRIAL) {
        const some = crossed.slice(start, start + CROSSINGS_A_TRIAL);
        evidence.examine(
          [base, twin, ...some],
          [[base, twin, 'copy'], ...some.map((one): Prediction => [base, one, 'crossed'])],
        );
      }
      evidence.firsts.push(base);
      blame(search, evidence.pairs[at] as Pair);
      tryForeigners(search, base);
      if (row < DONOR_ROWS && way === first.way) mixed.push(...crossed.slice(0, CROSSINGS_A_TRIAL));
    }
  }
  // The values of all ways meet.
  const samples = present(...[...evidence.firsts, ...mixed].map((plan) => search.sample(plan)));
  const groups = groupsOfRows(first);
  evidence.examine(samples).groups = samples.map(({ recipe }) => groups.get(recipe));
  if (search.seeds.origin === 'rows')
    for (const slot of first.slots.all) tryStandIns(search, first.way.recipes[0] as Call, slot);
}

export function groupPass(search: Search): void {
  const groups = search.seeds.ways.map(({ recipes }) =>
    present(...recipes.map((seed) => search.sample(samplePlanOf(seed)))),
  );
  const { evidence } = search;
  evidence.examine(groups.flat()).groups = groups.flatMap((group, index) => group.map(() => index));
  evidence.firsts.push(...groups.flat());
  for (const [sample] of groups) tryForeigners(search, sample as Sample);
}
