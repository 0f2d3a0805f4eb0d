import { isObject, requireBoolean } from '../../errors/misuse.js';
import { avalanche, mix } from '../../hashing/mix.js';
import type { Definition } from '../../equality/equivalence.js';
import {
  isIgnored,
  isRelation,
  type Method,
  type Reader,
  type Relation,
  type Rule,
  type Walk,
} from '../../equality/rule.js';
import { isSealed } from '../../equality/shape.js';
import { callUser } from '../../equality/walk/user-call.js';
import { joinKeyPath } from './key-path.js';
import { hasRules } from './opening.js';
import { isNamed } from './rules.js';
import { isOutOfReach, isPresent, selectorOf, type Selector } from './selector.js';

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

interface SelectedPart extends Selector {
  readonly rule: Rule;
}

type ClauseTest = (actual: unknown, expected: unknown, walk: Walk) => boolean;

const UNREACHABLE = 'The selected key is a #private field, or is absent. Select a getter or a method.';

/** The selected keys, if there is no other rule and neither value has any of them. */
export function absentKeys(
  clauses: readonly Clause[],
  actual: unknown,
  expected: unknown,
  reader: Reader,
): string[] | undefined {
  const keys: string[] = [];
  for (const clause of clauses) {
    if (!('selector' in clause) || clause.selector.steps.length === 0) return undefined;
    if (isPresent(clause.selector, actual, reader) || isPresent(clause.selector, expected, reader)) return undefined;
    keys.push(joinKeyPath(clause.selector.steps));
  }
  return keys.length > 0 ? keys : undefined;
}

/** The part that a clause selects. It is compared by an outer checker's rule for its path if there is one, and else by `by`. */
function selectedPart(selector: Selector, by: Definition | undefined, relation: Relation): SelectedPart {
  const { steps } = selector;
  let rule: Rule = relation;
  for (const [index, step] of (steps.length > 0 ? steps : [undefined]).entries()) {
    rule = (rule as Relation).at(step);
    if (isRelation(rule)) continue;
    return { ...(index + 1 < steps.length ? selectorOf(steps.slice(0, index + 1)) : selector), rule };
  }
  return { ...selector, rule: by?.rule ?? rule };
}

/** The parts outside the selection for which the relation has a rule, which must not be dropped. */
function partsWithRules(selected: readonly SelectedPart[], relation: Relation): SelectedPart[] {
  return (hasRules(relation) ? relation.rules.paths : []).flatMap(({ steps, by }) => {
    const end = steps.findIndex((step) => !isNamed(step));
    const named = steps.slice(0, end < 0 ? undefined : end);
    const covers = (part: SelectedPart): boolean =>
      part.steps.length > 0 &&
      part.steps.every((step, index) => index >= named.length || String(step) === String(named[index]));
    return by && named.length > 0 && !selected.some(covers) ? selectedPart(selectorOf(named), undefined, relation) : [];
  });
}

function partTest(part: SelectedPart): ClauseTest {
  const { read, rule, steps, label } = part;
  return (actual, expected, walk) => {
    const a = read(actual, walk.reader);
    const b = read(expected, walk.reader);
    if (a === undefined && b === undefined && steps.length > 0) {
      return !isOutOfReach(part, actual, walk.reader) || walk.hidden(actual as object, expected as object, UNREACHABLE);
    }
    return walk.select(a, b, rule, steps, label);
  };
}

function predicateTest(predicate: Method, label: string): ClauseTest {
  return (actual, expected, walk) =>
    requireBoolean('The result of a compareWith function', callUser(predicate, undefined, actual, expected)) ||
    walk.differ(actual, expected, 'rule', undefined, label);
}

/** The rule of an `equalityChecker`. A selected part without a `by` falls under `relation`. */
export function selectionRule(type: TypeRule, clauses: readonly Clause[], relation: Relation): Rule {
  const parts: SelectedPart[] = [];
  const tests: ClauseTest[] = [];
  const add = (part: SelectedPart): void => {
    if (isIgnored(part.rule)) return;
    parts.push(part);
    tests.push(partTest(part));
  };
  for (const clause of clauses) {
    if ('predicate' in clause) tests.push(predicateTest(clause.predicate, clause.label));
    else add(selectedPart(clause.selector, clause.by, relation));
  }
  // With all of the selection ignored, any two instances would be equal. Their state is compared instead.
  if (clauses.length > 0 && tests.length === 0) {
    return {
      compare: (actual, expected, walk) =>
        isObject(actual) && isObject(expected)
          ? relation.compareContents(actual, expected, walk)
          : relation.compare(actual, expected, walk),
      hash: (value, hashing) => (isObject(value) ? relation.hashContents(value, hashing) : 0),
    };
  }
  partsWithRules(parts, relation).forEach(add);

  return {
    compare(actual, expected, walk) {
      if (Object.is(actual, expected)) return true;
      if (!type.accepts(actual, expected)) return walk.differ(actual, expected, 'type', undefined, type.label);
      if (isObject(actual) && isSealed(actual) && absentKeys(clauses, actual, expected, walk.reader)) {
        return walk.hidden(actual, expected as object, UNREACHABLE);
      }
      walk.work += tests.length;
      for (const test of tests) if (!test(actual, expected, walk)) return false;
      return true;
    },
    hash(value, hashing) {
      if (!type.admits(value)) return 0;
      let hash = 0x53380d13;
      for (const { read, rule } of parts) hash = mix(hash, hashing.part(read(value, hashing.reader), rule));
      return avalanche(hash);
    },
  };
}
