// The subject's answers for every pair of some values.
import type { Draw } from './choices.js';
import { Trial, type Reply, type Trials } from './trial.js';

export type Pair = readonly [number, number];

/** By the number of values. */
const PAIRS: (readonly Pair[])[] = [];

function pairsAmong(positions: readonly number[]): Pair[] {
  const others = positions.flatMap((a) => positions.flatMap((b): Pair[] => (a === b ? [] : [[a, b]])));
  return [...positions.map((a): Pair => [a, a]), ...others];
}

export class Table {
  readonly trial: Trial;
  /** The indexes under which the values were made. */
  readonly indexes: readonly number[];
  readonly values: readonly unknown[];
  readonly #replies: Reply[][];

  /** `wanted` is a number of values, or the indexes of those to make again. */
  constructor(trials: Trials, draw: Draw, wanted: number | readonly number[]) {
    const trial = new Trial(trials, draw);
    const again = (index: number): [number, unknown][] =>
      [trial.valueAt(index)].flatMap((made) => (made ? [[index, made.value]] : []));
    const made = typeof wanted === 'number' ? trial.values(wanted) : new Map(wanted.flatMap(again));
    this.trial = trial;
    this.indexes = [...made.keys()];
    this.values = [...made.values()];
    this.#replies = this.values.map((a) => this.values.map((b) => trial.ask(a, b)));
  }

  get choices(): ReadonlyMap<string, number> {
    return this.trial.choices;
  }

  /** Whether a value was made by its use, so that a throw or NaN may be the guess's fault. */
  get hasGuessed(): boolean {
    return this.trial.surroundings.scene.hasGuessed;
  }

  get positions(): number[] {
    return [...this.values.keys()];
  }

  /** Each ordered pair of positions, those of a value and itself first. */
  get pairs(): readonly Pair[] {
    return (PAIRS[this.values.length] ??= pairsAmong(this.positions));
  }

  reply(a: number, b: number): Reply {
    return this.#replies[a]?.[b];
  }

  /** The answer as a sort reads it, but for NaN. Nothing if there is none. */
  number(a: number, b: number): number | undefined {
    const reply = this.reply(a, b);
    if (reply === undefined || 'error' in reply) return undefined;
    return Object(reply.value) === reply.value || typeof reply.value === 'symbol' ? NaN : Number(reply.value);
  }

  sign(a: number, b: number): number | undefined {
    const number = this.number(a, b);
    return number === undefined || (Number.isNaN(number) && this.hasGuessed) ? undefined : Math.sign(number) || 0;
  }

  truth(a: number, b: number): boolean | undefined {
    const reply = this.reply(a, b);
    return reply && 'value' in reply ? Boolean(reply.value) : undefined;
  }
}
