import { isObject } from '../../errors/misuse.js';
import { avalanche, mix, mixUnordered } from '../../hashing/mix.js';
import { isIdentical, isIgnored, type Hashing, type Kind, type PartRules, type Rule, type Walk } from '../rule.js';

type Entry = readonly [key: unknown, value: unknown];

/** Pairs entries whose keys cannot be looked up. Several keys may be equal, so the values count in the pairing. */
export function compareEntries(actual: Entry[], expected: Entry[], keys: Rule, values: Rule, walk: Walk): boolean {
  const byKey: Rule = {
    compare: (a: Entry, b: Entry, inner) => inner.part(a[0], b[0], keys, undefined),
    hash: (entry: Entry, hashing) => hashing.part(entry[0], keys),
  };
  const rule: Rule = {
    compare: (a: Entry, b: Entry, inner) => byKey.compare(a, b, inner) && inner.part(a[1], b[1], values, a[0]),
    hash: (entry: Entry, hashing) => mix(byKey.hash(entry, hashing), hashing.part(entry[1], values)),
  };
  return walk.unordered({ actual, expected, rule, entries: { byKey, values } });
}

export function hashEntries(entries: Iterable<Entry>, keys: Rule, values: PartRules, hashing: Hashing): number {
  let hash = 0x2e1b2138;
  for (const [key, value] of entries) {
    hashing.work++;
    const rule = values.at(isObject(key) ? undefined : key);
    if (!isIgnored(rule)) hash = mixUnordered(hash, mix(hashing.part(key, keys), hashing.part(value, rule)));
  }
  return avalanche(hash);
}

export const mapKind: Kind<Map<unknown, unknown>> = {
  probe: (value) => value.size,
  unwrap: (value) => new Map(Map.prototype.entries.call(value)),
  compare(actual, expected, relation, walk) {
    // Only a checker's exceptions can ignore an entry.
    if (actual.size !== expected.size && relation === relation.base && !walk.exhaustive) return false;
    walk.work += actual.size;
    const counts = (key: unknown): boolean => !isIgnored(relation.at(isObject(key) ? undefined : key));

    const actualRest: Entry[] = [];
    let shared = 0;
    for (const entry of actual) {
      const key = entry[0];
      const a = entry[1];
      const b = isObject(key) ? undefined : expected.get(key);
      if (b !== undefined || (!isObject(key) && expected.has(key))) {
        shared++;
        if (!isIdentical(a, b) && !walk.part(a, b, relation.at(key), key)) return false;
      } else if (counts(key)) actualRest.push(entry);
    }
    if (shared === expected.size && actualRest.length === 0) return true;

    const expectedRest = [...expected].filter(([key]) => (isObject(key) || !actual.has(key)) && counts(key));
    return compareEntries(actualRest, expectedRest, relation.base, relation.at(undefined), walk);
  },
  hash: (value, relation, hashing) => hashEntries(value, relation.base, relation, hashing),
};
