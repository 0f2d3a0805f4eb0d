import { isObject, misuse, sortOf } from '../errors/misuse.js';
import { equalsMethodOf, hashMethodOf, shareImplementation } from '../equality/equatable-protocol.js';
import { Equatable, isEquatable } from '../equality/equatable.js';
import type { Equivalence } from '../equality/equivalence.js';
import { FOREIGN_PROTOCOLS, methodAt, type ForeignProtocol } from '../equality/foreign-protocols.js';
import { equalAlways, equalNow } from '../equality/relations.js';
import type { Method } from '../equality/rule.js';

/** A type's own methods, with no shortcut before them and no check after. */
export interface RawMethods {
  readonly equalsName: string;
  readonly hashName: string;
  /** False for the methods of an equivalence. */
  readonly isTypesOwn: boolean;
  equals(a: unknown, b: unknown): unknown;
  hasHash(value: unknown): boolean;
  hash(value: unknown): unknown;
}

function invoke(method: Method | undefined, self: unknown, ...args: unknown[]): unknown {
  return Reflect.apply(method as Method, self, args);
}

function methodName(key: PropertyKey): string {
  return typeof key === 'symbol' ? `[${String(key.description)}]()` : `${key}()`;
}

/** Here an object's own properties count too, as a factory may give each object its methods. */
function foreignProtocolOf(value: unknown): ForeignProtocol | undefined {
  return isObject(value) ? FOREIGN_PROTOCOLS.find(({ equals }) => methodAt(value, equals)) : undefined;
}

export function hasEqualityMethod(value: unknown): boolean {
  return isEquatable(value) || foreignProtocolOf(value) !== undefined;
}

/** The name of the method that any caller may hand any value. */
export function publicEqualsKey(value: unknown): string | undefined {
  return isObject(value) ? ['equals', 'isEqual'].find((key) => methodAt(value, key)) : undefined;
}

export function methodsOfEquivalence(by: Equivalence<unknown>, prefix: string): RawMethods {
  return {
    equalsName: `${prefix}equals()`,
    hashName: `${prefix}hash()`,
    isTypesOwn: false,
    equals: (a, b) => by.equals(a, b),
    hasHash: () => true,
    hash: (value) => by.hash(value),
  };
}

/** The methods that speak for a value. With `always`, an Equatable's `now` methods are passed over. */
export function methodsOfType(example: unknown, always = false): RawMethods {
  const relation = always ? equalAlways : equalNow;
  const hashMethod = (value: unknown): Method | undefined => {
    if (isEquatable(value)) return hashMethodOf(value, always);
    const protocol = foreignProtocolOf(value);
    return protocol && methodAt(value as object, protocol.hash);
  };
  const now = !always && isEquatable(example) && Equatable.nowEquals in example;
  const protocol = isEquatable(example) ? undefined : foreignProtocolOf(example);
  return {
    equalsName: protocol ? methodName(protocol.equals) : `[Equatable.${now ? 'nowEquals' : 'equals'}]()`,
    hashName: protocol ? methodName(protocol.hash) : `[Equatable.${now ? 'nowHashCode' : 'hashCode'}]()`,
    isTypesOwn: true,
    equals(a, b) {
      if (isEquatable(a)) {
        const recur = (x: unknown, y: unknown): boolean => relation.equals(x, y);
        return isEquatable(b) && shareImplementation(a, b) && invoke(equalsMethodOf(a, always), a, b, recur);
      }
      const own = protocol && methodAt(a as object, protocol.equals);
      return invoke(own ?? methodAt(a as object, foreignProtocolOf(a)?.equals ?? 'equals'), a, b);
    },
    hasHash: (value) => typeof hashMethod(value) === 'function',
    hash: (value) =>
      isEquatable(value)
        ? invoke(hashMethod(value), value, (part: unknown) => relation.hash(part))
        : invoke(hashMethod(value), value),
  };
}

/** The public methods of a type that also speaks a protocol by symbols. Its callers use these. */
export function publicMethodsBeside(example: unknown): RawMethods | undefined {
  const key = publicEqualsKey(example);
  if (key === undefined || (!isEquatable(example) && foreignProtocolOf(example)?.equals === key)) return undefined;
  const hashMethod = (value: unknown): Method | undefined => methodAt(value as object, 'hashCode');
  return {
    equalsName: methodName(key),
    hashName: methodName('hashCode'),
    isTypesOwn: true,
    equals: (a, b) => isObject(a) && key in a && invoke(methodAt(a, key), a, b),
    hasHash: (value) => hashMethod(value) !== undefined,
    hash: (value) => invoke(hashMethod(value), value),
  };
}

export function requireEqualityMethod(value: unknown, source: () => string): void {
  if (hasEqualityMethod(value)) return;
  throw misuse(
    `${source()} gives ${sortOf(value)} with no equality method. ` +
      'Implement Equatable or equals(), or pass an equivalence as the option by.',
  );
}
