import type { Fields } from './kinds/fields.js';
import type { Hashing, Relation, Walk } from './rule.js';

/**
 * What a test can see beyond the core. The matchers hand it to a walk; without it, the answers are production's.
 * `byState` says that a type's own equality is not to decide.
 */
export interface Views {
  /** A quick test for an object literal, of which very few have a view. */
  mayShow(record: object): boolean;
  /** Gives no verdict if no view decides for these two. */
  compare(actual: object, expected: object, relation: Relation, walk: Walk, byState: boolean): boolean | undefined;
  hash(value: object, relation: Relation, hashing: Hashing, byState: boolean): number | undefined;
  /** What rules reach into: the contents of the value's view, or else the value. */
  contentsOf(value: object): object;
  /** The private fields of an instance whose class has some, or why they cannot be read. */
  privateFieldsOf(value: object): Fields | string;
}
