import type { Clues } from '../../subject/clues.js';
import type { DeclaredClass, DeclaredType } from '../../subject/declared.js';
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

/** Why no value of a subject could be built. */
export interface Lack {
  readonly kind: 'unbuilt';
  readonly reason: string;
  /** The classes of which an argument was needed, and could not be made. */
  readonly needs: readonly DeclaredClass[];
}

export function lack(reason: string, needs: readonly DeclaredClass[] = []): Lack {
  return { kind: 'unbuilt', reason, needs };
}

export function isLack(found: unknown): found is Lack {
  return (found as Partial<Lack> | undefined)?.kind === 'unbuilt';
}
