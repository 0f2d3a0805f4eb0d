import { isObject } from '../../errors/misuse.js';
import type { Family } from '../../equality/family.js';
import { ownValue } from '../../equality/hidden-state.js';
import type { Fields } from '../../equality/keys.js';
import { prototypesOf } from '../../equality/shape.js';
import { constructorName, named } from '../view-parts.js';

/** A lazy sequence of unknown size may be endless. */
const MAX_LAZY_SIZE = 1_000_000;

const ONE_SHOT = 'Reading this Seq would use up its iterator. Call cacheResult() or toList() on it first.';

const NAMES = ['List', 'Stack', 'Seq', 'Map', 'Set'];

function is(value: object, brand: string): boolean {
  return `@@__IMMUTABLE_${brand.toUpperCase()}__@@` in value;
}

/** Whether reading it would use up an iterator, such as a generator. */
function drainsIterator(collection: object): boolean {
  const source = ownValue(collection, '_collection');
  return isObject(source) && 'next' in source && ownValue(collection, '_cache') === undefined;
}

/** A subclass of a Record may have an `equals` of its own. */
function overridesEquals(record: object): boolean {
  const holder = prototypesOf(record).find((prototype) => Object.hasOwn(prototype, 'equals'));
  return holder !== undefined && !Object.hasOwn(holder, '@@__IMMUTABLE_RECORD__@@');
}

function itemsOf(collection: Iterable<unknown> & { size?: number }): unknown[] | undefined {
  if (collection.size === Infinity) return undefined;
  const items: unknown[] = [];
  for (const item of collection)
    if (items.push(item) > MAX_LAZY_SIZE && collection.size === undefined) return undefined;
  return items;
}

/** The collections and Records of Immutable.js, whose own equality takes plain data by identity. */
export const immutableJs: Family = {
  view(value) {
    if (is(value, 'Record')) {
      const name = (value as Fields)['_name'];
      const className = constructorName(value);
      const title = className === 'Record' && typeof name === 'string' ? name : className;
      return {
        ...named(title, Object.fromEntries(value as Iterable<[string, unknown]>)),
        defers: overridesEquals(value),
      };
    }
    if (is(value, 'Iterable') && drainsIterator(value)) return { ...named('Immutable.Seq', []), hidden: ONE_SHOT };
    const items = is(value, 'Iterable') ? itemsOf(value as Iterable<unknown>) : undefined;
    if (items === undefined) return undefined;

    const kind = NAMES.find((name) => is(value, name)) ?? 'Collection';
    if (is(value, 'Indexed')) return named(`Immutable.${kind}`, items);
    const contents = is(value, 'Keyed') ? new Map(items as [unknown, unknown][]) : new Set(items);
    // A lazy sequence may repeat a key or a member.
    if (contents.size < items.length) return named(`Immutable.${kind}`, items);
    if (!is(value, 'Ordered')) return named(`Immutable.${kind}`, contents);
    return { ...named(`Immutable.${kind === 'Seq' ? '' : 'Ordered'}${kind}`, contents), order: [...contents.keys()] };
  },
};
