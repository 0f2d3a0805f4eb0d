import type { Family } from '../../equality/family.js';
import { shapeOf } from '../../equality/shape.js';
import { classesNamed, named } from '../view-parts.js';

/** What `$state` and `$derived` compile to. */
interface Cell {
  readonly v: unknown;
  /** When it was last written. */
  readonly wv: number;
  readonly fn?: () => unknown;
  readonly deps?: readonly Cell[] | null;
}

/** A derived cell holds a symbol until it has first run. */
function isUpToDate({ v, wv, fn, deps }: Cell): boolean {
  if (fn === undefined) return true;
  return typeof v !== 'symbol' && (deps ?? []).every((source) => source.wv <= wv && isUpToDate(source));
}

/** The cells behind the runes of Svelte 5, by their current values. */
export const svelteRunes: Family = {
  isMarked: (value) => 'wv' in value,
  view(value) {
    if (!('v' in value && 'reactions' in value && 'equals' in value)) return undefined;
    const cell = value as unknown as Cell;
    return named(cell.fn ? '$derived' : '$state', { value: isUpToDate(cell) ? cell.v : cell.fn?.() });
  },
};

const isOwnClass = classesNamed(/^Svelte(?:Map|Set|Date|URL|URLSearchParams)$/);

/** These keep their contents in the built-in that they extend, and only versions in their private fields. */
export const svelteCollections: Family = {
  view(value) {
    const { base, classes } = shapeOf(value);
    return base && classes.some(isOwnClass) ? { contents: value, isOwnClass, defers: true } : undefined;
  },
};
