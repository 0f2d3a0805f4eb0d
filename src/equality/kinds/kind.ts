import type { Hashing, Relation, Walk } from '../rule.js';

/** How one kind of object compares and hashes by its contents. Both values are of this kind. */
export interface Kind<T extends object = object> {
  compare(actual: T, expected: T, relation: Relation, walk: Walk): boolean;
  hash(value: T, relation: Relation, hashing: Hashing): number;
  /** Throws for an object that has the kind's prototype but not its contents. */
  probe?(value: T): unknown;
  /** For a class that a family reads: what the value stands for. */
  read?(value: T): unknown;
  /** Reads an instance of a subclass past its overrides, which may hide or even change the contents. */
  unwrap?(value: T): T;
  /** Whether `Object.freeze` fixes the contents. */
  readonly freezable?: boolean;
}
