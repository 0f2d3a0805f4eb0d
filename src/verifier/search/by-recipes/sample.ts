// The words that the search and the laws share.
import type { Call, RecipePath, Recipe } from '../recipes/recipe.js';
import type { LawName } from '../../subject/verdict.js';
import type { Slot } from './slots.js';
import type { Mark } from './marks.js';

/** One change to a recipe. */
export interface Edit {
  readonly path: RecipePath;
  readonly value: Recipe;
  readonly marks: readonly Mark[];
  /** The argument or option that it lies in, if any. */
  readonly slot?: Slot | undefined;
  /** Whether it makes a plain change to a primitive that a function takes as `unknown`. */
  readonly isOpen?: boolean | undefined;
  /** Whether it only drops a part that plays no part in a failure. */
  readonly isShrinking?: boolean | undefined;
  /** Where it lies: "argument 0 at lines[0].sku". */
  readonly place: string;
  /** What it alters, such as "the letter case". None if the value is another row's. */
  readonly aspect?: string | undefined;
}

/** How a sample is made: a first recipe, and the edits that lead from there to its own. */
export interface SamplePlan {
  readonly seed: Call;
  readonly edits: readonly Edit[];
  readonly recipe: Call;
  readonly marks: readonly Mark[];
  /** For an instance of a subclass, a superclass or a sibling: the laws that the two classes can break together. */
  readonly sharedLaws?: readonly LawName[] | undefined;
}

export interface Sample extends SamplePlan {
  readonly value: unknown;
  /** What the subject answers may add to them. */
  marks: readonly Mark[];
}

/** What is expected of two samples. */
export type PairRelation =
  /** They must be equal: two builds of one recipe, the same data stored in another way, or a value that has been read. */
  | 'copy'
  | 'stored'
  | 'read'
  /** One has had something added and removed again. */
  | 'undone'
  /** They differ in the order of keys or members alone. */
  | 'rearrangement'
  /** One has an argument of another row. */
  | 'crossed'
  /** One has other contents in one place. */
  | 'contents'
  /** No sound equality takes them for the same, as it might two sums, which are `alike`. */
  | 'collision'
  | 'alike'
  | 'sibling'
  /** Nothing is expected: one may be another form of the other, or lie next to it. */
  | 'form'
  | 'neighbour';

export interface Pair {
  readonly a: Sample;
  readonly b: Sample;
  readonly relation: PairRelation;
  /** Whether a equals b, and whether b equals a. Nothing if the equality threw or gave no boolean. */
  readonly isEqual: boolean | undefined;
  readonly isEqualBack: boolean | undefined;
  /** For copies that disagree: the argument whose copy is to blame, or '' if even the same arguments do. */
  blame?: string | undefined;
}

/** Whether the search made up a part of it, rather than took all from the first recipes. */
export function isInvented({ edits = [] }: Partial<SamplePlan>): boolean {
  return edits.some(({ aspect }) => aspect !== undefined);
}

export function present<T>(...items: (T | undefined)[]): T[] {
  return items.filter((item) => item !== undefined);
}
