import type { Clues } from '../source/clues.js';
import type { DeclaredType } from './declared/declared.js';
import type { Call, Maker, Recipe } from './recipe.js';

/** One constructor, factory or constant, with recipes that differ in as many arguments as they can. */
export interface Way {
  readonly maker: Maker;
  readonly recipes: readonly Call[];
}

export type Guess = (type: DeclaredType, name: string) => readonly Recipe[];

/** The first recipes for a subject, from which the search derives all others. */
export interface Seeds {
  /** Who says that the values are valid, and that they differ. */
  readonly origin: 'groups' | 'rows' | 'generated' | 'declared';
  /** The likeliest first. Rows are the first way; groups are one way each. */
  readonly ways: readonly Way[];
  /** The ways to related classes: the ancestors, and those that inherit the same equality. */
  readonly kin?: readonly (Way & { readonly isSibling: boolean })[];
  /** Gives values of a declared type. */
  readonly guess?: Guess | undefined;
  /** What the declared source says, which has the tables and functions that the class only names. */
  readonly clues?: Clues | undefined;
  /** Gives some witnesses without what the subject has never read. */
  readonly trim?: (witnesses: readonly Call[], keepsDifferences: boolean) => readonly Call[];
}
