import { isObject } from '../errors/misuse.js';
import { equals } from '../equality/relations.js';
import { shapeOf } from '../equality/shape.js';
import { isPlainObject } from './copy-argument.js';
import type { Change } from './sample.js';
import type { LawName } from './verdict.js';

/** A value that is almost another, in a way that equality or a hash may overlook. */
export interface NearMiss {
  readonly value: unknown;
  readonly aspect: string;
  readonly exempt?: readonly LawName[] | undefined;
  /** Whether it has other contents, and not just another form of the same. */
  readonly isOtherValue?: boolean;
  readonly damage?: Change['damage'];
}

/** A part of a value, with the way to make the same value around another part. */
interface Hole {
  readonly part: unknown;
  readonly fill: (part: unknown) => unknown;
}

const MAX_DEPTH = 2;
const MAX_KEYS = 8;

function as(aspect: string, values: unknown[], exempt?: readonly LawName[]): NearMiss[] {
  return values.map((value) => ({ value, aspect, exempt }));
}

function otherValues(misses: NearMiss[]): NearMiss[] {
  return misses.map((miss) => ({ ...miss, isOtherValue: true }));
}

/** The last of the misses is the empty one. */
function damaged(misses: NearMiss[]): NearMiss[] {
  const empty = misses.at(-1)?.value;
  return misses.map((miss) => ({ ...miss, damage: equals(miss.value, empty) ? 'emptied' : 'altered' }));
}

function nearStrings(text: string): NearMiss[] {
  const characters = Array.from(text);
  const forms = (form: string): string[] => [form.normalize('NFC'), form.normalize('NFD')];
  return damaged([
    ...as('the letter case', [text.toUpperCase(), text.toLowerCase()]),
    ...as('the padding', [` ${text}`, `${text} `]),
    ...as('the Unicode form', forms(text)),
    // Text without accents may never meet one, and localeCompare would fail on it.
    ...as('the Unicode form', forms(`${text}é`), ['ordering']),
    ...as('the order of the characters', [[...characters].reverse().join('')]),
    ...otherValues(as('the length', [characters.slice(0, -1).join(''), characters.slice(1).join(''), ''])),
  ]);
}

/** Arithmetic that is sound on integers need not be so on fractions. */
export function exemptionsOfStep(from: number, to: number): readonly LawName[] | undefined {
  return Number.isInteger(from) && !Number.isInteger(to) ? ['integer-hash', 'ordering'] : undefined;
}

function nearNumbers(number: number): NearMiss[] {
  const tiny = number + Math.max(Math.abs(number), 1) * 2 ** -30;
  return [
    ...otherValues(as('a step of 1', [number + 1, number - 1])),
    ...as('a tiny step', [tiny], exemptionsOfStep(number, tiny)),
    ...otherValues(as('the value', [0])),
    // The usual comparison, a - b, cannot tell the zeros apart.
    ...as('the sign of zero', [-0], ['ordering']).map((miss) => ({ ...miss, isOtherValue: number !== 0 })),
  ];
}

function nearLists(items: unknown[], rebuild: (items: never[]) => unknown): NearMiss[] {
  const from = (...lists: unknown[][]): unknown[] => lists.map((list) => rebuild(list as never[]));
  const first = items.slice(0, 1);
  return damaged([
    ...as('the order of the elements', from([...items].reverse())),
    ...otherValues(as('a repeated element', from([...items, ...first], [...first, ...items.slice(0, -1)]))),
    ...otherValues(as('the length', from(items.slice(0, -1), items.slice(1), []))),
  ]);
}

/** The elements of a collection or the entries of a record, and how to make one of them again. */
function listView(value: unknown): readonly [items: unknown[], rebuild: (items: never[]) => unknown] | undefined {
  if (!isObject(value)) return undefined;
  const { family } = shapeOf(value);
  if (family === 'Array') return [[...(value as unknown[])], (items) => items];
  if (family === 'Set') return [[...(value as Set<unknown>)], (items) => new Set(items)];
  if (family === 'Map') return [[...(value as Map<unknown, unknown>)], (items) => new Map(items)];
  if (!ArrayBuffer.isView(value) || !('length' in value)) return undefined;
  return [[...(value as Uint8Array)], (items) => (value.constructor as Uint8ArrayConstructor).from(items)];
}

function directHoles(value: unknown): Hole[] {
  if (isPlainObject(value)) {
    const keys = Object.keys(value).slice(0, MAX_KEYS);
    return keys.map((key) => ({ part: value[key], fill: (part) => ({ ...value, [key]: part }) }));
  }
  const [items = [], rebuild] = listView(value) ?? [];
  if (rebuild === undefined || items.length === 0) return [];
  const withFirst = (first: unknown): unknown => rebuild([first, ...items.slice(1)] as never[]);
  if (shapeOf(value as object).family !== 'Map') {
    const last: Hole = { part: items.at(-1), fill: (part) => rebuild([...items.slice(0, -1), part] as never[]) };
    return [{ part: items[0], fill: withFirst }, ...(items.length > 1 ? [last] : [])];
  }
  const [key, entry] = items[0] as [unknown, unknown];
  return [
    { part: key, fill: (part) => withFirst([part, entry]) },
    { part: entry, fill: (part) => withFirst([key, part]) },
  ];
}

/** The value itself, and some of its parts. */
export function holesOf(value: unknown, depth = 0): Hole[] {
  const inner = (depth < MAX_DEPTH ? directHoles(value) : []).flatMap((outer) =>
    holesOf(outer.part, depth + 1).map(({ part, fill }): Hole => ({ part, fill: (other) => outer.fill(fill(other)) })),
  );
  return [{ part: value, fill: (part) => part }, ...inner];
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && shapeOf(value).family === 'Date';
}

function nearValues(value: unknown): NearMiss[] {
  if (typeof value === 'string') return nearStrings(value);
  if (typeof value === 'number') return Number.isFinite(value) ? nearNumbers(value) : [];
  if (typeof value === 'bigint') return otherValues(as('a step of 1', [value + 1n, value - 1n]));
  if (isDate(value)) return as('a step of 1 ms', [new Date(value.getTime() + 1)]);
  if (isPlainObject(value)) return nearRecords(value);
  const view = listView(value);
  return view ? nearLists(...view) : [];
}

export function nearRecords(record: object): NearMiss[] {
  return as('the order of the keys', [Object.fromEntries(Object.entries(record).reverse())]);
}

export function nearMissesOf(value: unknown): NearMiss[] {
  return holesOf(value).flatMap(({ part, fill }) =>
    nearValues(part)
      // A reordered Set or record equals its original, and is a near miss all the same.
      .filter((miss) => (isObject(part) && miss.aspect.startsWith('the order')) || !equals(miss.value, part))
      .map((miss) => ({ ...miss, value: fill(miss.value) })),
  );
}
