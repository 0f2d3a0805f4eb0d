import { quoteText } from '../errors/escape-text.js';
import { misuse, sortOf } from '../errors/misuse.js';
import type { Fields } from '../equality/kinds/fields.js';
import { equals } from '../equality/relations.js';
import { isPlainObject, setField } from './copy-argument.js';
import { keySource } from './source-text.js';

export type Row = readonly unknown[];

/** What is varied on its own: an argument, or one key of an options object. */
export interface Slot {
  readonly name: string;
  readonly index: number;
  readonly key?: string;
  readonly isIgnored: boolean;
}

/** The value of an option that a row leaves out. */
const ABSENT = Symbol('absent');

export function readSlot(row: Row, { index, key }: Slot): unknown {
  if (key === undefined) return row[index];
  const options = (row[index] ?? {}) as Fields;
  return Object.hasOwn(options, key) ? options[key] : ABSENT;
}

export function writeSlot(row: Row, { index, key }: Slot, value: unknown): Row {
  const changed = [...row];
  if (key === undefined) changed[index] = value;
  else {
    const options = { ...(row[index] as object) };
    if (value === ABSENT) Reflect.deleteProperty(options, key);
    else setField(options, key, value);
    changed[index] = options;
  }
  return changed;
}

/** An option that is left out counts as undefined. */
export function valueAt(row: Row, slot: Slot): unknown {
  const value = readSlot(row, slot);
  return value === ABSENT ? undefined : value;
}

export function differAt(slot: Slot, a: Row, b: Row): boolean {
  return !equals(valueAt(a, slot), valueAt(b, slot));
}

function optionKeys(rows: readonly Row[], index: number): string[] {
  const values = rows.map((row) => row[index]).filter((value) => value !== undefined);
  return values.every(isPlainObject) ? [...new Set(values.flatMap((options) => Object.keys(options)))] : [];
}

export function slotsOf(
  rows: readonly Row[],
  ignored: readonly unknown[],
  isShared?: (index: number) => boolean,
): Slot[] {
  const length = rows.reduce((shortest, row) => Math.min(shortest, row.length), Infinity);
  const keysByIndex = Array.from({ length }, (_, index) => (isShared?.(index) ? [] : optionKeys(rows, index)));
  const hasOneOptionsObject = keysByIndex.filter((keys) => keys.length > 0).length === 1;
  return keysByIndex.flatMap((keys, index): Slot[] => {
    if (keys.length === 0) return [{ name: `argument ${index}`, index, isIgnored: ignored.includes(index) }];
    return keys.map((key) => ({
      name: `option ${keySource(key)}${hasOneOptionsObject ? '' : ` of argument ${index}`}`,
      index,
      key,
      isIgnored: ignored.includes(index) || ignored.includes(key),
    }));
  });
}

export function requireKnownSlots(slots: readonly Slot[], ignored: readonly unknown[]): void {
  for (const entry of ignored) {
    if (slots.some(({ index, key }) => entry === index || (key !== undefined && entry === key))) continue;
    const shown = typeof entry === 'string' ? quoteText(entry) : typeof entry === 'number' ? entry : sortOf(entry);
    const known = slots.map(({ name }) => name).join(', ') || 'no arguments';
    throw misuse(`Unknown ignored key ${shown}. Give an argument's index or an option's key; the rows have ${known}.`);
  }
}

export function requireVaryingSlots(slots: readonly Slot[], rows: readonly Row[]): void {
  const constant = slots.find((slot) => !slot.isIgnored && !rows.some((row) => differAt(slot, row, rows[0] as Row)));
  if (constant === undefined) return;
  throw misuse(
    `${constant.name} never differs between the rows, so nothing would show that it counts. ` +
      'Give two rows that differ in it, or list it in ignored.',
  );
}
