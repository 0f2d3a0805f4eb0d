import type { Relation, Rule, Walk } from '../equality/rule.js';
import type { Pattern } from './recognise.js';

/** What a pattern asks of a value, apart from its negation. */
export type Demand = (actual: unknown, walk: Walk) => boolean;

/** The rules in force where a pattern stands. */
export interface Setting {
  readonly rule: Rule;
  /** The relation for the parts of the value. */
  readonly relation: Relation;
}

/** Reads one sort of pattern. It gives nothing for a sample that only the runner knows what to do with. */
export type Form = (pattern: Pattern, setting: Setting) => Demand | undefined;
