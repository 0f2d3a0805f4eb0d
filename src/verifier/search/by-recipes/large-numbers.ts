// A number may be a size or a count, and a large one would then fill the memory or never return.
import { allParts, stateOf } from '../recipes/state.js';
import type { Place } from './places.js';
import type { SamplePlan } from './sample.js';
import type { Search } from './search.js';
import type { Variation } from './variations/variation.js';

/** A number may grow by this much, whatever it counts. */
const MODEST = 16;
/** No loop or list of this size does harm: with a loop in the source that counts, and without one. */
const BEARABLE = { counted: 2 ** 12, uncounted: 2 ** 20 };

export function isModest({ value }: Pick<Variation, 'value'>, { part }: Place, room = MODEST): boolean {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return !isNumber || typeof part !== typeof value || !(Math.abs(Number(value)) > Math.abs(Number(part)) + room);
}

function sizeOf(value: unknown): number {
  const parts = [...allParts(stateOf(value))];
  return parts.reduce(
    (size, [, { label }]) => size + (typeof label === 'string' ? label.length >> 3 : 0),
    parts.length,
  );
}

/**
 * How much the number in a place may grow. It stays small where the value grows with it. It may be huge only where the
 * source cuts numbers down, and has no loop that counts.
 */
export function roomAt(search: Search, plan: SamplePlan, { part, path }: Place): number {
  if (typeof part !== 'number' && typeof part !== 'bigint') return Infinity;
  const value = typeof part === 'bigint' ? part + BigInt(MODEST) : part + MODEST;
  const larger = search.edit(plan, path, { value, aspect: 'the size', marks: ['may-be-out-of-range'] });
  const [before, after] = search.free(() => [search.sample(plan), search.sample(plan, larger)]);
  if (before && after && sizeOf(after.value) > sizeOf(before.value) + 1) return MODEST;
  if (search.clues.counts) return BEARABLE.counted;
  return typeof part === 'bigint' || search.comparing.narrows ? Infinity : BEARABLE.uncounted;
}

/** What another row holds is the user's own choice. */
export function within(room: number, place: Place, variations: readonly Variation[]): Variation[] {
  return variations.filter((variation) => variation.aspect === undefined || isModest(variation, place, room));
}
