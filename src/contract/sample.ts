import type { LawName } from './verdict.js';

/** How a sample was made from a row. */
export interface Change {
  /** "argument 0", or "option note". */
  readonly slot: string;
  /** What a near miss alters, such as "the letter case". None if the value is another row's. */
  readonly aspect?: string;
  /** What a near miss did to a text or a collection. */
  readonly damage?: 'altered' | 'emptied' | undefined;
}

export interface Sample {
  readonly value: unknown;
  readonly source: () => string;
  readonly change?: Change;
  /** For an instance of a subclass or of the superclass. */
  readonly isRelative?: boolean;
  /** Laws that it would be unfair to hold this sample to. */
  readonly exempt?: readonly LawName[] | undefined;
}

/** Samples that must all be equal. */
export interface Copies {
  readonly samples: readonly Sample[];
  /** Names the argument whose fresh copy makes `agree` false, or gives '' if even the same arguments do. */
  readonly blame?: (agree: (a: unknown, b: unknown) => boolean) => string | undefined;
}

/** The samples in which one argument or option was changed, each beside the sample that it was made from. */
export interface Variation {
  readonly slot: string;
  readonly isIgnored: boolean;
  readonly fromRows: (readonly [base: Sample, varied: Sample])[];
  readonly nearMisses: (readonly [base: Sample, varied: Sample])[];
}

/** What to try, and what is expected of it. */
export interface Trials {
  /** Within a family, every sample meets every other. */
  readonly families: readonly (readonly Sample[])[];
  /** One entry a row or a group. */
  readonly copies: readonly Copies[];
  /** Samples that must differ from one list to the next. */
  readonly apart: readonly (readonly Sample[])[];
  /** Pairs that were found to be unequal only because an argument, which cannot be copied, is another object. */
  readonly byReference?: readonly (readonly [slot: string, a: Sample, b: Sample])[];
  /** None for groups, which must simply all differ. */
  readonly variations: readonly Variation[] | undefined;
  /** Primitives that the values were made from. */
  readonly primitives: readonly unknown[];
}
