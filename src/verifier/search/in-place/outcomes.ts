// Whether the engine's own sort, given an order's answers, leaves a list in an order that those answers deny.
import { describeReply, type Check } from './counterexamples.js';
import type { Table } from './table.js';

const LONGEST_LIST = 4;

/** Whether the order says that a belongs after b. */
export function belongsAfter(table: Table, a: number, b: number): boolean {
  return (table.sign(a, b) ?? NaN) > (table.sign(b, a) ?? NaN);
}

function sorted(table: Table, list: readonly number[]): number[] {
  return list.toSorted((a, b) => table.sign(a, b) as number);
}

/** The places in the sorted list of two values that should be the other way round. */
function misplacedIn(table: Table, list: readonly number[]): [number, number] | undefined {
  const after = sorted(table, list);
  for (const [first, a] of after.entries())
    for (let second = first + 1; second < after.length; second++)
      if (belongsAfter(table, a, after[second] as number)) return [first, second];
  return undefined;
}

/** In a strict weak order, two values compare as the numbers of values before them do. */
function isStrictWeakOrder(table: Table): boolean {
  const { positions, pairs } = table;
  const ranks = positions.map((a) => positions.filter((b) => table.sign(a, b) === 1).length);
  return pairs.every(([a, b]) => table.sign(a, b) === Math.sign((ranks[a] as number) - (ranks[b] as number)));
}

/** The lists of values that have all been compared with each other, the shortest first. */
export function* listsOf(table: Table, longest: number): Generator<number[]> {
  const { positions } = table;
  const isAnswered = (a: number, b: number): boolean =>
    table.sign(a, b) !== undefined && table.sign(b, a) !== undefined;
  const lists: number[][] = isStrictWeakOrder(table) ? [] : [[]];
  for (const list of lists) {
    if (list.length > 1) yield list;
    for (const next of list.length < longest ? positions : [])
      if (!list.includes(next) && isAnswered(next, next) && list.every((other) => isAnswered(other, next)))
        lists.push([...list, next]);
  }
}

function cureFor(table: Table, list: readonly number[]): string {
  const pairs = table.pairs.filter(([a, b]) => a !== b && list.includes(a) && list.includes(b));
  if (pairs.some(([a, b]) => Number.isNaN(table.number(a, b))))
    return 'It gives NaN or nothing for some pair, which a sort takes for a tie. Give such values a place of their own.';
  if (pairs.every(([a, b]) => table.sign(a, b) !== -1))
    return 'It never gives a negative number here, and only that moves a value. Return one when the first belongs before the second.';
  return pairs.some(([a, b]) => table.sign(a, b) !== -(table.sign(b, a) as number) + 0)
    ? 'Its sign does not change when two values are swapped. Treat both sides alike.'
    : 'Its answers go round in a circle, or tie one value with two that differ. Compare one key after another, the same for every pair.';
}

export const wrongOutcome: Check = {
  law: 'ordering',
  kind: 'broken',
  find(table) {
    for (const list of listsOf(table, LONGEST_LIST)) if (misplacedIn(table, list)) return list;
    return undefined;
  },
  shown: (table, list) => ({
    before: list.map((at) => table.values[at]),
    after: sorted(table, list).map((at) => table.values[at]),
  }),
  message(table, list) {
    const [first, second] = misplacedIn(table, list) as [number, number];
    const [a = 0, b = 0] = [first, second].map((at) => sorted(table, list)[at]);
    return (
      `The sort leaves after[${first}] before after[${second}], though the function ${describeReply(table, a, b)} for them, ` +
      `and ${describeReply(table, b, a).replace(/^returned /, '')} the other way round. ${cureFor(table, list)}`
    );
  },
};
