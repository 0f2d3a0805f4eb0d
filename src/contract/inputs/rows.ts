import { isObject, misuse, wrongArgument } from '../../errors/misuse.js';
import type { Row } from '../sample.js';
import type { Input, Table } from './input.js';
import type { Maker } from './maker.js';
import { partsOf } from './structure.js';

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

/** The objects that two calls of the user's function both hand out. */
function sharedObjects(rows: readonly Row[], again: readonly Row[]): Set<unknown> {
  const shared = new Set<unknown>();
  const seen = new Set<unknown>();
  const queue = rows.flatMap((row, at) => row.map((part, index) => [part, again[at]?.[index]]));
  for (const [a, b] of queue) {
    if (!isObject(a) || seen.has(a)) continue;
    seen.add(a);
    const others = new Map(a === b ? [] : partsOf(b));
    if (a === b) shared.add(a);
    else for (const [step, part] of partsOf(a)) queue.push([part, others.get(step)]);
  }
  return shared;
}

export function tableOf(maker: Maker, args: unknown): Table {
  if (typeof args !== 'function') return { origin: 'rows', maker, rows: requireRows(args), atoms: new Set() };
  const makeRows = args as () => Row[];
  const rows = requireRows(makeRows());
  const atoms = sharedObjects(rows, requireRows(makeRows()));
  return { origin: 'rows', maker, rows, makeRow: (row) => makeRows()[row] ?? [], atoms };
}

export function rowsInput(table: Table): Input {
  return (examine, settings) => examine(table, settings);
}
