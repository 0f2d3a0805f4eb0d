// All that a subject has answered. The search asks, and the laws only read.
import type { Seeds } from '../recipes/seeds.js';
import type { StatePath } from '../recipes/state.js';
import type { Contract } from '../../subject/contract.js';
import type { Answer } from '../../../errors/answer-of.js';
import { ask, valueOf } from '../../subject/watchdog.js';
import type { Pair, PairRelation, Sample } from './sample.js';
import type { Slot } from './slots.js';

const NO_VERDICT = 2;
const MOST_LAPSES = 200;

/** An answer of the equality that is no boolean, or that is not the one it gave before. */
export interface Lapse {
  readonly a: Sample;
  readonly b: Sample;
  readonly answer: Answer;
  readonly before: boolean | undefined;
  readonly isAfterHashing: boolean;
}

/** A pair, with the parts of the state in which its two values differ. */
export interface Change {
  readonly pair: Pair;
  readonly parts: readonly StatePath[];
  /** The same for all changes that were made in one place. */
  readonly place: string;
  /** Whether the user has said that it must make no difference. */
  readonly isIgnored: boolean;
}

/** Samples of which each meets every other. No sample is in two trials, so none has been hashed before it is compared. */
export class Trial {
  readonly samples: readonly Sample[];
  readonly lapses: Lapse[] = [];
  /** For each sample that has a hash, the answers of three calls. */
  readonly hashes: (Answer[] | undefined)[] = [];
  /** Where some are listed: samples with different numbers must be unequal. */
  groups: readonly (number | undefined)[] = [];
  readonly #contract: Contract;
  readonly #verdicts: Uint8Array;
  readonly #signs: Float64Array;
  /** The answers of the order that are no numbers. */
  readonly #failures = new Map<number, Answer>();

  constructor(contract: Contract, samples: readonly Sample[]) {
    this.samples = samples;
    this.#contract = contract;
    this.#verdicts = new Uint8Array(samples.length ** 2);
    this.#signs = new Float64Array(contract.order ? samples.length ** 2 : 0);
  }

  /** It asks the equality, then the hash, then both again, and last the order. */
  run(isComparedOnly: boolean): void {
    const indexes = [...this.samples.keys()];
    const { length } = indexes;
    for (const a of indexes) {
      for (const b of indexes) this.#verdicts[a * length + b] = Number(this.#askEquals(a, b) ?? NO_VERDICT);
      for (const b of [a, 0]) this.#askAgain(a, b, false);
    }
    if (isComparedOnly) return;
    for (const a of indexes) this.#hash(a);
    // A cache makes equal values unequal. For the reverse, each value's answers to the first two are enough.
    for (const a of this.hashes.length > 0 ? indexes : [])
      for (const b of indexes) if (a < 2 || b < 2 || this.equal(a, b)) this.#askAgain(a, b, true);
    for (const a of indexes) this.hashes[a]?.push(this.#askHash(a));
    const ordered = indexes.filter((index) => this.isOrdered(index));
    for (const a of ordered) for (const b of ordered) this.#askOrder(a, b);
  }

  at(index: number): Sample {
    return this.samples[index] as Sample;
  }

  /** Nothing if the equality threw or gave no boolean. */
  equal(a: number, b: number): boolean | undefined {
    const verdict = this.#verdicts[a * this.samples.length + b];
    return verdict === NO_VERDICT ? undefined : verdict === 1;
  }

  isOrdered(index: number): boolean {
    const { value, sharedLaws } = this.at(index);
    return this.#contract.order?.appliesTo(value) === true && sharedLaws?.includes('ordering') !== false;
  }

  sign(a: number, b: number): number {
    return this.#signs[a * this.samples.length + b] as number;
  }

  /** What the order gave instead of a number, if it did. */
  orderFailure(a: number, b: number): Answer | undefined {
    return this.#failures.size > 0 ? this.#failures.get(a * this.samples.length + b) : undefined;
  }

  /** The first answer of a sample's hash that is not of the sort that it must give. */
  hashFailure(index: number): Answer | undefined {
    const isProper = (value: unknown): boolean =>
      this.#contract.hash.gives === 'integer'
        ? Number.isInteger(value)
        : typeof value === 'string' || typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
    return this.hashes[index]?.find((answer) => !isProper(valueOf(answer)));
  }

  /** A sample's hash, if it is proper and the same every time. */
  soundHash(index: number): unknown {
    const values = this.hashes[index]?.map(valueOf) ?? [];
    return !this.hashFailure(index) && values.every((value) => value === values[0]) ? values[0] : undefined;
  }

  #askEquals(first: number, second: number, before?: boolean, isAfterHashing = false): boolean | undefined {
    const [a, b] = [this.at(first), this.at(second)];
    const answer = ask('equals', () => this.#contract.equals.run(a.value, b.value), a, b);
    const value = valueOf(answer);
    if (typeof value === 'boolean' && value === (before ?? value)) return value;
    if (this.lapses.length < MOST_LAPSES) this.lapses.push({ a, b, answer, before, isAfterHashing });
    return undefined;
  }

  #askAgain(a: number, b: number, isAfterHashing: boolean): void {
    const before = this.equal(a, b);
    if (before !== undefined) this.#askEquals(a, b, before, isAfterHashing);
  }

  #askHash(index: number): Answer {
    const sample = this.at(index);
    return ask('hash', () => this.#contract.hash.run(sample.value), sample);
  }

  #hash(index: number): void {
    if (!this.#contract.hash.appliesTo(this.at(index).value)) return;
    this.hashes[index] = [this.#askHash(index), this.#askHash(index)];
    // A cached hash shows when only one of two equal values has been hashed.
    const partner = this.samples.findIndex((_, other) => other > index && this.equal(index, other));
    if (partner < 0) return;
    this.#askAgain(index, partner, true);
    this.#askAgain(partner, index, true);
  }

  #askOrder(first: number, second: number): void {
    const [a, b] = [this.at(first), this.at(second)];
    const answer = ask('order', () => this.#contract.order?.run(a.value, b.value), a, b);
    const value = valueOf(answer);
    const at = first * this.samples.length + second;
    if (typeof value === 'number' && !Number.isNaN(value)) this.#signs[at] = Math.sign(value);
    else this.#failures.set(at, answer);
  }
}

/** Two samples of a trial, and what is expected of them. */
export type Prediction = readonly [a: Sample, b: Sample, relation: PairRelation];

export class Evidence {
  readonly contract: Contract;
  readonly origin: Seeds['origin'];
  readonly trials: Trial[] = [];
  readonly pairs: Pair[] = [];
  /** One sample of each first recipe. */
  readonly firsts: Sample[] = [];
  /** The arguments and options of the first way. */
  slots: readonly Slot[] = [];
  /** What the state shows of the places in which the equality has accepted a change. */
  readonly changes: Change[] = [];
  /** The values that comparing or hashing has changed. */
  readonly mutations: { readonly sample: Sample; readonly where: string; readonly isPlain: boolean }[] = [];
  /** What a public `equals` said to values of other types. */
  readonly foreigners: { readonly sample: Sample; readonly foreign: unknown; readonly answer: Answer }[] = [];
  /** Whether the search came to its end. */
  isComplete = false;
  /** What a limit has kept from being tried. */
  readonly untried: string[] = [];
  readonly #places = new Map<Sample, readonly [Trial, number]>();

  constructor(contract: Contract, origin: Seeds['origin']) {
    this.contract = contract;
    this.origin = origin;
  }

  /** Lets fresh samples meet. A trial counts only once all its answers are in. */
  examine(samples: readonly Sample[], expectations: readonly Prediction[] = [], isComparedOnly = false): Trial {
    const trial = new Trial(this.contract, samples);
    trial.run(isComparedOnly);
    this.trials.push(trial);
    samples.forEach((sample, index) => this.#places.set(sample, [trial, index]));
    for (const [a, b, relation] of expectations) {
      const [first, second] = [samples.indexOf(a), samples.indexOf(b)];
      this.pairs.push({ a, b, relation, isEqual: trial.equal(first, second), isEqualBack: trial.equal(second, first) });
    }
    return trial;
  }

  pairsThatAre(...relations: PairRelation[]): Pair[] {
    return this.pairs.filter(({ relation }) => relations.includes(relation));
  }

  soundHash(sample: Sample): unknown {
    const [trial, index = 0] = this.#places.get(sample) ?? [];
    return trial?.soundHash(index);
  }
}
