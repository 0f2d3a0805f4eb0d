import { Equatable } from './equatable.js';
import { planOf } from './planned-method.js';
import type { Hashing, Method, Relation, Walk } from './rule.js';

type Methods = Partial<Record<symbol, Method>>;

function comparesNow(value: object, always: boolean): boolean {
  return !always && (value as Methods)[Equatable.nowEquals] !== undefined;
}

export function equalsMethodOf(value: object, always: boolean): Method | undefined {
  return (value as Methods)[comparesNow(value, always) ? Equatable.nowEquals : Equatable.equals];
}

export function hashMethodOf(value: object, always: boolean): Method | undefined {
  return (value as Methods)[comparesNow(value, always) ? Equatable.nowHashCode : Equatable.hashCode];
}

export function shareImplementation(a: object, b: object): boolean {
  return (
    (a as Methods)[Equatable.equals] === (b as Methods)[Equatable.equals] &&
    (a as Methods)[Equatable.nowEquals] === (b as Methods)[Equatable.nowEquals]
  );
}

export function compareEquatables(actual: object, expected: object, relation: Relation, walk: Walk): boolean {
  const method = equalsMethodOf(actual, relation.always);
  if (method === undefined || !shareImplementation(actual, expected)) {
    return walk.differ(actual, expected, 'type', 'They do not share one Equatable implementation.');
  }
  const plan = planOf(method);
  return plan ? plan(relation).compare(actual, expected, walk) : walk.ask(actual, expected, method, relation, true);
}

export function hashEquatable(value: object, relation: Relation, hashing: Hashing): number {
  const method = hashMethodOf(value, relation.always);
  // Without a method, only a constant is sure to agree with the type's equality.
  if (typeof method !== 'function') return 0x1e376c08;
  const plan = planOf(method);
  return plan ? plan(relation).hash(value, hashing) : hashing.ask(value, method, relation.at(undefined));
}

/** Whether a value is a collection of this package's own. */
export function isContainer(value: object): boolean {
  const method = Equatable.nowEquals in value ? equalsMethodOf(value, false) : undefined;
  return method !== undefined && planOf(method)?.isForContainer === true;
}
