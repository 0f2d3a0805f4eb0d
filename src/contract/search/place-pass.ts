// The second pass: every variation of every place of the rows, one at a time.
import { rowOf } from '../inputs/build.js';
import { LAWS_OF_VALID_VALUES, type Pair, type Recipe, type Sample, type SlotTrial } from '../sample.js';
import { withoutRuinous } from './large-numbers.js';
import type { Place } from './places.js';
import type { Search } from './search.js';
import { toleranceEdges } from './tolerance-probe.js';
import { variationsOf } from './variations/variations-of.js';
import { varyPlace, type Varied } from './vary-place.js';

/** Later rows are only crossed. */
const VARIED_ROWS = 20;

export function placesOf(search: Search, sample: Sample): Place[] {
  return search.places.of(rowOf(search.table, sample.recipe as Recipe));
}

/** A path in `ignored` lies inside a slot, and needs a trial of its own. */
function noteIgnored(search: Search, base: Sample, { steps }: Place, varied: readonly Varied[]): void {
  const others = varied.filter(([, { relation, isMild }]) => relation === 'contents' && isMild).slice(0, 2);
  const fromRows = others.map(([sample]): Pair => [base, sample]);
  search.trials.slots.push({ slot: search.slots.namesOf(steps).place, isIgnored: true, fromRows, varied: [] });
}

function explore(search: Search, base: Sample, place: Place): void {
  const { slots, trials, budget } = search;
  const { steps } = place;
  const isIgnored = slots.isIgnored(steps);
  const sampleWith = (value: unknown): Sample | undefined =>
    search.vary(base, search.edit(steps, { value, aspect: 'a small step' }));
  const edges = isIgnored
    ? []
    : budget.free(() => toleranceEdges(place.part, (a, b) => search.areEqual(sampleWith(a), sampleWith(b))));
  const variations = withoutRuinous(search, base, place, variationsOf(place, search));
  const exempt = search.isGenerated && { exempt: LAWS_OF_VALID_VALUES };
  const varied = varyPlace(search, base, place, [...variations, ...edges.map((edge) => ({ ...edge, ...exempt }))]);

  const slot = slots.around(steps);
  const trial: SlotTrial | undefined = slot && trials.slots[slots.all.indexOf(slot)];
  const crossed = trial?.fromRows.filter(([from]) => from === base).map(([, sample]) => sample) ?? [];
  trials.families.push([base, ...crossed, ...varied.map(([sample]) => sample)]);
  trial?.varied.push(...varied.filter(([sample]) => !sample.doubts).map(([sample]): Pair => [base, sample]));
  if (isIgnored && slot?.isIgnored === false) noteIgnored(search, base, place, varied);
}

/** The arguments and options themselves are always varied. What lies deeper is, while the budget lasts. */
export function placePass(search: Search): void {
  const work = search.bases
    .slice(0, VARIED_ROWS)
    .flatMap((base) => placesOf(search, base).map((place) => ({ base, place })));
  const depthOf = ({ steps }: Place): number =>
    Math.max(steps.length - (search.slots.around(steps)?.steps.length ?? 1), 0);
  // One row is searched to its leaves before the next is, since the rows are much alike.
  for (const { base, place } of work) if (depthOf(place) === 0) search.budget.free(() => explore(search, base, place));
  for (const { base, place } of work) if (depthOf(place) > 0 && !search.budget.isSpent) explore(search, base, place);
}
