// Values that are equal by different routes, such as 1000 m and 1 km, must hash alike and tie. This looks for such routes.
import { haveSameType } from '../../../../equality/shape.js';
import { roomAt, within } from '../large-numbers.js';
import type { Place } from '../places.js';
import { present, type Edit, type SamplePlan, type Sample } from '../sample.js';
import { type Mark } from '../marks.js';
import { samplePlanOf, type Ground, type Search } from '../search.js';
import { as, type Variation } from '../variations/variation.js';
import { variationsOf } from '../variations/variations-of.js';

/** The result may well be nonsense, so it counts only where the subject calls it equal to another, or ties them. */
const MADE_TO_MEET: readonly Mark[] = ['made-to-meet'];
const FACTORS = [2, 7, 10, 12, 24, 60, 100, 1000, 1024, 3600];
const WORDS = 8;
const PLACES = 4;
const WAYS = 8;
const MOST_MEETINGS = 24;

function routesFrom(search: Search, plan: SamplePlan, place: Place): Variation[] {
  const { part, declared } = place;
  const { words, numbers } = search.dictionary;
  if (typeof part !== 'number') {
    const declaredOnes = declared
      ? variationsOf(search, plan, place).filter(({ aspect, isMild }) => isMild && aspect === 'the value')
      : [];
    const named = typeof part === 'string' ? words.slice(0, WORDS) : [];
    return as('neighbour', 'the value', [
      ...new Set([...place.peers(), ...declaredOnes.map(({ value }) => value), ...named]),
    ]);
  }
  const own = numbers.slice(0, WORDS);
  const scaled = [...FACTORS, ...own].flatMap((factor) => [part * factor, part / factor]);
  const values = new Set([...scaled, ...[1, ...own].map((offset) => part + offset)]);
  return within(roomAt(search, plan, place), place, as('neighbour', 'the scale', [...values]));
}

function leavesOf(search: Search, plan: SamplePlan): Place[] {
  const { slots } = search.groundOf(plan);
  const isLeaf = ({ part, declared, path }: Place): boolean =>
    (Object(part) !== part || (declared?.type.kind === 'instance' && path.length === 1)) && typeof part !== 'symbol';
  return search
    .placesOf(plan)
    .filter((place) => isLeaf(place) && !slots.isIgnored(place.path))
    .slice(0, PLACES);
}

function rescalings(search: Search, plan: SamplePlan): Sample[] {
  return leavesOf(search, plan).flatMap((place) =>
    present(
      ...routesFrom(search, plan, place)
        .filter(({ value }) => !Object.is(value, place.part))
        .map((route) => search.sample(plan, search.edit(plan, place.path, { ...route, marks: MADE_TO_MEET }))),
    ),
  );
}

/** A value such as 0/0 is equal to everything, and no valid one. */
function isDegenerate(search: Search, sample: Sample): boolean {
  const [a, b] = search.evidence.firsts.filter((first) => search.areEqual(sample, first));
  return search.areEqual(a, b) === false;
}

/** Lets those meet that are equal or tie, though they were changed in different places or come of different ways. */
function meet(search: Search, samples: readonly Sample[]): void {
  let left = MOST_MEETINGS;
  for (const [index, a] of samples.entries()) {
    const first = a.edits.at(-1);
    const isCarry = (b: Sample): boolean =>
      a.seed === b.seed && [first, b.edits.at(-1)].every((edit) => typeof edit?.value === 'number');
    const mayMeet = (b: Sample): boolean => {
      const second = b.edits.at(-1);
      // Arithmetic on two numbers at once is exact only for integers.
      const isExact = !isCarry(b) || (Number.isInteger(first?.value) && Number.isInteger(second?.value));
      return (a.seed !== b.seed || first?.path !== second?.path) && isExact;
    };
    const b = samples.find(
      (other, at) => at > index && mayMeet(other) && (search.areEqual(a, other) || search.signOf(a, other) === 0),
    );
    if (b === undefined || isDegenerate(search, a) || isDegenerate(search, b)) continue;
    // 1 h 60 min may be no valid time, and an order need not tell it from 2 h.
    const marks: Mark[] = [...MADE_TO_MEET, ...(isCarry(b) ? (['unorderable'] as const) : [])];
    search.evidence.examine(present(...[a, b].map((sample) => search.sample({ ...sample, marks }))));
    if (--left === 0) return;
  }
}

/** The first two arguments swapped, as for an undirected edge, and all numbers doubled, as for a fraction. */
export function reworkingPass(search: Search): void {
  for (const seed of search.grounds[0]?.way.recipes ?? []) {
    const plan = samplePlanOf(seed);
    const marks: Mark[] = [...MADE_TO_MEET, 'unorderable'];
    const edit = (aspect: string, index: number, value: unknown): Edit => ({
      path: [index],
      value,
      aspect,
      marks,
      place: 'the arguments',
    });
    const [first, second] = seed.args;
    const doubled = seed.args.flatMap((part, index) =>
      typeof part === 'number' ? edit('a common factor', index, 2 * part) : [],
    );
    const swapped =
      seed.args.length > 1 && haveSameType(first, second)
        ? [edit('the order', 0, second), edit('the order', 1, first)]
        : [];
    const others = [swapped, doubled].map((edits) => (edits.length > 1 ? search.sample(plan, ...edits) : undefined));
    if (others.some(Boolean)) search.evidence.examine(present(search.sample(plan), ...others));
  }
}

export function routePass(search: Search): void {
  const [{ way }, ...others] = search.grounds as [Ground, ...Ground[]];
  const numbersOf = (plan: SamplePlan): Place[] =>
    leavesOf(search, plan).filter(({ part }) => typeof part === 'number');
  for (const plan of way.recipes.slice(0, 2).map(samplePlanOf)) {
    const [leaves, numbers] = [leavesOf(search, plan), numbersOf(plan)];
    if (leaves.length < 2 || numbers.length === 0) continue;
    meet(search, rescalings(search, plan));
    // From zero, an offset shows as well as a factor does: 0 °C is 32 °F.
    const zeros = numbers.map(({ path }) =>
      search.edit(plan, path, { value: 0, aspect: 'the value', marks: MADE_TO_MEET }),
    );
    const zero = numbers.length < leaves.length ? search.sample(plan, ...zeros) : undefined;
    if (zero) meet(search, [zero, ...rescalings(search, zero)]);
  }
  if (others.length === 0) return;
  // One factory may take grams and another kilograms, and a constant may be what a factory gives for 0 or 1.
  const plans = search.grounds.slice(0, WAYS).flatMap((ground) => ground.way.recipes.slice(0, 2).map(samplePlanOf));
  const all = (plan: SamplePlan, value: number): Sample | undefined =>
    numbersOf(plan).some((place) => value > 1 && roomAt(search, plan, place) < value)
      ? undefined
      : search.sample(
          plan,
          ...numbersOf(plan).map(({ path }) =>
            search.edit(plan, path, { value, aspect: 'the value', marks: MADE_TO_MEET }),
          ),
        );
  const scaled = plans.flatMap((plan) =>
    present(...[0, 1, ...(numbersOf(plan).length === 1 ? FACTORS : [])].map((value) => all(plan, value))),
  );
  const texts = (plan: SamplePlan): Sample[] =>
    leavesOf(search, plan)
      .filter(({ part }) => typeof part === 'string')
      .slice(0, 1)
      .flatMap(({ path }) =>
        present(
          ...search.evidence.firsts
            .slice(0, WAYS)
            .flatMap(({ recipe }) => recipe.args.filter((part) => typeof part === 'string').slice(0, 1))
            .map((value) =>
              search.sample(plan, search.edit(plan, path, { value, aspect: 'the value', marks: MADE_TO_MEET })),
            ),
        ),
      );
  meet(search, [...scaled, ...plans.flatMap(texts)]);
}
