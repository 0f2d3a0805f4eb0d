import { timeOf } from '../methods/watchdog.js';
import type { Sample } from '../sample.js';
import type { Place } from './places.js';
import type { Search } from './search.js';
import { UNUSUAL, type Variation } from './variations/variation.js';

const RUNGS = [2 ** 8, 2 ** 12, 2 ** 16, 2 ** 20];
/** Far more than a call of constant cost takes, and far less than a million steps. */
const NOTICEABLE_MILLISECONDS = 0.25;
const MODEST = 256;

/** Whether the number is a size or a count, so that a large one would fill the memory or never return. */
function isSize(search: Search, base: Sample, { steps, part }: Place): boolean {
  const costOf = (step: number): number => {
    const value = typeof part === 'bigint' ? part + BigInt(step) : (part as number) + step;
    const edit = search.edit(steps, { ...UNUSUAL, value, aspect: 'the size' });
    return timeOf(() => {
      const [a, b] = [search.vary(base, edit), search.vary(base, edit)];
      if (a && b) search.exercise(a, b);
    });
  };
  return search.budget.free(() => {
    const limit = NOTICEABLE_MILLISECONDS + 4 * Math.min(costOf(0), costOf(0));
    // A pause of the machine does not hit five runs in a row.
    return RUNGS.some((step) => [1, 2, 3, 4, 5].every(() => costOf(step) > limit));
  });
}

export function isModest({ value }: Pick<Variation, 'value'>, { part }: Place): boolean {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return !isNumber || typeof part !== typeof value || !(Number(value) > Number(part) + MODEST);
}

export function withoutRuinous(search: Search, base: Sample, place: Place, variations: Variation[]): Variation[] {
  const modest = variations.filter((variation) => variation.aspect === undefined || isModest(variation, place));
  return modest.length < variations.length && isSize(search, base, place) ? modest : variations;
}
