// The last pass: seeded variations on top of variations.
import { isModest } from '../large-numbers.js';
import type { Place } from '../places.js';
import { present, type Edit, type SamplePlan, type Sample } from '../sample.js';
import type { Search } from '../search.js';
import type { Variation } from '../variations/variation.js';
import { variationsOf } from '../variations/variations-of.js';
import { varyPlace } from './vary-place.js';
import { has } from '../marks.js';

const MOST_LAYERS = 3;
const VARIATIONS_A_PLACE = 5;
/** Choosing takes as long as building this many values. */
const COST_OF_A_ROUND = 40;

/** Parts that are valid alone need not be so together. */
function combining(search: Search, plan: SamplePlan, place: Place, variation: Variation): Edit {
  const doubts = (variation.marks ?? []).filter((mark) => !has(mark, 'covered-by-combining'));
  return search.edit(plan, place.path, { ...variation, marks: [...doubts, 'untried-together'] });
}

/** A sample to build on, if the subject can answer for it. */
function layered(search: Search, below: Sample, edit: Edit): Sample | undefined {
  const sample = search.sample(below, edit);
  if (sample === undefined) return undefined;
  // A comparator that does not notice a changed text may have given up on it.
  const isSensible =
    search.contract.scope === 'order'
      ? typeof edit.value !== 'string' || search.signOf(below, sample) !== 0
      : search.areEqual(sample, sample);
  return isSensible && search.exercise(sample, sample) ? sample : undefined;
}

function modestVariations(search: Search, plan: SamplePlan, place: Place): Variation[] {
  return variationsOf(search, plan, place).filter((variation) => isModest(variation, place));
}

function choicesAt(search: Search, plan: SamplePlan, place: Place): Variation[] {
  const fromRows = place.peers().map((value): Variation => ({ value, relation: 'contents', aspect: undefined }));
  const isUsable = ({ isMild, marks = [] }: Variation): boolean =>
    isMild === true || (search.options.reports('doubtful') && marks.every((mark) => has(mark, 'combined-if-thorough')));
  return [...fromRows, ...modestVariations(search, plan, place).filter(isUsable)];
}

function randomBase(search: Search): SamplePlan | undefined {
  const { random, evidence } = search;
  let plan: Sample | undefined = random.pick(evidence.firsts);
  for (let layers = 1 + random.below(MOST_LAYERS); plan && layers > 0; layers--) {
    const place = random.pick(search.placesOf(plan));
    const variation = place && random.pick(choicesAt(search, plan, place));
    plan = (variation && layered(search, plan, combining(search, plan, place, variation))) ?? plan;
  }
  return plan?.edits.length === 0 ? undefined : plan;
}

/** Spends what is left of the budget. Two places vary in each trial, so that an order can go round in a circle. */
export function combinationPass(search: Search): void {
  const { random } = search;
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
        ...all.filter(({ showsFormat }) => showsFormat),
      ]);
      const others = search.free(() => present(...earlier.map((sample) => search.sample(sample))));
      earlier = varyPlace(search, plan as SamplePlan, place, [...chosen], others);
    }
  }
}
