import type { Fields } from '../../../equality/kinds/fields.js';
import { branchesOf } from '../../inputs/declared/declared-type.js';
import { asList, familyOf, isPlainObject, partsOf, withPartAt } from '../../inputs/structure.js';
import type { Place } from '../places.js';
import { misspelt } from './texts.js';
import { ALTERED, as, DOUBTFUL, LONG, STRETCHED, UNUSUAL, type Variation } from './variation.js';

/** Nothing says that such a key counts. */
export const INVENTED_KEY = 'an added key';

/** Below this many steps, a list that is always as long is more often a tuple than not. */
const TUPLE_DEPTH = 4;

/** A value like this one, and different in its first primitive. */
export function another(value: unknown, depth = 0): unknown {
  if (typeof value === 'number') return value + 1;
  if (typeof value === 'string') return misspelt(value)[0] ?? `${value}x`;
  const [first] = depth < 4 ? partsOf(value) : [];
  return first ? withPartAt(value, [first[0]], another(first[1], depth + 1)) : value;
}

export function mayChangeLength(place: Place, length: number): boolean {
  const isDeclared = place.declared && branchesOf(place.declared.type).some(({ kind }) => kind === 'list');
  const isOther = (peer: unknown): boolean => (asList(peer)?.items.length ?? length) !== length;
  return isDeclared || length < 2 || familyOf(place.part) !== 'Array' || place.peers().some(isOther);
}

/** The collection with more elements, if its length is likely to be free. */
export function grownList(place: Place): Variation[] {
  const list = asList(place.part);
  if (list === undefined || !mayChangeLength(place, list.items.length)) return [];
  const { items, rebuild } = list;
  const spare = place.peers().flatMap((peer) => asList(peer)?.items ?? []);
  const seed = spare.at(-1) ?? items.at(-1);
  const added = [items.includes(seed) ? another(seed) : seed, another(another(seed))].slice(
    0,
    items.length < 2 ? 2 : 1,
  );
  return seed === undefined
    ? []
    : as('contents', 'the length', [rebuild([...items, ...added])], { ...UNUSUAL, isMild: true });
}

export function listVariations(place: Place, isGenerated: boolean): Variation[] {
  const list = asList(place.part);
  if (list === undefined) return [];
  const { items, rebuild } = list;
  const from = (...lists: unknown[][]): unknown[] => lists.map(rebuild);
  const [first, last] = [items.slice(0, 1), items.slice(-1)];
  const isFree = mayChangeLength(place, items.length);
  const doubt = isFree || place.steps.length <= TUPLE_DEPTH ? {} : DOUBTFUL;
  const isOrdered = !['Set', 'Map'].includes(familyOf(place.part) as string);
  const forms = [
    ...as(isOrdered ? 'form' : 'rearrangement', 'the order of the elements', from(items.toReversed()), {
      ...ALTERED,
      ...doubt,
      isMild: isFree,
    }),
    ...as('contents', 'the length', from([]), { damage: 'emptied', ...doubt }),
    ...as('neighbour', 'a repeated element', from([...items, ...first], [...first, ...items.slice(0, -1)]), {
      ...ALTERED,
      ...doubt,
    }),
    ...as(
      new Set(items).size === items.length ? 'contents' : 'neighbour',
      'the length',
      from(items.slice(0, -1), items.slice(1)),
      { ...ALTERED, ...doubt },
    ),
  ];
  if (isGenerated) return forms;

  const isPrimitive = items.every((item) => Object(item) !== item);
  const long = Array.from({ length: LONG }, (_, index) => items[index % items.length]);
  const isLengthened = isFree && isOrdered && isPrimitive && items.length > 0 && items.length < LONG;
  return [
    ...forms,
    // Beside the list that repeats its first element, this one has the same length and the same members.
    ...as('neighbour', 'a repeated element', from([...items, ...last]), { ...UNUSUAL, ...doubt }),
    ...grownList(place),
    ...as('neighbour', 'the length', isLengthened ? from(long) : [], STRETCHED),
  ];
}

/** The record with one more key: another row's, or, if it has too few to reorder, a new one. */
export function grownRecord(place: Place): Variation[] {
  if (!isPlainObject(place.part)) return [];
  const record = place.part;
  const keys = Object.keys(record);
  for (const peer of place.peers().filter(isPlainObject)) {
    const added = Object.keys(peer).find((key) => !Object.hasOwn(record, key));
    if (added === undefined) continue;
    // Records that share some keys and not others may be two cases of a union, which must not be mixed.
    const shared = keys.filter((key) => Object.hasOwn(peer, key)).length;
    const traits = shared === 0 || shared === keys.length ? { doubts: UNUSUAL.doubts } : DOUBTFUL;
    return as('contents', 'the keys', [withPartAt(record, [added], peer[added])], {
      ...traits,
      isMild: true,
      key: added,
    });
  }
  const [key] = keys;
  if (key === undefined || keys.length > 1) return [];
  const grown = withPartAt(record, [`${key}2`], another(record[key]));
  return as('neighbour', INVENTED_KEY, [grown], { ...(place.declared ? {} : DOUBTFUL), isMild: true });
}

/** Where each row has keys of its own, the keys are data. */
function renamedKey(record: Fields, place: Place): Variation[] {
  const isApart = (peer: Fields): boolean => Object.keys(peer).every((key) => !Object.hasOwn(record, key));
  const [other] = Object.keys(place.peers().filter(isPlainObject).find(isApart) ?? {});
  const [first, ...rest] = Object.entries(record);
  if (first === undefined || other === undefined) return [];
  return as('contents', 'the keys', [Object.fromEntries([[other, first[1]], ...rest])], { ...DOUBTFUL, key: other });
}

export function recordVariations(record: Fields, place: Place, isGenerated: boolean): Variation[] {
  const entries = Object.entries(record);
  return [
    ...as('rearrangement', 'the order of the keys', entries.length > 1 ? [Object.fromEntries(entries.reverse())] : []),
    ...(isGenerated ? [] : [...grownRecord(place), ...renamedKey(record, place)]),
  ];
}
