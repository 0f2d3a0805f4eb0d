// Dates, decimals and ids of other libraries: one value, whatever their fields cache.
import { identityHash } from '../hashing/identity-hash.js';
import { NOW } from '../equality/content-relation.js';
import { fieldKeys, fieldsKind, pickFields } from '../equality/kinds/fields.js';
import { hasOwnEquality, OWN_EQUALITY, scalarOf } from '../equality/own-equality.js';
import { contentsRule, type Relation, type Walk } from '../equality/rule.js';
import { haveSameType } from '../equality/shape.js';
import { Comparison } from '../equality/walk/comparison.js';
import { allFields } from '../checkers/rules/parts.js';
import { isSealedInTest } from './private-state/layout.js';

const FIELDS = contentsRule(NOW);

/** An invalid date and a NaN are unequal to themselves by their methods. An object without fields proves nothing. */
function haveSameFields(actual: object, expected: object, walk: Walk): boolean {
  const hasFields = fieldKeys(actual).length > 0 || isSealedInTest(actual);
  return hasFields && new Comparison({ reader: walk.reader }).run(actual, expected, FIELDS);
}

/** The marks of Day.js, Luxon, Moment, BSON, and the decimals and BN.js, whose fields hold caches and leftovers. */
const LIBRARY_MARKS = [
  ['$d', '$L'],
  ['isLuxonDateTime'],
  ['isLuxonDuration'],
  ['_isAMomentObject'],
  ['_bsontype'],
  ['s', 'e', 'cmp'],
  ['s', 'e', 'comparedTo'],
  ['negative', 'words', 'cmp'],
];

const CACHE = /cache|memo(?:i[sz]ed|$)/i;

/** An entity may have its id for `equals` and `toJSON`. So in any other class, what is not called a cache is state. */
function compareFieldsBeside(actual: object, expected: object, state: Relation, walk: Walk): boolean {
  if (LIBRARY_MARKS.some((keys) => keys.every((key) => key in actual))) return true;
  const [a, b] = [walk.reader.read(actual), walk.reader.read(expected)];
  if (a.hasPrivateState && !a.shape.isHost && a.hidden !== undefined) return walk.hidden(actual, expected, a.hidden);
  const [first, second] = [allFields(a), allFields(b)];
  const keysOf = (fields: object): PropertyKey[] => Reflect.ownKeys(fields).filter((key) => !CACHE.test(String(key)));
  const [own, other] = [pickFields(first, keysOf(first)), pickFields(second, keysOf(second))];
  return fieldsKind.compare(own, other, state, walk);
}

/** Gives no verdict unless both are scalars, or their own equality accepts them. `state` compares by state. */
export function compareScalars(actual: object, expected: object, walk: Walk, state?: Relation): boolean | undefined {
  // A method that `equalNow` honours is the type's own opinion, whatever the text says.
  const isAsked = !state && hasOwnEquality(actual);
  if (!haveSameType(actual, expected) || (isAsked && !('toJSON' in actual))) return undefined;
  if (isAsked && walk.decide(actual, expected, OWN_EQUALITY)) return true;

  const a = scalarOf(actual);
  const b = a && scalarOf(expected);
  if (a === undefined || b === undefined) return undefined;
  if (!Object.is(a.text, b.text)) return walk.differ(actual, expected, isAsked ? 'protocol' : 'value');
  if (!(!isAsked && walk.decide(actual, expected, OWN_EQUALITY)))
    return haveSameFields(actual, expected, walk) || walk.differ(actual, expected, 'protocol');
  return !state || compareFieldsBeside(actual, expected, state, walk);
}

export function hashScalar(value: object, byState: boolean): number | undefined {
  const scalar = byState || !hasOwnEquality(value) ? scalarOf(value) : undefined;
  return scalar && identityHash(scalar.text);
}
