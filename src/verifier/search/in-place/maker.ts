// What the kinds of made-up value need of their scene, and what is known of each that has been made.
import type { ts } from 'ts-morph';
import type { Classes } from '../../find/declarations/classes.js';
import type { Place } from './choices.js';
import type { Clues } from './clues.js';
import type { Fields } from './fields.js';

/** What all scenes of one subject have in common. */
export interface Stage {
  readonly classes: Classes;
  readonly clues: Clues;
  readonly fields: Fields;
  /** Whether the compared values are read as wholes, so that a table in one must answer as its entries say. */
  readonly comparesWholes: boolean;
}

export interface Maker {
  readonly stage: Stage;
  readonly touched: Set<object>;
  /** How often a made-up function has been handed one of the compared values, and has answered without a look at it. */
  blindCalls: number;
  choose(path: string, count: number): number;
  /** `owner` is the record that it is a member of. */
  make(type: ts.Type, place: Place, owner?: object): unknown;
  /** Whether a table that has no fixed entries holds a key. */
  hasEntry(table: Place, key: unknown): boolean;
  /** The member as the project's own code gives it, if there is such code and it can be run. */
  readonly realMember: (member: ts.Symbol, owner: object, place: Place) => { readonly value: unknown } | undefined;
}

/** A record or a function that stands for a value of some type. */
export interface Made {
  readonly place: Place;
  /** A cast or a test of its class adds to them. */
  readonly types: ts.Type[];
  /** The members that were read, or the results that were given, by their keys. */
  readonly parts: Map<string, unknown>;
}

export const MADE = new WeakMap<object, Made>();

/** The same text for arguments that a pure function cannot tell apart. */
export function keyOf(value: unknown, depth = 0): string {
  if (Object(value) !== value) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const made = MADE.get(value as object);
  if (made || depth > 2) return made?.place.path ?? '…';
  if (value instanceof Date) return value.toJSON();
  return `{${Object.values(value as object)
    .map((part) => keyOf(part, depth + 1))
    .join()}}`;
}
