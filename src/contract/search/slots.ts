import { misuse } from '../../errors/misuse.js';
import { equals } from '../../equality/relations.js';
import { formatPath } from '../../assertions/format-path.js';
import type { Table } from '../inputs/input.js';
import { ABSENT, isPlainObject, nodesOf, partAt, startsWith, withPartAt } from '../inputs/structure.js';
import type { Edit, Row, Steps } from '../sample.js';
import { keySource } from '../source-text.js';

/** What must count on its own: an argument, or one key of an options object. */
export interface Slot {
  readonly name: string;
  readonly steps: Steps;
  readonly isIgnored: boolean;
}

type Names = Pick<Edit, 'slot' | 'place'>;

function optionKeys({ rows, atoms }: Table, index: number): string[] {
  const values = rows.map((row) => row[index]).filter((value) => value !== undefined);
  const areOptions = values.every((value) => isPlainObject(value) && !atoms.has(value));
  return areOptions ? [...new Set(values.flatMap((options) => Object.keys(options as object)))] : [];
}

/** The slots of a table, and what its rows hold in them. */
export class Slots {
  readonly all: readonly Slot[];
  readonly isIgnored: (steps: Steps) => boolean;
  /** The rows with their ignored parts blanked, and each atom as a symbol, which compares by identity. */
  readonly #counted: readonly Row[];
  readonly #rows: readonly Row[];
  readonly #names = new Map<Steps, Names>();

  constructor(table: Table, isIgnored: (steps: Steps) => boolean) {
    const { rows, atoms } = table;
    const length = rows.reduce((longest, row) => Math.max(longest, row.length), 0);
    const keysByIndex = Array.from({ length }, (_, index) => optionKeys(table, index));
    const hasOneOptionsObject = keysByIndex.filter((keys) => keys.length > 0).length === 1;
    const slot = (name: string, ...steps: Steps): Slot => ({ name, steps, isIgnored: isIgnored(steps) });
    this.all = keysByIndex.flatMap((keys, index) => {
      const owner = hasOneOptionsObject ? '' : ` of argument ${index}`;
      const options = keys.map((key) => slot(`option ${keySource(key)}${owner}`, index, key));
      return options.length > 0 ? options : [slot(`argument ${index}`, index)];
    });
    this.isIgnored = isIgnored;

    const symbols = new Map([...atoms].map((atom) => [atom, Symbol()]));
    const blanked = (row: Row, isBlank: (steps: Steps) => boolean): Row =>
      nodesOf(row, atoms).reduceRight((args, { steps, part }) => {
        if (isBlank(steps)) return withPartAt(args, steps, typeof steps.at(-1) === 'string' ? ABSENT : null) as Row;
        return symbols.has(part) ? (withPartAt(args, steps, symbols.get(part)) as Row) : args;
      }, row);
    this.#counted = rows.map((row) => blanked(row, isIgnored));
    this.#rows = atoms.size > 0 ? rows.map((row) => blanked(row, () => false)) : rows;
  }

  /** What is left out counts as undefined. */
  valueAt(row: number, { steps, isIgnored }: Slot): unknown {
    const value = partAt((isIgnored ? this.#rows : this.#counted)[row] as Row, steps);
    return value === ABSENT ? undefined : value;
  }

  differAt(slot: Slot, a: number, b: number): boolean {
    return !equals(this.valueAt(a, slot), this.valueAt(b, slot));
  }

  around(steps: Steps): Slot | undefined {
    return this.all.find((slot) => startsWith(steps, slot.steps));
  }

  namesOf(steps: Steps): Names {
    let names = this.#names.get(steps);
    if (names === undefined) this.#names.set(steps, (names = this.#name(steps)));
    return names;
  }

  #name(steps: Steps): Names {
    const { name, steps: start } = this.around(steps) ?? { name: `argument ${steps[0]}`, steps: [steps[0]] };
    return {
      slot: name,
      place: steps.length > start.length ? `${name} at ${formatPath(steps.slice(start.length))}` : name,
    };
  }

  requireVarying(): void {
    const constant = this.all.find(
      (slot) => !slot.isIgnored && !this.#rows.some((_, row) => this.differAt(slot, row, 0)),
    );
    if (constant === undefined) return;
    throw misuse(
      `${constant.name} never differs between the rows, so nothing would show that it counts. ` +
        'Give two rows that differ in it, or list it in ignored.',
    );
  }
}
