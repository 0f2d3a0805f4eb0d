import { isObject, requireBoolean } from '../errors/misuse.js';
import { avalanche, mix } from '../hashing/mix.js';
import type { Definition } from '../equality/equivalence.js';
import { isIgnored, type Method, type PartRules, type Relation, type Rule, type Walk } from '../equality/rule.js';
import { shapeOf } from '../equality/shape.js';
import { callUser } from '../equality/walk/user-call.js';
import { isPresent, type Selector } from './selector.js';

/** The implicit first rule of an `equalityChecker`. */
export interface TypeRule {
  readonly label: string;
  accepts(actual: unknown, expected: unknown): boolean;
  /** Whether the selectors can be tried on a single value. */
  admits(value: unknown): boolean;
}

export type Clause =
  | { readonly selector: Selector; readonly by: Definition | undefined }
  | { readonly predicate: Method; readonly label: string };

interface Part extends Selector {
  readonly rule: Rule;
}

type Test = (actual: unknown, expected: unknown, walk: Walk) => boolean;

const UNREACHABLE = 'None of the selected keys exists, and a #private field has no key. Select a getter or a method.';

/** The selected keys, if there is no other rule and neither value has any of them. */
export function absentKeys(clauses: readonly Clause[], actual: unknown, expected: unknown): string[] | undefined {
  const keys: string[] = [];
  for (const clause of clauses) {
    if (!('selector' in clause) || clause.selector.steps.length === 0) return undefined;
    if (isPresent(clause.selector, actual) || isPresent(clause.selector, expected)) return undefined;
    keys.push(clause.selector.steps.map(String).join('.'));
  }
  return keys.length > 0 ? keys : undefined;
}

function ruleAt(relation: Relation, steps: readonly unknown[]): Rule {
  let rule: Rule & Partial<PartRules> = relation;
  for (const step of steps.length > 0 ? steps : [undefined]) rule = rule.at?.(step) ?? rule;
  return rule;
}

/** The rule of an `equalityChecker`. A selected part without a `by` falls under `relation`. */
export function selectionRule(type: TypeRule, clauses: readonly Clause[], relation: Relation): Rule {
  const parts: Part[] = [];
  const tests: Test[] = [];
  for (const clause of clauses) {
    if ('predicate' in clause) {
      tests.push(
        (actual, expected, walk) =>
          requireBoolean(
            'The result of a compareWith function',
            callUser(clause.predicate, undefined, actual, expected),
          ) || walk.differ(actual, expected, 'rule', undefined, clause.label),
      );
      continue;
    }
    const { read, steps, label } = clause.selector;
    const inherited = ruleAt(relation, steps);
    if (isIgnored(inherited)) continue;
    const rule = clause.by?.rule ?? inherited;
    parts.push({ read, steps, rule });
    tests.push((actual, expected, walk) => walk.select(read(actual), read(expected), rule, steps, label));
  }

  return {
    compare(actual, expected, walk) {
      if (Object.is(actual, expected)) return true;
      if (!type.accepts(actual, expected)) return walk.differ(actual, expected, 'type', undefined, type.label);
      if (isObject(actual) && shapeOf(actual).hidden !== undefined && absentKeys(clauses, actual, expected)) {
        return walk.hidden(actual, expected as object, UNREACHABLE);
      }
      walk.work += tests.length;
      for (const test of tests) if (!test(actual, expected, walk)) return false;
      return true;
    },
    hash(value, hashing) {
      if (!type.admits(value)) return 0;
      let hash = 0x53380d13;
      for (const { read, rule } of parts) hash = mix(hash, hashing.part(read(value), rule));
      return avalanche(hash);
    },
  };
}
