import { isObject } from '../../errors/misuse.js';
import { avalanche, mixUnordered } from '../../hashing/mix.js';
import type { Hashing, Rule } from '../rule.js';
import type { Kind } from './kind.js';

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

export const setKind: Kind<Set<unknown>> = {
  probe: (value) => value.size,
  unwrap: (value) => new Set(Set.prototype.values.call(value)),
  compare(actual, expected, relation, walk) {
    if (actual.size !== expected.size && !walk.exhaustive) return false;
    walk.work += actual.size;
    const rule = relation.at(undefined);
    // Under a loose rule, pairing a member with itself may take the only partner of another.
    if (rule !== relation.base) return walk.unordered({ actual: [...actual], expected: [...expected], rule });

    const rest = without(expected, actual);
    if (!walk.exhaustive && !rest.every(isObject)) return false;
    return walk.unordered({ actual: without(actual, expected), expected: rest, rule });
  },
  hash: (value, relation, hashing) => hashUnordered(value, relation.at(undefined), hashing),
};
