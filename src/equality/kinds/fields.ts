import { identityHash } from '../../hashing/identity-hash.js';
import { avalanche, mix, mixUnordered } from '../../hashing/mix.js';
import { isIdentical, isIgnored, type Hashing, type Kind, type PartRules, type Walk } from '../rule.js';
import type { Fields, Keys } from '../keys.js';

function isListed(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key);
}

/** Without a symbol key, an object literal can have no protocol and nothing hidden. */
export function isRecord(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype && Object.getOwnPropertySymbols(value).length === 0;
}

/** The own enumerable string and symbol keys. */
export function fieldKeys(value: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(value);
  for (const symbol of Object.getOwnPropertySymbols(value)) if (isListed(value, symbol)) keys.push(symbol);
  return keys;
}

/** A copy of some fields, with no prototype. */
export function pickFields(value: object, keys: Keys): Fields {
  const fields = Object.create(null) as Fields;
  for (const key of keys) fields[key] = (value as Fields)[key];
  return fields;
}

export function compareFields(
  actual: object,
  expected: object,
  actualKeys: Keys,
  expectedKeys: Keys,
  rules: PartRules,
  walk: Walk,
): boolean {
  walk.work += actualKeys.length;
  let shared = 0;
  for (let index = 0; index < actualKeys.length; index++) {
    const key = actualKeys[index] as PropertyKey;
    const a = (actual as Fields)[key];
    if (key === expectedKeys[index] || isListed(expected, key)) {
      shared++;
      const b = (expected as Fields)[key];
      if (!Object.is(a, b) && !walk.part(a, b, rules.at(key), key)) return false;
    } else if (!isIgnored(rules.at(key)) && !walk.unexpected(a, key)) return false;
  }
  if (shared === expectedKeys.length) return true;
  for (const key of expectedKeys) {
    if (isListed(actual, key) || isIgnored(rules.at(key))) continue;
    if (!walk.missing((expected as Fields)[key], key)) return false;
  }
  return true;
}

/** For objects without symbol keys. Those mostly list their keys in the same order, and for-in reads fastest. */
export function compareRecords(actual: object, expected: object, rules: PartRules, walk: Walk): boolean {
  const expectedKeys = Object.keys(expected);
  let index = 0;
  let isInStep = true;
  for (const key in actual) {
    isInStep = key === expectedKeys[index] && Object.prototype.hasOwnProperty.call(actual, key);
    if (!isInStep) break;
    index++;
    const a = (actual as Fields)[key];
    const b = (expected as Fields)[key];
    if (!isIdentical(a, b) && !walk.part(a, b, rules.at(key), key)) return false;
  }
  walk.work += index;
  if (isInStep && index === expectedKeys.length) return true;
  return compareFields(actual, expected, Object.keys(actual).slice(index), expectedKeys.slice(index), rules, walk);
}

export function hashFields(value: object, keys: Keys, rules: PartRules, hashing: Hashing): number {
  hashing.work += keys.length;
  let hash = 0x06ca6351;
  for (const key of keys) {
    const rule = rules.at(key);
    if (!isIgnored(rule)) hash = mixUnordered(hash, mix(identityHash(key), hashing.part((value as Fields)[key], rule)));
  }
  return avalanche(hash);
}

export const fieldsKind: Kind = {
  freezable: true,
  compare: (actual, expected, relation, walk) =>
    relation.compareFields(actual, expected, fieldKeys(actual), fieldKeys(expected), walk),
  hash: (value, relation, hashing) => relation.hashFields(value, fieldKeys(value), hashing),
};

const NOTHING: Kind = { compare: () => true, hash: () => 0 };

/** A host keeps its internals under symbols. */
const ADDED_TO_HOST: Kind = {
  compare: (actual, expected, relation, walk) =>
    relation.compareFields(actual, expected, Object.keys(actual), Object.keys(expected), walk),
  hash: () => 0,
};

/** What can be compared of an object whose state the platform keeps: the fields that a subclass adds. */
export function hostKind(isSubclass: boolean): Kind {
  return isSubclass ? ADDED_TO_HOST : NOTHING;
}

/** The keys of the fields that a built-in has beside its elements. Indexes come first among an object's keys. */
export function extraKeys(value: object): PropertyKey[] {
  const keys = fieldKeys(value);
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) return keys;
  return keys.slice(keys.findLastIndex((key) => typeof key === 'string' && String(Number(key) >>> 0) === key) + 1);
}

/** The kind of a subclass of a built-in: its contents, and the fields beside them. */
export function withFields(kind: Kind): Kind {
  const contents = (value: object): object => kind.unwrap?.(value) ?? value;
  return {
    ...kind,
    // A proxy may answer for the size, but has no contents to unwrap.
    probe: (value) => kind.probe?.(contents(value)),
    compare: (actual, expected, relation, walk) =>
      kind.compare(contents(actual), contents(expected), relation, walk) &&
      relation.compareFields(actual, expected, extraKeys(actual), extraKeys(expected), walk),
    hash: (value, relation, hashing) =>
      mix(kind.hash(contents(value), relation, hashing), relation.hashFields(value, extraKeys(value), hashing)),
  };
}
