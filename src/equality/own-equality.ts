import { disown } from '../errors/misuse.js';
import { NOW } from './content-relation.js';
import { compareEquatables } from './equatable-protocol.js';
import { isEquatable } from './equatable.js';
import { compareForeign, methodAt } from './foreign-protocols.js';
import type { Method, Rule } from './rule.js';
import { protocolOf, shapeOf } from './shape.js';

/** These names are common for other things too, so only a scalar's count, and `equalNow` honours none. */
const SCALAR_METHODS = ['eq', 'isSame'];

export function hasOwnEquality(value: object): boolean {
  return isEquatable(value) || protocolOf(value) !== undefined;
}

function scalarMethodOf(value: object): Method | undefined {
  const key = 'then' in value ? undefined : SCALAR_METHODS.find((name) => methodAt(value, name));
  return key === undefined ? undefined : methodAt(value, key);
}

/** Asks the received object's own equality, and nothing else. It is for verdicts on single pairs, so it has no hash. */
export const OWN_EQUALITY: Rule = {
  compare(actual: object, expected: object, walk) {
    if (isEquatable(actual)) return compareEquatables(actual, expected, NOW, walk);
    const protocol = protocolOf(actual);
    if (protocol) return compareForeign(actual, expected, protocol, NOW, walk);
    return scalarMethodOf(actual)?.call(actual as never, expected as never) === true;
  },
  hash: () => 0,
};

/** A scalar is an instance with an equality method, whose `toJSON` gives a primitive. This gives that primitive. */
export function scalarOf(value: object): { readonly text: unknown } | undefined {
  if (typeof shapeOf(value).classId === 'string' || !('toJSON' in value)) return undefined;
  if (!hasOwnEquality(value) && scalarMethodOf(value) === undefined) return undefined;
  try {
    const text = (value.toJSON as () => unknown)();
    if (text !== undefined && Object(text) !== text) return { text };
    disown(text);
  } catch {
    // Some types refuse to be serialised. They are compared as any other object.
  }
  return undefined;
}
