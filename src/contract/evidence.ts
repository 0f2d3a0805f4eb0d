import type { RawMethods } from './raw-methods.js';
import type { Sample, Trials } from './sample.js';
import type { LawName } from './verdict.js';

/** What a call gave, or threw. */
export type Answer = { readonly value: unknown } | { readonly error: unknown };

export function answerOf(call: () => unknown): Answer {
  try {
    return { value: call() };
  } catch (error) {
    return { error };
  }
}

export type Compare = (a: unknown, b: unknown) => unknown;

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
    return this.samples.flatMap((sample, index) => (sample.exempt?.includes(law) ? [] : [index]));
  }
}

/** All that the type's methods answered. It asks `equals`, then hashes, then asks both again. The laws only read it. */
export class Evidence {
  readonly trials: Trials;
  readonly methods: RawMethods;
  readonly compare: Compare | undefined;
  readonly families: readonly Family[];
  readonly lapses: Lapse[] = [];
  /** Each sample that has a hash method, with the answers of three calls. */
  readonly hashes = new Map<Sample, Answer[]>();
  readonly #places = new Map<Sample, Map<Family, number>>();

  constructor(trials: Trials, methods: RawMethods, compare: Compare | undefined) {
    this.trials = trials;
    this.methods = methods;
    this.compare = compare;
    this.families = trials.families.map((samples) => new Family(samples));
    for (const family of this.families) this.#askFirst(family);
    for (const family of this.families) this.#hash(family);
    for (const family of this.families) {
      family.samples.forEach((_, a) => family.samples.forEach((_, b) => this.#askAgain(family, a, b, true)));
    }
    for (const [{ value }, answers] of this.hashes) answers.push(answerOf(() => methods.hash(value)));
  }

  get samples(): Iterable<Sample> {
    return this.#places.keys();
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

  #ask(a: Sample, b: Sample, before?: boolean, afterHashing = false): boolean | undefined {
    let answer: Answer;
    try {
      const value = this.methods.equals(a.value, b.value);
      if (typeof value === 'boolean' && value === (before ?? value)) return value;
      answer = { value };
    } catch (error) {
      answer = { error };
    }
    if (this.lapses.length < MAX_LAPSES)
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
      const hash = (): unknown => this.methods.hash(sample.value);
      this.hashes.set(sample, [answerOf(hash), answerOf(hash)]);
      // A cached hash shows when only one of two equal values has been hashed.
      const partner = family.samples.findIndex((_, other) => other > index && family.equal(index, other));
      if (partner < 0) return;
      this.#askAgain(family, index, partner, true);
      this.#askAgain(family, partner, index, true);
    });
  }
}
