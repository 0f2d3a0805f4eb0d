// Constructors validate. This looks for two rows that one accepts, guided by how its complaints change.
import { isObject } from '../../../errors/misuse.js';
import { equals } from '../../../equality/relations.js';
import { equalityMethodOf, methodsOfType } from '../../methods/raw-methods.js';
import { haveSameState } from '../../methods/same-state.js';
import { ask, describeError } from '../../methods/watchdog.js';
import type { Row } from '../../sample.js';
import { Budget } from '../../budget.js';
import { attempt, sourceOfRecipe } from '../build.js';
import type { Table } from '../input.js';
import { ABSENT, asList, Construction, nodesOf, partsOf, withPartAt, type Node } from '../structure.js';
import { admitsRow, membersOf, type Signature } from './declared-type.js';
import type { Guesses } from './guesses.js';

const MOST_ATTEMPTS = 2500;
const ATTEMPTS_FOR_BETTER = 400;
const ATTEMPTS_FOR_UNEQUAL = 150;
const ATTEMPTS_FOR_ANOTHER = 250;

/** A value that is not equal to its copy, or has no proper hash, may come of arguments that make no sense. */
const DUBIOUS = 'dubious';
const GOOD = 'good';

export class RowFinder {
  /** Why the first row was refused. */
  complaint: string | undefined;
  /** Whether two instances from the first row differ, as those that draw an id do. */
  isUnstable = false;
  readonly #table: Table;
  readonly #signature: Signature;
  readonly #guesses: Guesses;
  #rows: Row[] = [];
  #attempts = 0;
  #dubious: Row | undefined;

  constructor(table: Table, signature: Signature, guesses: Guesses) {
    this.#table = table;
    this.#signature = signature;
    this.#guesses = guesses;
  }

  /** No row, one, or two and more that differ in as many parts as can be changed. They outlast a call that hangs. */
  get rows(): Row[] {
    const rows = this.#rows;
    return rows.filter((row, index) => !rows.slice(0, index).some((earlier) => isSameGuess(earlier, row)));
  }

  find(examples: readonly Row[]): void {
    const given = examples.filter((row) => admitsRow(this.#signature, row) && this.#verdict(row) === GOOD);
    const first = given[0] ?? this.#climb(this.#guesses.rows(this.#signature));
    if (first === undefined) return;
    const table = { ...this.#table, rows: [first] };
    const [a, b] = [1, 2].map(() => attempt(table, { row: 0, edits: [] }));
    this.isUnstable = first === this.#dubious && !haveSameState(a, b);
    this.#rows = [first, first, ...given.slice(1, 3)];
    this.#changeSecondRow(first);
  }

  /** GOOD, DUBIOUS, or the complaint without the values that it quotes. */
  #verdict(row: Row): string {
    this.#attempts++;
    const table = { ...this.#table, rows: [row] };
    const recipe = { row: 0, edits: [] };
    const first = attempt(table, recipe);
    if ('error' in first) {
      const complaint = describeError(first.error);
      this.complaint ??= complaint;
      const quoted = nodesOf(row, table.atoms).flatMap(({ part }) =>
        typeof part === 'string' && part !== '' ? part : [],
      );
      return `: ${quoted.reduce((text, part) => text.replaceAll(part, ''), complaint).replace(/-?[\d.]+/g, '')}`;
    }
    const { value } = first;
    const second = attempt(table, recipe);
    if (!equalityMethodOf(value) || !('value' in second)) return GOOD;
    const methods = methodsOfType(value);
    const isSound = (): boolean =>
      methods.equals(value, second.value) === true &&
      (!methods.hasHash(value) || Number.isInteger(methods.hash(value))) &&
      !Number.isNaN((value as { compareTo?(other: unknown): unknown }).compareTo?.(second.value));
    const answer = ask('equals', isSound, { value, source: () => sourceOfRecipe(table, recipe) });
    return 'value' in answer && answer.value ? GOOD : DUBIOUS;
  }

  #areUnequal(...rows: Row[]): boolean {
    const table = { ...this.#table, rows };
    const [a, b] = rows.map((_, row) => attempt(table, { row, edits: [] }));
    if (!a || !b || !('value' in a && 'value' in b) || !equalityMethodOf(a.value)) return true;
    const source = (): string => sourceOfRecipe(table, { row: 1, edits: [] });
    const answer = ask('equals', () => methodsOfType(a.value).equals(a.value, b.value), { source });
    return 'value' in answer && answer.value === false;
  }

  #choices(row: Row): [Node, unknown[]][] {
    const nodes = nodesOf(row, this.#table.atoms);
    const members = membersOf(nodes, this.#signature);
    const nameOf = (node: Node | undefined): string => (node && (members.get(node)?.name || nameOf(node.parent))) ?? '';
    return nodes.flatMap((node, position): [Node, unknown[]][] => {
      const member = members.get(node);
      const isOmissible = member?.isOptional === true && typeof node.steps.at(-1) === 'string';
      return member
        ? [[node, [...this.#guesses.of(member.type, nameOf(node), position), ...(isOmissible ? [ABSENT] : [])]]]
        : [];
    });
  }

  /** Each row that differs in one part. The likeliest values of every part come before the less likely of any. */
  *#neighbours(row: Row): Generator<Row> {
    const choices = this.#choices(row);
    for (let rank = 0; choices.some(([, values]) => rank < values.length); rank++) {
      for (const [{ steps, part }, values] of choices) {
        if (rank < values.length && values[rank] !== part) yield withPartAt(row, steps, values[rank]) as Row;
      }
    }
  }

  /** One complaint may cover several parts, so that no single change alters it. These change them all at once. */
  *#jumps(row: Row): Generator<Row> {
    const leaves = this.#choices(row).filter(([{ part }, values]) => partsOf(part).length === 0 && values.length > 0);
    const random = new Budget(0, 1);
    for (let round = 0; leaves.length > 1; round++) {
      const reach = 4 + (round >> 3);
      yield leaves.reduce(
        (args, [{ steps }, values]) =>
          withPartAt(args, steps, values[random.below(Math.min(reach, values.length))]) as Row,
        row,
      );
    }
  }

  /** A new complaint means that an earlier check has passed, so the search goes on from there. */
  #climb(starts: readonly Row[]): Row | undefined {
    const heard = new Set<string>();
    const open: Iterator<Row>[] = [...starts.slice(0, 1).map((row) => this.#jumps(row)), starts.values()];
    let limit = this.#attempts + MOST_ATTEMPTS;
    while (open.length > 0 && this.#attempts < limit) {
      const next = (open.at(-1) as Iterator<Row>).next();
      if (next.done) open.pop();
      if (next.done || !admitsRow(this.#signature, next.value)) continue;
      const verdict = this.#verdict(next.value);
      if (verdict === GOOD) return next.value;
      if (verdict === DUBIOUS && this.#dubious === undefined)
        [this.#dubious, limit] = [next.value, this.#attempts + ATTEMPTS_FOR_BETTER];
      if (heard.has(verdict)) continue;
      heard.add(verdict);
      // The other starts are few, and come before the neighbours of any.
      open.splice(starts.includes(next.value) ? -1 : open.length, 0, this.#neighbours(next.value));
    }
    return this.#dubious;
  }

  #changeSecondRow(first: Row): void {
    const isAccepted = (row: Row): boolean =>
      admitsRow(this.#signature, row) &&
      [GOOD, ...(first === this.#dubious ? [DUBIOUS] : [])].includes(this.#verdict(row));
    let row = first;
    const change = ({ steps, part }: Node, values: readonly unknown[]): boolean => {
      const others = values.slice(0, ATTEMPTS_FOR_ANOTHER).filter((value) => !isSameGuess(value, part));
      let found: Row | undefined;
      let tried = 0;
      // A constructor that checks nothing may read every word as zero, so the first value that it takes may not do.
      for (const other of others.map((value) => withPartAt(row, steps, value) as Row)) {
        if (!isAccepted(other)) continue;
        const isTelling = this.#areUnequal(row, other);
        if (isTelling || found === undefined) this.#rows[1] = found = other;
        if (isTelling || ++tried === ATTEMPTS_FOR_UNEQUAL) break;
      }
      row = found ?? row;
      return found !== undefined;
    };
    // The last part goes first, so that an end moves before its start does.
    const choices = this.#choices(first).reverse();
    const isInside = ({ parent }: Node): boolean =>
      parent !== undefined && (parent.part instanceof Construction || isInside(parent));
    for (const [node, values] of choices) {
      const { part } = node;
      if (isInside(node) || (partsOf(part).length > 0 && !(part instanceof Construction))) continue;
      if (change(node, values) || !(part instanceof Construction)) continue;
      // Two instances may have to agree, as amounts do in their currency.
      for (const [inner, others] of choices) if (inner.parent === node) change(inner, others);
    }
    for (const { steps, part, parent } of nodesOf(row, this.#table.atoms).reverse()) {
      const list = parent?.part instanceof Map ? undefined : asList(part);
      if (list && list.items.length > 1 && steps.length <= 2)
        change({ steps, part, parent }, [list.rebuild(list.items.slice(1))]);
    }
  }
}

function isSameGuess(a: unknown, b: unknown): boolean {
  return a === b || (isObject(a) && equals(a, b));
}
