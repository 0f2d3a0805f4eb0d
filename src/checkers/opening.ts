// An object with an equality of its own is opened, and compared by state, when a path rule would be lost on it.
import { isObject } from '../errors/misuse.js';
import { equalsMethodOf } from '../equality/equatable-protocol.js';
import { isEquatable } from '../equality/equatable.js';
import { hasOwnEquality, scalarOf } from '../equality/own-equality.js';
import { planOf } from '../equality/planned-method.js';
import { isRelation, type Method, type Relation, type Rule } from '../equality/rule.js';
import type { Reader } from '../equality/reader.js';
import { hasField, partsOf } from './parts.js';
import { isNamed, type Rules } from './rules.js';

/** A checker's relation at one place in a value. */
export interface RuledRelation extends Relation {
  /** The rules that can still apply, with paths that start here. */
  readonly rules: Rules;
}

/** Goes by shape, since the relation may come from another copy of the package. */
export function isRuled(rule: Rule): rule is RuledRelation {
  return 'rules' in rule;
}

/** The pairs of a value and a relation below which no path ends. They are kept for the length of one walk. */
type Fruitless = Map<Rule, Set<object>>;

const fruitlessByWalk = /* @__PURE__ */ new WeakMap<object, Fruitless>();

function pathEndsInside(value: object, relation: RuledRelation, walk: { readonly reader: Reader }): boolean {
  const fruitless = fruitlessByWalk.get(walk) ?? new Map<Rule, Set<object>>();
  // It is put back only after a search that finds nothing.
  fruitlessByWalk.delete(walk);
  const queue: [object, RuledRelation][] = [[value, relation]];
  for (const [holder, here] of queue) {
    const seen = fruitless.get(here) ?? new Set();
    if (seen.has(holder)) continue;
    fruitless.set(here, seen.add(holder));
    if (holder !== value && scalarOf(holder)) continue;
    for (const [step, part] of partsOf(holder, walk.reader)) {
      const next = here.at(step);
      if (next.label !== undefined || !isRelation(next)) return true;
      if (isObject(part) && isRuled(next) && next.rules.paths.length > 0) queue.push([part, next]);
    }
  }
  fruitlessByWalk.set(walk, fruitless);
  return false;
}

/** Whether the object's equality is a method that cannot apply a path rule. A derived one applies them itself. */
export function isClosed(value: object): boolean {
  return isEquatable(value) ? !planOf(equalsMethodOf(value, false) as Method)?.takesPaths : hasOwnEquality(value);
}

export function namesField(value: object, relation: RuledRelation, reader: Reader): boolean {
  return relation.rules.paths.some(({ steps: [step] }) => isNamed(step) && hasField(value, step, reader));
}

export function isOpened(value: object, relation: RuledRelation, walk: { readonly reader: Reader }): boolean {
  if (!isClosed(value)) return false;
  // An Equatable hands its components to recur, through which wildcards reach them.
  const isReached = (): boolean => !isEquatable(value) && pathEndsInside(value, relation, walk);
  return scalarOf(value) === undefined && (namesField(value, relation, walk.reader) || isReached());
}
