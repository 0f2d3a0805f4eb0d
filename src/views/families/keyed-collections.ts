import { isContainer } from '../../equality/equatable-protocol.js';
import type { Family } from '../../equality/family.js';
import { ownValue } from '../../equality/hidden-state.js';
import { prototypesOf } from '../../equality/shape.js';
import { constructorName, named } from '../view-parts.js';

const tagOf = (prototype: object): string => String(ownValue(prototype, Symbol.toStringTag));
const isOwnClass = (prototype: object): boolean => /^Hash(?:Map|Set)$/.test(tagOf(prototype));

/** Our HashMap and HashSet, of any copy of the package, by their entries and not by their tables. */
export const keyedCollections: Family = {
  view(value) {
    const base = isContainer(value) ? prototypesOf(value).find(isOwnClass) : undefined;
    if (base === undefined) return undefined;
    const items = [
      ...((base as Iterable<[unknown, unknown]>)[Symbol.iterator].call(value) as IterableIterator<[unknown, unknown]>),
    ];
    const native = tagOf(base) === 'HashMap' ? new Map(items) : new Set(items);
    // A native collection takes 0 and -0 for one key.
    const contents = Object.assign(native.size === items.length ? native : items, value);
    const name = Object.getPrototypeOf(value) === base ? tagOf(base) : constructorName(value);
    return { ...named(name, contents), isOwnClass };
  },
};
