// The last pass: variations on top of variations, first those that make a collection grow, then seeded ones.
import { startsWith } from '../inputs/structure.js';
import { LAWS_OF_VALID_VALUES, type Sample } from '../sample.js';
import { LAW_NAMES } from '../verdict.js';
import { isModest } from './large-numbers.js';
import { placesOf } from './place-pass.js';
import type { Place } from './places.js';
import type { Search } from './search.js';
import { grownList, grownRecord } from './variations/collections.js';
import type { Variation } from './variations/variation.js';
import { variationsOf } from './variations/variations-of.js';
import { varyPlace } from './vary-place.js';

const MOST_LAYERS = 3;
const VARIATIONS_A_PLACE = 5;
/** Choosing takes as long as building this many values. */
const COST_OF_A_ROUND = 40;

/**
 * A sample to build on. Parts that are valid alone need not be so together, so by default it answers only to the
 * laws that hold for any value.
 */
function layered(search: Search, base: Sample, place: Place, variation: Variation): Sample | undefined {
  const isDoubtful = variation.doubts === LAW_NAMES || (variation.doubts?.includes('symmetric') ?? false);
  if (isDoubtful && !search.settings.thorough) return undefined;
  const edit = search.edit(place.steps, {
    ...variation,
    damage: undefined,
    doubts: isDoubtful ? LAW_NAMES : LAWS_OF_VALID_VALUES,
  });
  const [trial, sample] = [search.vary(base, edit), search.vary(base, edit)];
  return trial && search.areEqual(trial, trial) && search.exercise(trial, trial) ? sample : undefined;
}

function modestVariations(search: Search, place: Place): Variation[] {
  return variationsOf(place, search).filter((variation) => isModest(variation, place));
}

/** Rows of short lists say nothing about a later element, and records of one key nothing about the order of keys. */
export function growthPass(search: Search): void {
  const [base] = search.bases;
  for (const place of base ? placesOf(search, base) : []) {
    const [growth] = [...grownList(place), ...grownRecord(place)];
    const grown = base && growth && !search.budget.isSpent ? layered(search, base, place, growth) : undefined;
    for (const inner of grown ? placesOf(search, grown) : []) {
      if (!grown || search.budget.isSpent || !startsWith(inner.steps, place.steps)) continue;
      const isTelling = ({ relation, isMild }: Variation): boolean =>
        inner.part === growth?.value || (relation === 'contents' && isMild === true);
      const varied = varyPlace(search, grown, inner, modestVariations(search, inner).filter(isTelling));
      search.trials.families.push([grown, ...varied.map(([sample]) => sample)]);
    }
  }
}

function randomBase(search: Search): Sample | undefined {
  const { budget, settings, bases } = search;
  let base = budget.pick(bases);
  for (let layers = 1 + budget.below(MOST_LAYERS); base && layers > 0; layers--) {
    const place = budget.pick(placesOf(search, base));
    if (place === undefined) return undefined;
    const fromRows = place.peers().map((value): Variation => ({ value, relation: 'contents', isMild: true }));
    const isUsable = ({ isMild, absence, exempt }: Variation): boolean =>
      isMild === true || absence === 'allowed' || (settings.thorough && (!exempt || absence !== undefined));
    const variation = budget.pick([...fromRows, ...modestVariations(search, place).filter(isUsable)]);
    base = (variation && layered(search, base, place, variation)) ?? base;
  }
  return base?.recipe?.edits.length === 0 ? undefined : base;
}

/** Spends what is left of the budget. Two places vary in each family, so that an order can go round in a circle. */
export function randomPass(search: Search): void {
  const { budget } = search;
  while (!budget.isSpent) {
    budget.spend(COST_OF_A_ROUND);
    const base = randomBase(search);
    if (base === undefined) continue;
    const varied = budget.some(placesOf(search, base), 2).flatMap((place) => {
      const all = modestVariations(search, place);
      const mild = all.filter(({ isMild }) => isMild);
      return varyPlace(search, base, place, [
        ...new Set([...budget.some(mild, 2), ...budget.some(all, VARIATIONS_A_PLACE)]),
      ]);
    });
    search.trials.families.push([base, ...varied.map(([sample]) => sample)]);
  }
}
