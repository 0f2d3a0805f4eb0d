// Objects of two classes, under `anyType()`.
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { identityHash } from '../../hashing/identity-hash.js';
import { mix, mixUnordered } from '../../hashing/mix.js';
import { errorKind, unlistedErrorFields } from '../../equality/kinds/error.js';
import { fieldsKind } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { isIgnored, type Hashing, type Kind, type Reader, type Relation, type Walk } from '../../equality/rule.js';
import { privateNameOf } from '../../equality/private-key.js';
import { shapeOf } from '../../equality/shape.js';
import { allFields, readField } from './parts.js';

/** An object with its class taken away. */
interface Classless {
  readonly value: object;
  readonly isLiteral: boolean;
  readonly isError: boolean;
  /** For a built-in other than an error: its name, its kind, and what that compares. */
  readonly builtIn: { readonly name: string; readonly kind: Kind; readonly contents: object } | undefined;
  readonly fields: Fields;
  readonly hidden: string | undefined;
}

function classless(value: object, reader: Reader): Classless {
  const reading = reader.read(value);
  const { contents, hidden } = reading;
  const { builtIn: name, base, kind: own } = reading.shape;
  const kind = base ?? own;
  const fields = allFields(reading);
  // An error inherits its name from its class.
  if (kind === errorKind && !Object.hasOwn(contents, 'name')) delete fields['name'];
  const isRecord = kind === fieldsKind || kind === errorKind || hidden !== undefined;
  const builtIn = isRecord ? undefined : { name, kind, contents: own.unwrap?.(contents) ?? contents };
  return {
    value,
    isLiteral: shapeOf(value).classId === 'Object',
    isError: kind === errorKind,
    builtIn,
    fields,
    hidden,
  };
}

/** `#cents` and `_cents` are what a class keeps behind `cents`. */
function bareName(key: PropertyKey): PropertyKey {
  return privateNameOf(key) ?? (typeof key === 'string' ? key.replace(/^_/, '') : key);
}

/** A proxy may give a key that it does not own up to. A mock would invent any, and has a view. */
function servedByProxy(value: object, key: PropertyKey, reader: Reader): { value: unknown } | undefined {
  const served = reader.read(value).view ? undefined : unlessItThrows(() => (value as Fields)[key]);
  return served === undefined ? undefined : { value: served };
}

/** Reads the other side's keys from an instance, so that a getter `cents` replaces `#cents`. True if it had them all. */
function adoptKeys({ value, fields }: Classless, other: Classless, reader: Reader): boolean {
  let hasAll = true;
  for (const key of Reflect.ownKeys(other.fields)) {
    if (key in fields || privateNameOf(key) !== undefined) continue;
    const found = readField(value, key, reader) ?? servedByProxy(value, key, reader);
    hasAll &&= found !== undefined;
    if (found === undefined) continue;
    for (const own of Reflect.ownKeys(fields)) if (bareName(own) === key && !(own in other.fields)) delete fields[own];
    fields[key] = found.value;
  }
  return hasAll;
}

/** `hasExtraKeys` says that the received value may have more, hidden state included. */
export function compareAnyType(
  actual: object,
  expected: object,
  relation: Relation,
  walk: Walk,
  { hasExtraKeys, isByState }: { readonly hasExtraKeys: boolean; readonly isByState: boolean },
): boolean {
  const a = classless(actual, walk.reader);
  const b = classless(expected, walk.reader);
  const namesKeysOfArray =
    hasExtraKeys && b.isLiteral && a.builtIn?.name === 'Array' && Reflect.ownKeys(b.fields).length > 0;
  if (a.builtIn?.name !== b.builtIn?.name && !namesKeysOfArray) return walk.differ(actual, expected, 'type');
  if (isByState && a.isError && b.isError)
    for (const { fields, value } of [a, b]) Object.assign(fields, unlistedErrorFields(value));
  const hasAll = (a.isLiteral && !hasExtraKeys) || adoptKeys(a, b, walk.reader);
  if (!b.isLiteral) adoptKeys(b, a, walk.reader);

  const hidden = b.hidden ?? (hasExtraKeys && hasAll ? undefined : a.hidden);
  if (hidden !== undefined) {
    if (!walk.hidden(actual, expected, hidden)) return false;
    // A key that seems to be missing may be among the hidden ones.
    for (const [side, other] of [
      [a, b],
      [b, a],
    ] as const) {
      if (side.hidden === undefined) continue;
      for (const key of Reflect.ownKeys(other.fields)) if (!(key in side.fields)) delete other.fields[key];
    }
  }
  return (
    (!a.builtIn || !b.builtIn || a.builtIn.kind.compare(a.builtIn.contents, b.builtIn.contents, relation, walk)) &&
    fieldsKind.compare(a.fields, b.fields, relation, walk)
  );
}

/** Only a guess, since a literal may name any of an instance's getters. */
export function guessAnyTypeHash(value: object, relation: Relation, hashing: Hashing): number {
  const { builtIn, fields } = classless(value, hashing.reader);
  if (builtIn) return builtIn.kind.hash(builtIn.contents, relation, hashing);
  let hash = 0;
  for (const key of Reflect.ownKeys(fields)) {
    const rule = relation.at(key);
    if (isIgnored(rule) || fields[key] === undefined) continue;
    hash = mixUnordered(hash, mix(identityHash(bareName(key)), hashing.part(fields[key], rule)));
  }
  return hash;
}
