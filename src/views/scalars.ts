// Dates, decimals and ids of other libraries: one value, whatever their fields cache.
import { identityHash } from '../hashing/identity-hash.js';
import { NOW } from '../equality/content-relation.js';
import { fieldKeys } from '../equality/kinds/fields.js';
import { hasOwnEquality, OWN_EQUALITY, scalarOf } from '../equality/own-equality.js';
import { contentsRule, type Walk } from '../equality/rule.js';
import { haveSameType, isSealed } from '../equality/shape.js';
import { Comparison } from '../equality/walk/comparison.js';

const FIELDS = contentsRule(NOW);

/** An invalid date and a NaN are unequal to themselves by their methods. An object without fields proves nothing. */
function haveSameFields(actual: object, expected: object, walk: Walk): boolean {
  const hasFields = fieldKeys(actual).length > 0 || isSealed(actual);
  return hasFields && new Comparison({ reader: walk.reader }).run(actual, expected, FIELDS);
}

/** Gives no verdict unless both are scalars, or their own equality accepts them. */
export function compareScalars(actual: object, expected: object, walk: Walk, byState: boolean): boolean | undefined {
  // A method that `equalNow` honours is the type's own opinion, whatever the text says.
  const isAsked = !byState && hasOwnEquality(actual);
  if (!haveSameType(actual, expected) || (isAsked && !('toJSON' in actual))) return undefined;
  if (isAsked && walk.decide(actual, expected, OWN_EQUALITY)) return true;

  const a = scalarOf(actual);
  const b = a && scalarOf(expected);
  if (a === undefined || b === undefined) return undefined;
  if (!Object.is(a.text, b.text)) return walk.differ(actual, expected, isAsked ? 'protocol' : 'value');
  return (
    (!isAsked && walk.decide(actual, expected, OWN_EQUALITY)) ||
    haveSameFields(actual, expected, walk) ||
    walk.differ(actual, expected, 'protocol')
  );
}

export function hashScalar(value: object, byState: boolean): number | undefined {
  const scalar = byState || !hasOwnEquality(value) ? scalarOf(value) : undefined;
  return scalar && identityHash(scalar.text);
}
