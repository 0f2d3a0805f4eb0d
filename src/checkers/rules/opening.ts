// An object with an equality of its own is opened, and compared by state, when a path rule would be lost on it.
import { isObject } from '../../errors/misuse.js';
import { equalsMethodOf } from '../../equality/equatable-protocol.js';
import { isEquatable } from '../../equality/equatable.js';
import { hasOwnEquality, scalarOf } from '../../equality/own-equality.js';
import { planOf } from '../../equality/planned-method.js';
import { isRelation, type Method, type Reader, type Relation, type Rule } from '../../equality/rule.js';
import { hasField, partsOf } from './parts.js';
import { isNamed, type Rules } from './rules.js';

/** A checker's relation at one place in a value. */
export interface RelationWithRules extends Relation {
  /** The rules that can still apply, with paths that start here. */
  readonly rules: Rules;
}

/** Goes by shape, since the relation may come from another copy of the package. */
export function hasRules(rule: Rule): rule is RelationWithRules {
  return 'rules' in rule;
}

/** The pairs of a value and a relation below which no path ends. They are kept for the length of one walk. */
type Searched = Map<Rule, Set<object>>;

const searchedByWalk = /* @__PURE__ */ new WeakMap<object, Searched>();

function pathEndsInside(value: object, relation: RelationWithRules, walk: { readonly reader: Reader }): boolean {
  const fruitless = searchedByWalk.get(walk) ?? new Map<Rule, Set<object>>();
  // A search that finds a path stops half way, so its record is kept only if it finds none.
  searchedByWalk.delete(walk);
  const queue: [object, RelationWithRules][] = [[value, relation]];
  for (const [holder, here] of queue) {
    const seen = fruitless.get(here) ?? new Set();
    if (seen.has(holder)) continue;
    fruitless.set(here, seen.add(holder));
    if (holder !== value && scalarOf(holder)) continue;
    for (const [step, part] of partsOf(holder, walk.reader)) {
      const next = here.at(step);
      if (next.label !== undefined || !isRelation(next)) return true;
      if (isObject(part) && hasRules(next) && next.rules.paths.length > 0) queue.push([part, next]);
    }
  }
  searchedByWalk.set(walk, fruitless);
  return false;
}

/** Whether the object's equality is a method that cannot apply a path rule. A derived one applies them itself. */
export function hasOwnEqualityBlindToPaths(value: object): boolean {
  return isEquatable(value) ? !planOf(equalsMethodOf(value, false) as Method)?.takesPaths : hasOwnEquality(value);
}

export function namesField(value: object, relation: RelationWithRules, reader: Reader): boolean {
  return relation.rules.paths.some(({ steps: [step] }) => isNamed(step) && hasField(value, step, reader));
}

export function isOpenedByPath(value: object, relation: RelationWithRules, walk: { readonly reader: Reader }): boolean {
  if (!hasOwnEqualityBlindToPaths(value)) return false;
  // An Equatable hands its components to recur, through which wildcards reach them.
  const isReached = (): boolean => !isEquatable(value) && pathEndsInside(value, relation, walk);
  return scalarOf(value) === undefined && (namesField(value, relation, walk.reader) || isReached());
}
