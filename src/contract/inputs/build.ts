// From a recipe to a value, and to the code that would build it.
import { disown, isThenable, misuse } from '../../errors/misuse.js';
import { ask, type Answer } from '../methods/watchdog.js';
import type { Recipe, Row, Standing } from '../sample.js';
import { callSource } from './call-source.js';
import { copyArgument } from './copy-argument.js';
import type { Table } from './input.js';
import { isReturnedError } from './maker.js';
import { partAt, withPartAt } from './structure.js';

/** The arguments of a recipe, which share objects with the rows. */
export function rowOf({ rows }: Table, { row, edits }: Recipe): Row {
  return edits.reduce((args, { steps, value }) => withPartAt(args, steps, value) as Row, rows[row] as Row);
}

/** The arguments of a recipe, as objects that no instance has seen. */
export function freshRowOf(table: Table, recipe: Recipe): Row {
  const { makeRow, atoms } = table;
  if (makeRow === undefined) return rowOf(table, recipe).map((value) => copyArgument(value, atoms));
  return recipe.edits.reduce(
    (args, { steps, value, from }) =>
      withPartAt(args, steps, from === undefined ? copyArgument(value, atoms) : partAt(makeRow(from), steps)) as Row,
    makeRow(recipe.row),
  );
}

export function sourceOfRecipe(table: Table, recipe: Recipe, maker = table.maker): string {
  return callSource(maker, rowOf(table, recipe), table.origin === 'rows' ? table.rows : [], table.atoms);
}

/** A factory may reject by returning nothing, or an error. */
export function attempt(table: Table, recipe: Recipe, maker = table.maker, standing?: Standing): Answer {
  const source = (): string => sourceOfRecipe(table, recipe, maker);
  const answer = ask('maker', () => maker.make(freshRowOf(table, recipe)), { source, recipe, ...standing });
  if (!('value' in answer)) return answer;
  const { value } = answer;
  if (isThenable(value)) {
    disown(value);
    throw misuse(`${source()} gives a promise. Await the values, and pass them as groups.`);
  }
  const isRejection = value === undefined || value === null || isReturnedError(maker, value);
  return isRejection ? { error: value ?? `it returned ${value}` } : answer;
}
