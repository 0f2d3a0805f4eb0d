// The last passes: variations on top of variations, first inside the parts that they add, then seeded ones.
import { isObject } from '../../../../errors/misuse.js';
import { startsWith } from '../../recipes/recipe.js';
import { isModest, roomAt, within } from '../large-numbers.js';
import type { Place } from '../places.js';
import { present, type Edit, type SamplePlan, type Sample } from '../sample.js';
import { samplePlanOf, type Search } from '../search.js';
import { KIND } from '../variations/alternatives.js';
import { as, type Variation } from '../variations/variation.js';
import { variationsOf } from '../variations/variations-of.js';
import { varyPlace } from './vary-place.js';

const MOST_LAYERS = 3;
const VARIATIONS_A_PLACE = 5;
/** Choosing takes as long as building this many values. */
const COST_OF_A_ROUND = 40;
const SPECIALS = 4;
const GRID = { rounds: 2, places: 3, values: 3 };

/** Parts that are valid alone need not be so together. */
function combining(search: Search, plan: SamplePlan, place: Place, variation: Variation): Edit {
  const doubts = (variation.marks ?? []).filter((mark) => !['reworded', 'unusual', 'unforeseen'].includes(mark));
  return search.edit(plan, place.path, { ...variation, marks: [...doubts, 'combined'] });
}

/** A sample to build on, if the subject can answer for it. */
function layered(search: Search, plan: SamplePlan, ...edits: Edit[]): Sample | undefined {
  const sample = search.sample(plan, ...edits);
  const isSensible = sample && (search.contract.scope === 'order' || search.areEqual(sample, sample));
  return isSensible && search.exercise(sample, sample) ? sample : undefined;
}

function modestVariations(search: Search, plan: SamplePlan, place: Place): Variation[] {
  return variationsOf(search, plan, place).filter((variation) => isModest(variation, place));
}

/** A short list says nothing about a later element, nor one branch of a union about the parts of another. */
export function growthPass(search: Search): void {
  const plan = samplePlanOf(search.seeds.ways[0]?.recipes[0] as SamplePlan['seed']);
  for (const place of search.placesOf(plan)) {
    const growths = search.isSpent
      ? []
      : variationsOf(search, plan, place).filter(
          ({ value, isMild, relation }) =>
            isObject(value) && isMild && relation !== 'form' && relation !== 'rearrangement',
        );
    for (const growth of growths) {
      // Another branch is as valid as the first, and nothing of it has been varied yet.
      const isBranch = growth.aspect === KIND;
      const edit = isBranch ? search.edit(plan, place.path, growth) : combining(search, plan, place, growth);
      const grown = search.isSpent ? undefined : layered(search, plan, edit);
      for (const inner of grown ? search.placesOf(grown) : []) {
        if (!grown || search.isSpent || !startsWith(inner.path, place.path)) continue;
        const isTelling = ({ relation, isMild }: Variation): boolean =>
          isBranch || inner.part === growth.value || (relation === 'contents' && isMild === true);
        varyPlace(search, grown, inner, modestVariations(search, grown, inner).filter(isTelling));
      }
    }
  }
}

function choicesAt(search: Search, plan: SamplePlan, place: Place): Variation[] {
  const fromRows = place.peers().map((value): Variation => ({ value, relation: 'contents', aspect: undefined }));
  const isUsable = ({ isMild, marks = [] }: Variation): boolean =>
    isMild === true ||
    (search.options.reports('doubtful') && marks.every((mark) => /^(?:reworded|un|outside|void)/.test(mark)));
  return [...fromRows, ...modestVariations(search, plan, place).filter(isUsable)];
}

/** Every combination of a few values in a few places, in which an order or a chain of equalities may go round. */
function tryGrid(search: Search, plan: SamplePlan): void {
  const { random } = search;
  const all = search
    .placesOf(plan)
    .filter(({ part }) => !isObject(part) || part instanceof Date || Array.isArray(part));
  const named = all.filter(({ path, declared }) => search.comparing.names.has(String(declared?.name ?? path.at(-1))));
  let rows: Edit[][] = [[]];
  for (const place of random.some(named.length > 1 ? named : all, GRID.places)) {
    const choices = choicesAt(search, plan, place);
    const isAbsent = ({ value }: Variation): boolean =>
      !value || typeof value === 'symbol' || (Array.isArray(value) && value.length === 0);
    const absent = modestVariations(search, plan, place)
      .filter((one) => isAbsent(one) && typeof one.value !== 'string' && one.value !== 0 && !one.marks?.length)
      .slice(0, 1);
    const chosen = new Set([...absent, ...random.some(choices, GRID.values - 1)]);
    const edits = [...chosen].slice(0, GRID.values - 1).map((variation) => combining(search, plan, place, variation));
    rows = rows.flatMap((row) => [row, ...edits.map((edit) => [...row, edit])]);
  }
  const plans = present(...rows.map((edits) => layered(search, plan, ...edits)));
  search.evidence.examine(present(...plans.map((one) => search.sample(one))));
}

/** A value that the source names may take a branch of its own, in which the other arguments must count too. */
function trySpecials(search: Search, plan: SamplePlan): void {
  const numbers = [0, ...search.dictionary.numbers.slice(0, SPECIALS).flatMap((number) => [number, -number])];
  const places = search
    .placesOf(plan)
    .filter(({ part }) => !isObject(part))
    .slice(0, SPECIALS + 2);
  const choices = places.map((place) => choicesAt(search, plan, place)[0]);
  for (const place of places.filter(({ part }) => typeof part === 'number')) {
    for (const variation of within(roomAt(search, plan, place), place, as('neighbour', 'the value', numbers))) {
      const special = combining(search, plan, place, variation);
      const others = places.flatMap((other, index) =>
        other !== place && choices[index] ? [[combining(search, plan, other, choices[index])]] : [],
      );
      const plans = present(...[[], ...others].map((edits) => layered(search, plan, special, ...edits)));
      if (plans.length > 1) search.evidence.examine(present(...plans.map((one) => search.sample(one))));
    }
  }
}

function randomBase(search: Search): SamplePlan | undefined {
  const { random, evidence } = search;
  let plan: SamplePlan | undefined = random.pick(evidence.firsts);
  for (let layers = 1 + random.below(MOST_LAYERS); plan && layers > 0; layers--) {
    const place = random.pick(search.placesOf(plan));
    const variation = place && random.pick(choicesAt(search, plan, place));
    plan = (variation && layered(search, plan, combining(search, plan, place, variation))) ?? plan;
  }
  return plan?.edits.length === 0 ? undefined : plan;
}

/** Spends what is left of the budget. Two places vary in each trial, so that an order can go round in a circle. */
export function combinationPass(search: Search): void {
  const { random, evidence, seeds } = search;
  const rounds =
    seeds.origin === 'declared' ? GRID.rounds * (search.contract.order ? 4 : search.contract.isOwn ? 1 : 2) : 0;
  for (let round = 0; round < rounds; round++)
    search.free(() =>
      tryGrid(search, evidence.firsts[round % 2] ?? samplePlanOf(seeds.ways[0]?.recipes[0] as SamplePlan['seed'])),
    );
  if (rounds > 0 && evidence.firsts[0]) search.free(() => trySpecials(search, evidence.firsts[0] as SamplePlan));
  while (!search.isSpent) {
    search.spend(COST_OF_A_ROUND);
    const plan = randomBase(search);
    let earlier: Sample[] = [];
    for (const place of plan ? random.some(search.placesOf(plan), 2) : []) {
      const all = modestVariations(search, plan as SamplePlan, place);
      const chosen = new Set([
        ...random.some(
          all.filter(({ isMild }) => isMild),
          2,
        ),
        ...random.some(all, VARIATIONS_A_PLACE),
      ]);
      const others = search.free(() => present(...earlier.map((sample) => search.sample(sample))));
      earlier = varyPlace(search, plan as SamplePlan, place, [...chosen], others);
    }
  }
}
