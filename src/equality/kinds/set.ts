import { isObject } from '../../errors/misuse.js';
import { avalanche, mixUnordered } from '../../hashing/mix.js';
import { isIdentical, type Hashing, type Kind, type Rule } from '../rule.js';
import { isRecord } from './fields.js';
import type { Fields } from '../keys.js';

export function hashUnordered(members: Iterable<unknown>, rule: Rule, hashing: Hashing): number {
  let hash = 0x27b70a85;
  for (const member of members) {
    hashing.work++;
    hash = mixUnordered(hash, hashing.part(member, rule));
  }
  return avalanche(hash);
}

function without(members: Set<unknown>, others: Set<unknown>): unknown[] {
  const rest: unknown[] = [];
  for (const member of members) if (!others.has(member)) rest.push(member);
  return rest;
}

/** A sure yes for records of identical parts. It asks no method and enters nothing, so a no costs little. */
function areFlatTwins(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b) || !isRecord(a) || !isRecord(b)) return a === b;
  const keys = Object.keys(b);
  let index = 0;
  for (const key in a)
    if (
      key !== keys[index++] ||
      !Object.prototype.hasOwnProperty.call(a, key) ||
      !isIdentical((a as Fields)[key], (b as Fields)[key])
    )
      return false;
  return index === keys.length;
}

/** Most Sets are filled in the same or the opposite order, and then need no hashing. */
function pairInStep(actual: unknown[], expected: unknown[]): boolean {
  const isInStep = (others: unknown[]): boolean => actual.every((member, index) => areFlatTwins(member, others[index]));
  return actual.length === expected.length && (isInStep(expected) || isInStep(expected.reverse()));
}

export const setKind: Kind<Set<unknown>> = {
  probe: (value) => value.size,
  unwrap: (value) => new Set(Set.prototype.values.call(value)),
  compare(actual, expected, relation, walk) {
    if (actual.size !== expected.size && !walk.exhaustive) return false;
    walk.work += actual.size;
    const rule = relation.at(undefined);
    // Under a loose rule, pairing a member with itself may take the only partner of another.
    if (rule !== relation.base) return walk.unordered({ actual: [...actual], expected: [...expected], rule });

    if (pairInStep([...actual], [...expected])) return true;

    const rest = without(expected, actual);
    if (!walk.exhaustive && rest.some((member) => Object(member) !== member)) return false;
    return walk.unordered({ actual: without(actual, expected), expected: rest, rule });
  },
  hash: (value, relation, hashing) => hashUnordered(value, relation.at(undefined), hashing),
};
