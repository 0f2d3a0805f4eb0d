/** The steps from a value to one of its parts: property keys, indexes and Map keys. */
export type Path = readonly unknown[];

/**
 * - `value`: values of one type, with different contents
 * - `type`: values of different types or classes
 * - `missing`, `unexpected`: a part that only the expected, or only the actual, value has
 * - `identity`: two objects, where the relation asks for one
 * - `protocol`: the type's own equality said no
 * - `rule`: a rule such as `closeTo` or `compareWith` said no
 * - `hidden-state`: the contents cannot be seen, so they are not called equal
 */
export type DifferenceReason =
  'value' | 'type' | 'missing' | 'unexpected' | 'identity' | 'protocol' | 'rule' | 'hidden-state';

/**
 * One place at which two values differ.
 *
 * @example
 * differences({ n: 1 }, { n: 2 }); // [{ path: ['n'], actual: 1, expected: 2, reason: 'value' }]
 */
export interface Difference {
  readonly path: Path;
  readonly actual: unknown;
  readonly expected: unknown;
  readonly reason: DifferenceReason;
  /** The rule in force, if it is not the default relation. */
  readonly rule?: string;
  /** Why, and what to do, where the values do not show it. */
  readonly note?: string;
  /** How the components of an Equatable differ. Their paths start at the Equatable. */
  readonly components?: readonly Difference[];
}
