// Every variation of every place of the first recipes, one at a time.
import { MAX_NODES } from '../../recipes/recipe.js';
import { isModest, roomAt, within } from '../large-numbers.js';
import type { Place } from '../places.js';
import type { SamplePlan, Sample } from '../sample.js';
import { samplePlanOf, type Search } from '../search.js';
import { toleranceEdges } from '../variations/tolerance.js';
import { forGenerated, variationsOf } from '../variations/variations-of.js';
import { crossings } from './first-values.js';
import { varyPlace } from './vary-place.js';

/** The rows after these are crossed with others, but not varied. */
const VARIED_ROWS = 20;
/** Of the first way, this many arguments and options are varied in full, whatever the budget. */
const FREE_SLOTS = 24;
const FREE_WAYS = 3;

export function explorePlace(search: Search, plan: SamplePlan, place: Place): void {
  const { slots } = search.groundOf(plan);
  const { path } = place;
  const room = roomAt(search, plan, place);
  const sampleWith = (value: unknown): Sample | undefined =>
    isModest({ value }, place, room)
      ? search.sample(plan, search.edit(plan, path, { value, aspect: 'a small step' }))
      : undefined;
  const probe = (a: unknown, b: unknown): boolean | undefined => search.areEqual(sampleWith(a), sampleWith(b));
  const found = slots.isIgnored(path) ? [] : search.free(() => toleranceEdges(place.part, probe));
  // Where an order ties a small step, it has a tolerance, and not just rounding errors.
  const edges = search.contract.scope === 'order' ? found.map((edge) => ({ ...edge, marks: [] })) : found;
  const variations = within(room, place, variationsOf(search, plan, place));
  const slot = plan.edits.length === 0 ? slots.around(path) : undefined;
  const crossed = slot ? search.free(() => crossings(search, plan.seed, slot)) : [];
  varyPlace(
    search,
    plan,
    place,
    [...variations, ...(search.seeds.origin === 'generated' ? forGenerated(edges) : edges)],
    crossed,
  );
}

/** With one mild change, which is enough to see whether a place counts at all. */
export function touchPlace(search: Search, plan: SamplePlan, place: Place): void {
  const mild = variationsOf(search, plan, place).filter(({ isMild, relation }) => isMild && relation === 'contents');
  if (mild.length > 0) search.free(() => varyPlace(search, plan, place, mild.slice(0, 3)));
}

/** The arguments and options themselves are always varied. What lies deeper is varied in full while the budget lasts. */
export function placePass(search: Search): void {
  const later: [SamplePlan, Place, isFirst: boolean][] = [];
  for (const [index, { way, slots }] of search.grounds.entries()) {
    for (const [row, seed] of way.recipes.slice(0, index === 0 ? VARIED_ROWS : 1).entries()) {
      const plan = samplePlanOf(seed);
      // The keys that the source names come first.
      const isUnnamed = ({ path }: Place): number =>
        Number(path.some((key) => typeof key === 'string' && !search.clues.names.has(key)));
      const places = search.placesOf(plan);
      if (index + row === 0 && places.length >= MAX_NODES)
        search.evidence.untried.push(`A value has more than ${MAX_NODES} parts, and the others were not varied.`);
      // Where one value takes many calls, the later rows are left to the budget.
      let free = index < FREE_WAYS && (row === 0 || !search.isCostly) ? FREE_SLOTS : 0;
      for (const place of places.length > FREE_SLOTS
        ? places.toSorted((a, b) => isUnnamed(a) - isUnnamed(b))
        : places) {
        const isSlot = place.path.length <= (slots.around(place.path)?.path.length ?? 1);
        if (isSlot && free-- > 0) search.free(() => explorePlace(search, plan, place));
        else later.push([plan, place, row === 0]);
      }
    }
  }
  // One row is searched to its leaves before the next is, since the rows are much alike.
  for (const [plan, place, isFirst] of later) {
    if (!search.isSpent) explorePlace(search, plan, place);
    else if (isFirst && search.seeds.origin === 'declared') touchPlace(search, plan, place);
  }
}
