import { disown, isObject, isThenable, misuse } from '../errors/misuse.js';
import { copyArgument, isPlainObject } from './copy-argument.js';
import { answerOf, type Answer } from './evidence.js';
import type { Maker } from './maker.js';
import type { Sample } from './sample.js';
import { readSlot, writeSlot, type Row, type Slot } from './slots.js';
import { keySource, sourceOf } from './source-text.js';

/** The example rows. */
export interface Table {
  readonly rows: readonly Row[];
  /** The arguments of a row, as objects that no instance has seen. */
  fresh(row: number): Row;
  /** Whether the user hands out the same objects for an argument every time, as for the members of an enum. */
  readonly isShared?: (index: number) => boolean;
  readonly isGenerated?: boolean;
}

export function copyingTable(rows: readonly Row[]): Table {
  return { rows, fresh: (row) => (rows[row] as Row).map((value) => copyArgument(value)) };
}

/** A row, perhaps with one slot taken from another row or set to a value, or with its arguments reworked. */
interface Recipe {
  readonly row: number;
  readonly slot?: Slot;
  readonly from?: number;
  readonly value?: unknown;
  readonly rework?: (row: Row) => Row;
}

function argumentsOf({ row, slot, from, value, rework }: Recipe, read: (row: number) => Row): Row {
  if (slot === undefined) return rework?.(read(row)) ?? read(row);
  return writeSlot(read(row), slot, from === undefined ? copyArgument(value) : readSlot(read(from), slot));
}

/** A value that no literal can write is named by its place in the rows. */
function callSource(maker: Maker, table: Table, recipe: Recipe): string {
  const { row, slot, from = row } = recipe;
  const placeOf = (index: number, key?: string): string => {
    const isChanged = slot?.index === index && slot.key === key;
    const place = `args[${isChanged ? from : row}][${index}]${key === undefined ? '' : `[${sourceOf(key)}]`}`;
    return isChanged && recipe.from === undefined ? `/* changed */ ${place}` : place;
  };
  const write = (value: unknown, index: number): string => {
    const source = sourceOf(value);
    if (source !== undefined || !isPlainObject(value)) return source ?? placeOf(index);
    const fields = Object.keys(value).map((key) => `${keySource(key)}: ${sourceOf(value[key]) ?? placeOf(index, key)}`);
    return `{ ${fields.join(', ')} }`;
  };
  return `${maker.callee}(${argumentsOf(recipe, (index) => table.rows[index] as Row)
    .map(write)
    .join(', ')})`;
}

export class RowSamples {
  readonly maker: Maker;
  readonly table: Table;

  constructor(maker: Maker, table: Table) {
    this.maker = maker;
    this.table = table;
  }

  source(recipe: Recipe, maker = this.maker): string {
    return callSource(maker, this.table, recipe);
  }

  answer(recipe: Recipe, maker = this.maker): Answer {
    const row = argumentsOf(recipe, (index) => this.table.fresh(index));
    const answer = answerOf(() => maker.make(row));
    if (!('value' in answer)) return answer;
    if (isThenable(answer.value)) {
      disown(answer.value);
      throw misuse(`${this.source(recipe)} gives a promise. Await the values, and pass them as groups.`);
    }
    // A factory may reject by returning nothing, or an error.
    const { value } = answer;
    const isRejection =
      value === undefined || value === null || (value instanceof Error && !maker.callee.startsWith('new '));
    return isRejection ? { error: value ?? `it returned ${value}` } : answer;
  }

  /** Nothing if the constructor rejects the combination. */
  sample(recipe: Recipe, traits?: Omit<Sample, 'value' | 'source'>, maker = this.maker): Sample | undefined {
    const answer = this.answer(recipe, maker);
    return 'value' in answer ? { value: answer.value, source: () => this.source(recipe, maker), ...traits } : undefined;
  }

  /** Builds pairs that share all arguments but one, to see whose copy makes `agree` false. */
  blame(row: number, slots: readonly Slot[], agree: (a: unknown, b: unknown) => boolean): string | undefined {
    const disagrees = (slot?: Slot): boolean => {
      const shared = this.table.fresh(row);
      const other = slot ? writeSlot(shared, slot, readSlot(this.table.fresh(row), slot)) : shared;
      const answer = answerOf(() => agree(this.maker.make(shared), this.maker.make(other)));
      return 'value' in answer && answer.value === false;
    };
    if (disagrees()) return '';
    const isReference = (slot: Slot): boolean => {
      const value = readSlot(this.table.rows[row] as Row, slot);
      return (isObject(value) || typeof value === 'function') && disagrees(slot);
    };
    const wholes = slots.map(({ index }): Slot => ({ name: `argument ${index}`, index, isIgnored: false }));
    return [...slots, ...wholes].find(isReference)?.name;
  }
}
