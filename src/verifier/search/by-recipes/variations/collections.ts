import type { Fields } from '../../../../equality/keys.js';
import { branchesOf } from '../../../subject/declared.js';
import { asList, childrenOf, classIdOf, isPlainRecord, withPartAt, type Recipe } from '../../recipes/recipe.js';
import type { Place } from '../places.js';
import type { Mark } from '../marks.js';
import { misspelt } from './texts.js';
import { as, LONG, marked, type Variation } from './variation.js';

/** Nothing says that a key counts which neither a row nor a type has. */
export const INVENTED_KEY = 'an added key';

/** Below this many keys, a list that is always as long is more often a tuple than not. */
const TUPLE_DEPTH = 4;

/** A value like this one, and different in its first primitive. */
export function another(value: Recipe, depth = 0): Recipe {
  if (typeof value === 'number') return value + 1;
  if (typeof value === 'bigint') return value + 1n;
  if (typeof value === 'string') return misspelt(value)[0] ?? `${value}x`;
  const [first] = depth < 4 ? childrenOf(value) : [];
  return first ? withPartAt(value, [first[0]], another(first[1], depth + 1)) : value;
}

function isDeclaredList({ declared }: Place): boolean {
  return declared !== undefined && branchesOf(declared.type).some(({ kind }) => kind === 'list' || kind === 'unknown');
}

export function mayChangeLength(place: Place, length: number): boolean {
  const isOther = (peer: Recipe): boolean => (asList(peer)?.items.length ?? length) !== length;
  return isDeclaredList(place) || length < 2 || classIdOf(place.part) !== 'Array' || place.peers().some(isOther);
}

/** The collection with more elements, if its length is likely to be free. */
function grownList(place: Place): Variation[] {
  const list = asList(place.part);
  if (list === undefined || !mayChangeLength(place, list.items.length)) return [];
  const { items, rebuild } = list;
  const spare = place
    .peers()
    .flatMap((peer) => (classIdOf(peer) === classIdOf(place.part) && asList(peer)?.items) || []);
  const seed = spare.at(-1) ?? items.at(-1);
  const added = [items.includes(seed) ? another(seed) : seed, another(another(seed))].slice(
    0,
    items.length < 2 ? 2 : 1,
  );
  const marks: Mark[] = isDeclaredList(place) ? ['unlike-the-rows'] : ['unlike-the-rows', 'may-break-format'];
  return seed === undefined
    ? []
    : as('contents', 'the length', [rebuild([...items, ...added])], { marks, isMild: true });
}

/** The same bytes in the middle of a larger buffer, as `subarray` and Node's pool of Buffers give them. */
export function viewOnLargerBuffer(
  view: ArrayBufferView,
  before: readonly number[] = [],
  after: readonly number[] = [],
): Recipe {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  // Eight bytes align any element.
  const padded = (more: readonly number[]): readonly number[] => (more.length > 0 ? more : Array<number>(8).fill(7));
  const { buffer } = Uint8Array.of(...padded(before), ...bytes, ...padded(after));
  const type = view.constructor as Uint8ArrayConstructor & { from(...args: unknown[]): object };
  const length = 'length' in view ? (view.length as number) : view.byteLength;
  const offset = padded(before).length;
  return classIdOf(view) === 'Buffer' ? type.from(buffer, offset, length) : new type(buffer, offset, length);
}

export function binaryVariations(part: Recipe): Variation[] {
  const isView = ArrayBuffer.isView(part) && part.byteLength < LONG;
  const stored = as('stored', 'the buffer behind it', isView ? [viewOnLargerBuffer(part)] : []);
  if (classIdOf(part) !== 'ArrayBuffer' && classIdOf(part) !== 'DataView') return stored;
  const bytes = [
    ...(ArrayBuffer.isView(part)
      ? new Uint8Array(part.buffer, part.byteOffset, part.byteLength)
      : new Uint8Array(part as ArrayBuffer)),
  ];
  const others = [bytes.with(-1, Number(bytes.at(-1)) + 1), bytes.with(0, Number(bytes[0]) + 1), bytes.slice(0, -1)];
  const buffers = (bytes.length > 0 ? others : []).map((other) => Uint8Array.from(other).buffer);
  return [
    ...stored,
    ...as(
      'contents',
      'the bytes',
      isView ? buffers.map((buffer) => new DataView(buffer)) : buffers,
      marked('unlike-the-rows'),
    ),
  ];
}

function marksOfList(place: Place, length: number): { shape: Mark[]; isFree: boolean } {
  const isFree = mayChangeLength(place, length);
  return { shape: isFree || place.path.length <= TUPLE_DEPTH ? [] : ['undeclared'], isFree };
}

/** The forms that any list has. */
export function listForms(place: Place): Variation[] {
  const list = asList(place.part);
  if (list === undefined) return [];
  const { items, rebuild } = list;
  const from = (...lists: Recipe[][]): Recipe[] => lists.map(rebuild);
  const first = items.slice(0, 1);
  const { shape, isFree } = marksOfList(place, items.length);
  const marks: Mark[] = place.declared ? shape : [...shape, 'may-break-format'];
  const isOrdered = !['Set', 'Map'].includes(classIdOf(place.part) as string);
  const isDistinct = new Set(items).size === items.length;
  return [
    ...as(isOrdered ? 'form' : 'rearrangement', 'the order of the elements', from(items.toReversed()), {
      marks,
      isMild: isFree,
    }),
    ...as('contents', 'the length', from([]), { marks: shape }),
    ...as('neighbour', 'a repeated element', from([...items, ...first], [...first, ...items.slice(0, -1)]), { marks }),
    ...as(isDistinct ? 'contents' : 'neighbour', 'the length', from(items.slice(0, -1), items.slice(1)), { marks }),
  ];
}

export function listVariations(place: Place): Variation[] {
  const list = asList(place.part);
  if (list === undefined) return [];
  const { items, rebuild } = list;
  const { shape, isFree } = marksOfList(place, items.length);
  const isPrimitive = items.every((item) => Object(item) !== item);
  const isLengthened = isFree && !['Set', 'Map'].includes(classIdOf(place.part) as string) && isPrimitive;
  const long = Array.from({ length: LONG }, (_, index) => items[index % items.length]);
  const marks: Mark[] = place.declared ? shape : [...shape, 'may-break-format', 'unlike-the-rows'];
  return [
    ...listForms(place),
    // Beside the list that repeats its first element, this one has the same length and the same members.
    ...as('neighbour', 'a repeated element', [rebuild([...items, ...items.slice(-1)])], { marks }),
    ...grownList(place),
    ...as(
      'neighbour',
      'the length',
      isLengthened && items.length > 0 && items.length < LONG ? [rebuild(long)] : [],
      marked('very-long'),
    ),
  ];
}

/** The record with one more key: another row's, or, if it has too few to reorder, a new one. */
function grownRecord(record: Fields, place: Place): Variation[] {
  const keys = Object.keys(record);
  for (const peer of place.peers().filter(isPlainRecord)) {
    const added = Object.keys(peer).find((key) => !Object.hasOwn(record, key));
    if (added === undefined) continue;
    // Records that share some keys and not others may be two cases of a union, which must not be mixed.
    const shared = keys.filter((key) => Object.hasOwn(peer, key)).length;
    const mark = shared === 0 || shared === keys.length || place.declared ? 'unlike-the-rows' : 'undeclared';
    return as('contents', 'the keys', [withPartAt(record, [added], peer[added])], { marks: [mark], isMild: true });
  }
  const [key] = keys;
  if (key === undefined || (keys.length > 1 && !place.declared)) return [];
  const grown = withPartAt(record, [`${key}2`], another(record[key]));
  return as('neighbour', INVENTED_KEY, [grown], { marks: place.declared ? [] : ['undeclared'], isMild: true });
}

/** Where the types allow any key, or each row has keys of its own, the keys are data. */
function renamedKey(record: Fields, place: Place): Variation[] {
  const isApart = (peer: Fields): boolean => Object.keys(peer).every((key) => !Object.hasOwn(record, key));
  const [first, ...rest] = Object.entries(record);
  const [other] = place.declared
    ? [`${first?.[0]}2`]
    : Object.keys(place.peers().filter(isPlainRecord).find(isApart) ?? {});
  if (first === undefined || other === undefined) return [];
  const renamed = (key: string, value: Recipe): Recipe => Object.fromEntries([[key, value], ...rest]);
  if (!place.declared) return as('contents', 'the keys', [renamed(other, first[1])], marked('undeclared'));
  // A key that holds undefined reads like one that is not there.
  return [
    ...as('contents', 'the keys', [renamed(other, first[1])]),
    ...as('neighbour', 'the keys', [
      renamed(other, undefined),
      renamed(first[0], undefined),
      Object.fromEntries(rest),
      {},
    ]),
  ];
}

export function recordForms(record: Fields): Variation[] {
  const entries = Object.entries(record);
  return as(
    'rearrangement',
    'the order of the keys',
    entries.length > 1 ? [Object.fromEntries(entries.reverse())] : [],
  );
}

export function recordVariations(record: Fields, place: Place): Variation[] {
  return [...recordForms(record), ...grownRecord(record, place), ...renamedKey(record, place)];
}
