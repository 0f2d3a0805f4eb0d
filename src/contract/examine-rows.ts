import { isObject, misuse, wrongArgument } from '../errors/misuse.js';
import { examine } from './examine.js';
import type { Finding } from './judge.js';
import { describeError } from './laws/law.js';
import { makerOf, type Type } from './maker.js';
import type { Settings } from './options.js';
import { copyingTable, RowSamples, type Table } from './row-samples.js';
import { rowTrials } from './row-trials.js';
import type { Sample } from './sample.js';
import { requireKnownSlots, requireVaryingSlots, slotsOf, type Row } from './slots.js';

export function requireRows(rows: unknown): readonly Row[] {
  if (!Array.isArray(rows))
    throw wrongArgument(
      'args',
      'rows of arguments, such as [[100, "USD"], [250, "EUR"]] or generated(arbitrary)',
      rows,
    );
  if (rows.length === 0) throw misuse('args has no rows. Give two rows that differ in every argument.');
  return Array.from(rows, (row: unknown, index) => {
    if (!Array.isArray(row)) throw wrongArgument(`Row ${index} of args`, 'an array of arguments', row);
    return row as Row;
  });
}

function tableOf(args: unknown): Table {
  if (typeof args !== 'function') return copyingTable(requireRows(args));
  const makeRows = args as () => Row[];
  const [rows, again] = [requireRows(makeRows()), requireRows(makeRows())];
  const isShared = (index: number): boolean =>
    rows.every((row, at) => isObject(row[index]) && row[index] === again[at]?.[index]);
  return { rows, fresh: (row) => makeRows()[row] ?? [], isShared };
}

function basesOf(samples: RowSamples): Sample[] {
  return samples.table.rows.map((_, row) => {
    const answer = samples.answer({ row });
    if ('value' in answer) return { value: answer.value, source: () => samples.source({ row }) };
    const error = misuse(
      `Row ${row} of args is rejected by ${samples.source({ row })}: ${describeError(answer.error)}. ` +
        'Give valid rows, and wrap a static factory that uses this in an arrow function.',
    );
    throw Object.assign(error, { cause: answer.error });
  });
}

export function examineTable(type: Type, table: Table, settings: Settings): Finding[] {
  const samples = new RowSamples(makerOf(type), table);
  const bases = basesOf(samples);
  const slots = slotsOf(table.rows, settings.ignored, table.isShared);
  return examine(bases, (methods) => rowTrials(type, samples, bases, slots, methods), settings);
}

export function examineRows(type: Type, args: unknown, settings: Settings): Finding[] {
  const table = tableOf(args);
  const lengths = [...new Set(table.rows.map((row) => row.length))];
  if (lengths.length > 1) {
    throw misuse(
      `The rows of args have different lengths (${lengths.join(', ')}). Give every argument in each, undefined if need be.`,
    );
  }
  const slots = slotsOf(table.rows, settings.ignored, table.isShared);
  requireKnownSlots(slots, settings.ignored);
  requireVaryingSlots(slots, table.rows);
  return examineTable(type, table, settings);
}
