import type { Finding } from '../laws/judge.js';
import type { Settings } from '../options.js';
import type { Origin, Row, Sample } from '../sample.js';
import type { DeclaredType, Signature } from './declared/declared-type.js';
import type { Maker } from './maker.js';

/** Rows of arguments, from which the search derives more. */
export interface Table {
  readonly origin: Exclude<Origin, 'groups'>;
  readonly maker: Maker;
  readonly rows: readonly Row[];
  /** Gives a row as new objects, where the user has a function for that. Otherwise the rows are copied. */
  readonly makeRow?: (row: number) => Row;
  /** Objects whose identity is meant, such as the members of an enum. They are never copied or varied. */
  readonly atoms: ReadonlySet<unknown>;
  /** The declared parameters, inside which the search stays. */
  readonly signature?: Signature | undefined;
  /** The literals of the declared source, which has the tables that the class only names. */
  readonly literals?: readonly unknown[];
  /** The module's other classes that share an ancestor's equality with this one. */
  readonly kin?: readonly Table[];
  /** Gives a value of each branch of a declared union. */
  readonly exampleOf?: ExampleOf | undefined;
}

export type ExampleOf = (type: DeclaredType, name: string) => readonly unknown[];

/** Values that are equal within a group, and unequal between groups. */
export interface Groups {
  readonly origin: 'groups';
  readonly groups: readonly (readonly Sample[])[];
}

export type Examine = (examples: Table | Groups, settings: Settings) => Finding[];

/** A source of values. It hands them to `examine`, in as many lots as it likes, and gives the findings. */
export type Input = (examine: Examine, settings: Settings) => Finding[];
