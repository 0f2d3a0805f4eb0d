// The parts that only a comparison by state looks at: holes, keys added to built-ins, and what an iterable yields.
import { NO_VISIBLE_DATA } from '../../equality/hidden-state.js';
import { errorKind, unlistedErrorFields } from '../../equality/kinds/error.js';
import { extraKeys, fieldKeys, fieldsKind } from '../../equality/kinds/fields.js';
import { hasOwnEquality, OWN_EQUALITY } from '../../equality/own-equality.js';
import { isIgnored, type Reading, type Relation, type Walk } from '../../equality/rule.js';
import { shapeOf } from '../../equality/shape.js';

/** Ends the reading of an endless iterable. */
const MAX_YIELDED = 1_000_000;

const UNREAD = 'It yields more than a million items, and the rest were not read. Compare a part of it, as an array.';

const HOLE = 'One array has a hole here, and the other holds undefined.';

/** Whether an array has neither holes nor keys beside its indexes. */
export function isDense(array: unknown[]): boolean {
  const keys = Object.keys(array);
  const last = array.length - 1;
  return (
    keys.length === array.length &&
    (last < 0 || Number(keys[last]) === last) &&
    Object.getOwnPropertySymbols(array).length === 0
  );
}

export function compareHoles(actual: unknown[], expected: unknown[], relation: Relation, walk: Walk): boolean {
  const hole = { compare: () => walk.differ(undefined, undefined, 'value', HOLE), hash: () => 0 };
  for (let index = 0; index < Math.min(actual.length, expected.length); index++) {
    const isOneSided = index in actual !== index in expected && actual[index] === expected[index];
    if (isOneSided && !isIgnored(relation.at(index)) && !walk.part(undefined, undefined, hole, index)) return false;
  }
  return true;
}

/** The keys that were added to a built-in. Hosts keep the internals of their classes under symbols. */
export function addedKeys(value: object): PropertyKey[] {
  const isFromHost = /^(?:URL|URLSearchParams|Headers)$/.test(shapeOf(value).builtIn);
  return extraKeys(value).filter((key) => !isFromHost || typeof key === 'string');
}

/** Asking for the tag is slow. Only `arguments`, which has a `callee`, gets one without `Symbol.toStringTag`. */
function toStringTagOf(value: object): string {
  return Symbol.toStringTag in value || 'callee' in value ? Object.prototype.toString.call(value) : '[object Object]';
}

function yieldedBy(value: object): unknown[] {
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>) if (items.push(item) > MAX_YIELDED) break;
  return items;
}

/** For two objects of one class. The hash leaves these parts out, which only makes it coarser. */
export function compareStateOnlyParts(a: Reading, b: Reading, relation: Relation, walk: Walk): boolean {
  const { contents: actual, kind } = a;
  const { contents: expected } = b;
  const { classId } = a.shape;
  if (kind === errorKind)
    return fieldsKind.compare(unlistedErrorFields(actual), unlistedErrorFields(expected), relation, walk);
  if (Array.isArray(actual) || (a.hasPrivateState && a.shape === a.ownShape) || (a.hidden ?? b.hidden) !== undefined)
    return true;
  if (kind !== fieldsKind) {
    return (
      typeof classId !== 'string' ||
      relation.compareFields(actual, expected, addedKeys(actual), addedKeys(expected), walk)
    );
  }
  if (toStringTagOf(actual) !== toStringTagOf(expected)) return walk.differ(actual, expected, 'type');

  // Where the fields are not all of the state, what the object yields or says of itself is the only evidence.
  if (a.view) return true;
  const count = fieldKeys(actual).length;
  if (count === 0 && fieldKeys(expected).length === 0 && hasOwnEquality(actual)) {
    if (!walk.decide(actual, expected, OWN_EQUALITY)) return walk.differ(actual, expected, 'protocol', NO_VISIBLE_DATA);
  }
  const yields = (value: object): boolean => Symbol.iterator in value && !('next' in value);
  const showsAll = (): boolean => count > 0 && count === Reflect.ownKeys(actual).length;
  if (!yields(actual) || !yields(expected) || showsAll()) return true;
  const [first, second] = [yieldedBy(actual), yieldedBy(expected)];
  if (Math.min(first.length, second.length) > MAX_YIELDED) return walk.hidden(actual, expected, UNREAD);
  return relation.compareElements(first, second, walk);
}
