// The words that the four folders share: inputs give rows, the search makes samples and trials, and the laws judge them.
import { LAW_NAMES, type LawName } from './verdict.js';

export type Row = readonly unknown[];
/** The way from a row to one of its parts. The first step is the index of an argument. */
export type Steps = readonly (string | number)[];

/** How far a sample is held to the laws. */
export interface Standing {
  /** Laws that it would be unfair to hold it to. */
  readonly exempt?: readonly LawName[] | undefined;
  /** Laws that it is held to only under `thorough`, since it may be no valid value. */
  readonly doubts?: readonly LawName[] | undefined;
}

/** One change to a row. */
export interface Edit extends Standing {
  readonly steps: Steps;
  readonly value: unknown;
  /** The row that has the value in the same place, if it comes from one. */
  readonly from?: number | undefined;
  /** "argument 0", or "option note". */
  readonly slot: string;
  /** The slot, and the way into it: "argument 0 at lines[0].sku". */
  readonly place: string;
  /** What it alters, such as "the letter case". None if the value is another row's. */
  readonly aspect?: string | undefined;
  /** What it did that may break a format, such as that of a date or an enum's name. */
  readonly damage?: 'altered' | 'emptied' | 'extreme' | undefined;
}

export interface Recipe {
  readonly row: number;
  readonly edits: readonly Edit[];
}

export interface Sample extends Standing {
  readonly value: unknown;
  readonly source: () => string;
  /** None for the members of groups. */
  readonly recipe?: Recipe;
  /** For an instance of a subclass, of the superclass or of a sibling class. */
  readonly isRelative?: boolean;
}

export type Pair = readonly [Sample, Sample];

/** Samples that must all be equal. */
export interface Copies {
  readonly samples: readonly Sample[];
  /** Names the argument whose fresh copy makes `agree` false, or gives '' if even the same arguments do. */
  readonly blame?: (agree: (a: unknown, b: unknown) => boolean) => string | undefined;
}

/** The samples in which one argument or option was changed, each after the sample that it was made from. */
export interface SlotTrial {
  readonly slot: string;
  readonly isIgnored: boolean;
  readonly fromRows: Pair[];
  readonly varied: Pair[];
}

/** A fault that the search has seen for itself, and that a law only has to report. */
export interface Sighting {
  readonly kind:
    'by-reference' | 'own-identity' | 'unequal-twins' | 'order-counts' | 'collision' | 'equal-siblings' | 'side-effect';
  readonly witnesses: readonly Sample[];
  /** The slot or field that is to blame. */
  readonly where?: string;
  readonly isDoubtful?: boolean;
}

/** Who says that the values are valid, and that they differ. */
export type Origin = 'groups' | 'rows' | 'generated' | 'declared';

/** What to try, and what is expected of it. */
export interface Trials {
  readonly origin: Origin;
  /** Within a family, every sample meets every other. */
  readonly families: (readonly Sample[])[];
  /** One entry a row or a group. */
  readonly copies: Copies[];
  /** Samples that must differ from one list to the next. They share the first family. */
  readonly apart: (readonly Sample[])[];
  readonly slots: SlotTrial[];
  readonly sightings: Sighting[];
  /** Primitives that the values were made from. */
  readonly primitives: unknown[];
  /** Simpler samples to try in place of some witnesses, the boldest step first. */
  simplify?: (witnesses: readonly Sample[]) => Iterable<readonly Sample[]>;
}

export function trialsOf(origin: Origin, ...families: (readonly Sample[])[]): Trials {
  return { origin, families, copies: [], apart: [], slots: [], sightings: [], primitives: [] };
}

export function allBut(...laws: LawName[]): LawName[] {
  return LAW_NAMES.filter((law) => !laws.includes(law));
}

/** The other three hold for any value that a constructor accepts, valid or not. */
export const LAWS_OF_VALID_VALUES = allBut('symmetric', 'transitive', 'equal-hashes');

export function editsOf(sample: Pick<Sample, 'recipe'>): readonly Edit[] {
  return sample.recipe?.edits ?? [];
}

/** Whether the search made up a part of it, rather than took all from the rows. */
export function isInvented(sample: Pick<Sample, 'recipe'>): boolean {
  return editsOf(sample).some(({ aspect }) => aspect !== undefined);
}

export function present<T>(...items: (T | undefined)[]): T[] {
  return items.filter((item) => item !== undefined);
}
