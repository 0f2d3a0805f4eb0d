import type { Order } from '../methods/order.js';
import type { RawMethods } from '../methods/raw-methods.js';
import { ask, type Answer } from '../methods/watchdog.js';
import type { Sample, Sighting, Trials } from '../sample.js';
import type { LawName } from '../verdict.js';

/** What is on trial, and how strictly. */
export interface Court {
  readonly methods: RawMethods;
  readonly order?: Order | undefined;
  readonly thorough?: boolean;
  /** Under `thorough` a skipped law runs too, and must then not refuse the rows. */
  readonly isDistinctSkipped?: boolean;
  /** Whether the declared parameter of `equals` lets a value of another type in. By default it does. */
  readonly admitsForeign?: ((value: unknown) => boolean) | undefined;
}

/** An answer of `equals` that is no boolean, or that is not the one it gave before. */
interface Lapse {
  readonly a: Sample;
  readonly b: Sample;
  readonly answer: Answer;
  readonly before?: boolean;
  readonly afterHashing?: boolean;
}

const NO_VERDICT = 2;
const MAX_LAPSES = 50;

/** The answers of `equals` within one family, from before anything was hashed. */
export class Family {
  readonly samples: readonly Sample[];
  readonly verdicts: Uint8Array;

  constructor(samples: readonly Sample[]) {
    this.samples = samples;
    this.verdicts = new Uint8Array(samples.length ** 2);
  }

  /** Nothing if `equals` threw or gave no boolean. */
  equal(a: number, b: number): boolean | undefined {
    const verdict = this.verdicts[a * this.samples.length + b];
    return verdict === NO_VERDICT ? undefined : verdict === 1;
  }

  at(index: number): Sample {
    return this.samples[index] as Sample;
  }

  /** The indexes of the samples that a law applies to. */
  subjectTo(law: LawName): number[] {
    return [...this.samples.keys()].filter((index) => !this.at(index).exempt?.includes(law));
  }
}

/** All that the type's methods answered. It asks `equals`, then hashes, then asks both again. The laws only read it. */
export class Evidence {
  readonly trials: Trials;
  readonly methods: RawMethods;
  readonly court: Court;
  readonly families: readonly Family[];
  readonly lapses: Lapse[] = [];
  /** Each sample that has a hash method, with the answers of three calls. */
  readonly hashes = new Map<Sample, Answer[]>();
  readonly #places = new Map<Sample, Map<Family, number>>();

  constructor(trials: Trials, court: Court) {
    this.trials = trials;
    this.methods = court.methods;
    this.court = court;
    this.families = trials.families.map((samples) => new Family(samples));
    for (const family of this.families) this.#askFirst(family);
    for (const family of this.families) this.#hash(family);
    for (const family of this.families) {
      family.samples.forEach((_, a) => family.samples.forEach((_, b) => this.#askAgain(family, a, b, true)));
    }
    for (const [sample, answers] of this.hashes) answers.push(this.#askHash(sample));
  }

  sighted(...kinds: Sighting['kind'][]): Sighting[] {
    return this.trials.sightings.filter(({ kind }) => kinds.includes(kind));
  }

  equal(a: Sample, b: Sample): boolean | undefined {
    for (const [family, index] of this.#places.get(b) ?? []) {
      const other = this.#places.get(a)?.get(family);
      if (other !== undefined) return family.equal(other, index);
    }
    return undefined;
  }

  /** A sample's hash, if it is the same integer every time. */
  soundHash(sample: Sample): number | undefined {
    const values = this.hashes.get(sample)?.map((answer) => ('value' in answer ? answer.value : undefined)) ?? [];
    const [first] = values;
    return Number.isInteger(first) && values.every((value) => value === first) ? (first as number) : undefined;
  }

  #askHash(sample: Sample): Answer {
    return ask('hash', () => this.methods.hash(sample.value), sample);
  }

  #ask(a: Sample, b: Sample, before?: boolean, afterHashing = false): boolean | undefined {
    const answer = ask('equals', () => this.methods.equals(a.value, b.value), a, b);
    const value = 'value' in answer ? answer.value : undefined;
    if (typeof value === 'boolean' && value === (before ?? value)) return value;
    if (this.lapses.length < MAX_LAPSES && ![a, b].some(({ exempt }) => exempt?.includes('consistent')))
      this.lapses.push({ a, b, answer, afterHashing, ...(before !== undefined && { before }) });
    return undefined;
  }

  #askFirst(family: Family): void {
    const { samples, verdicts } = family;
    samples.forEach((a, row) => {
      this.#places.set(a, (this.#places.get(a) ?? new Map<Family, number>()).set(family, row));
      samples.forEach((b, column) => (verdicts[row * samples.length + column] = Number(this.#ask(a, b) ?? NO_VERDICT)));
      for (const column of [row, 0]) this.#askAgain(family, row, column, false);
    });
  }

  #askAgain(family: Family, a: number, b: number, afterHashing: boolean): void {
    const before = family.equal(a, b);
    if (before !== undefined) this.#ask(family.at(a), family.at(b), before, afterHashing);
  }

  #hash(family: Family): void {
    family.samples.forEach((sample, index) => {
      if (this.hashes.has(sample) || !this.methods.hasHash(sample.value)) return;
      this.hashes.set(sample, [this.#askHash(sample), this.#askHash(sample)]);
      // A cached hash shows when only one of two equal values has been hashed.
      const partner = family.samples.findIndex((_, other) => other > index && family.equal(index, other));
      if (partner < 0) return;
      this.#askAgain(family, index, partner, true);
      this.#askAgain(family, partner, index, true);
    });
  }
}
