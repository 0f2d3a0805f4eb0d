import { isObject } from '../../errors/misuse.js';
import { attempt } from '../inputs/build.js';
import type { Table } from '../inputs/input.js';
import { nodesOf } from '../inputs/structure.js';
import type { RawMethods } from '../methods/raw-methods.js';
import { ask } from '../methods/watchdog.js';
import type { Sample } from '../sample.js';

/** The frozen arguments that the type compares by identity, as it would the members of an enum. */
export function frozenAtoms(table: Table, bases: readonly Sample[], methods: RawMethods): Set<unknown> {
  const atoms = new Set(table.atoms);
  table.rows.forEach((values, row) => {
    const frozen = nodesOf(values, atoms).flatMap(({ part }) =>
      isObject(part) && Object.isFrozen(part) && !atoms.has(part) ? [part] : [],
    );
    if (frozen.length === 0 || table.makeRow) return;
    const areCopiesEqual = (): boolean => {
      const [a, b] = [1, 2].map(() => attempt({ ...table, atoms }, { row, edits: [] }));
      const answer =
        a &&
        b &&
        'value' in a &&
        'value' in b &&
        ask('equals', () => methods.equals(a.value, b.value), bases[row] as Sample);
      return answer && 'value' in answer ? answer.value === true : false;
    };
    if (areCopiesEqual()) return;
    // Keep them all, then let go of each that can be copied after all, the outermost first.
    for (const part of frozen) atoms.add(part);
    const helps = areCopiesEqual();
    for (const part of frozen) if (atoms.delete(part) && helps && !areCopiesEqual()) atoms.add(part);
  });
  return atoms;
}
