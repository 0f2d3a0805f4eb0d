// Keeps the first and shortest counterexample to each check, and shrinks it.
import { describeAnswer } from '../../subject/watchdog.js';
import { type FindingKind } from '../../subject/finding-kind.js';
import type { LawName } from '../../subject/verdict.js';
import { shrunk } from './choices.js';
import { Table } from './table.js';
import type { Trials } from './trial.js';
import { witnessesOf, type Breach } from './witnesses.js';

/** One thing that can be wrong with the answers on a few values. */
export interface Check {
  readonly law: LawName;
  readonly kind: FindingKind;
  /** The positions of some values that show it, as few as will do. */
  find(table: Table): readonly number[] | undefined;
  message(table: Table, positions: readonly number[]): string;
  /** By default the values, as a, b and c. */
  shown?(table: Table, positions: readonly number[]): Record<string, unknown>;
}

export function describeReply(table: Table, a: number, b: number): string {
  return describeAnswer(table.reply(a, b) ?? { value: undefined });
}

/** A throw. On a value of an open type it may be the guess's fault, and so never counts for more than a warning. */
export function throwChecks(law: LawName, kind: FindingKind): Check[] {
  return [false, true].map((isGuessed) => ({
    law,
    kind: isGuessed ? 'on-doubtful-value' : kind,
    find: (table) => {
      const pair = table.pairs.find(([a, b]) => 'error' in (table.reply(a, b) ?? {}));
      return pair && table.hasGuessed === isGuessed ? [...new Set(pair)] : undefined;
    },
    message: (table, [a = 0, b = a]) =>
      `On a and ${a === b ? 'itself' : 'b'}, it ${describeReply(table, a, b)}. Provide for such a value, or keep it away.`,
  }));
}

interface Found {
  readonly table: Table;
  readonly positions: readonly number[];
  readonly choices: ReadonlyMap<string, number>;
}

export class Counterexamples {
  readonly #trials: Trials;
  readonly #checks: readonly Check[];
  readonly #found = new Map<Check, Found>();

  /** The gravest check of each law comes first. */
  constructor(trials: Trials, checks: readonly Check[]) {
    this.#trials = trials;
    this.#checks = checks;
  }

  examine(table: Table): void {
    for (const check of this.#checks) {
      const { length = Infinity } = this.#found.get(check)?.positions ?? {};
      const positions = length > 2 ? check.find(table) : undefined;
      if (positions && positions.length < length) this.#found.set(check, { table, positions, choices: table.choices });
    }
  }

  /** Of each law and kind, the first. */
  breaches(): Breach[] {
    const found = this.#checks.filter((check) => this.#found.has(check));
    const firsts = found.filter(
      (check) => found.find(({ law, kind }) => law === check.law && kind === check.kind) === check,
    );
    return firsts.map((check) => {
      const first = this.#found.get(check) as Found;
      const indexes = first.positions.map((position) => first.table.indexes[position] as number);
      const { table, positions } = shrunk(first, (draw) => {
        const again = new Table(this.#trials, draw, indexes);
        const same = check.find(again);
        return same && { table: again, positions: same, choices: again.choices };
      });
      const values =
        check.shown?.(table, positions) ??
        Object.fromEntries(positions.map((position, index) => ['abc'.charAt(index), table.values[position]]));
      return {
        law: check.law,
        kind: check.kind,
        message: check.message(table, positions),
        witnesses: witnessesOf(table.trial, values),
      };
    });
  }
}
