import type { Relation, Rule, Walk } from '../equality/rule.js';
import type { Pattern } from './recognise.js';

/** Whether a value matches a pattern, leaving its `not` aside. */
export type PatternTest = (actual: unknown, walk: Walk) => boolean;

/** The rules in force where a pattern stands. */
export interface RulesInPlace {
  readonly rule: Rule;
  /** The relation for the parts of the value. */
  readonly relation: Relation;
}

/** Reads one sort of pattern. It gives nothing where the runner's own match should decide. */
export type PatternReader = (pattern: Pattern, setting: RulesInPlace) => PatternTest | undefined;
