import { escapeText } from '../../errors/escape-text.js';
import { isObject, misuse, sortOf } from '../../errors/misuse.js';
import { equalsMethodOf, hashMethodOf, shareImplementation } from '../../equality/equatable-protocol.js';
import { Equatable, isEquatable } from '../../equality/equatable.js';
import { FOREIGN_PROTOCOLS, methodAt, type ForeignProtocol } from '../../equality/foreign-protocols.js';
import { equalAlways, equalNow } from '../../equality/relations.js';
import type { Method } from '../../equality/rule.js';
import type { Sample } from '../sample.js';
import { HONOURED_NAMES, ORDER_NAMES, OTHER_NAMES } from './method-names.js';
import { ask } from './watchdog.js';

/** A type's own methods, with no shortcut before them and no check after. */
export interface RawMethods {
  readonly equalsName: string;
  readonly hashName: string;
  /** False for what the option `by` names. */
  readonly isTypesOwn: boolean;
  equals(a: unknown, b: unknown): unknown;
  hasHash(value: unknown): boolean;
  hash(value: unknown): unknown;
}

const PROTOCOLS: readonly ForeignProtocol[] = [
  ...FOREIGN_PROTOCOLS,
  ...OTHER_NAMES.map((equals) => ({ equals, hash: 'hashCode' })),
];

export function invoke(method: Method | undefined, self: unknown, ...args: unknown[]): unknown {
  return Reflect.apply(method as Method, self, args);
}

export function methodName(key: PropertyKey): string {
  return typeof key === 'symbol' ? `[${String(key.description)}]()` : `${escapeText(String(key))}()`;
}

export function firstMethodKey(value: unknown, keys: readonly string[]): string | undefined {
  return isObject(value) ? keys.find((key) => methodAt(value, key)) : undefined;
}

/** Here an object's own properties count too, as a factory may give each object its methods. */
function protocolOf(value: unknown, protocols = PROTOCOLS): ForeignProtocol | undefined {
  return isObject(value) ? protocols.find(({ equals }) => methodAt(value, equals)) : undefined;
}

/** Whether it has a method by one of the names that `equals()` honours. */
export function hasHonouredEquality(value: unknown): boolean {
  return isEquatable(value) || protocolOf(value, FOREIGN_PROTOCOLS) !== undefined;
}

/** The function that decides the equality of a value, or of a prototype's instances. */
export function equalityMethodOf(value: unknown): Method | undefined {
  if (isEquatable(value)) return equalsMethodOf(value, false);
  const protocol = protocolOf(value);
  return protocol && methodAt(value as object, protocol.equals);
}

export function hashKeyOf(value: unknown): PropertyKey {
  return protocolOf(value)?.hash ?? 'hashCode';
}

export function ownHashMethodOf(value: unknown, always = false): Method | undefined {
  const method = isEquatable(value)
    ? hashMethodOf(value, always)
    : isObject(value) && methodAt(value, hashKeyOf(value));
  return typeof method === 'function' ? method : undefined;
}

/** The name of the method that any caller may hand any value. */
export function publicEqualsKey(value: unknown): string | undefined {
  return firstMethodKey(value, hasHonouredEquality(value) ? HONOURED_NAMES : OTHER_NAMES);
}

/** The methods that speak for a value. With `always`, an Equatable's `now` methods are passed over. */
export function methodsOfType(example: unknown, always = false): RawMethods {
  const relation = always ? equalAlways : equalNow;
  const now = !always && isEquatable(example) && Equatable.nowEquals in example;
  const protocol = isEquatable(example) ? undefined : protocolOf(example);
  const order = equalityMethodOf(example) ? undefined : firstMethodKey(example, ORDER_NAMES);
  const equalsKey = protocol?.equals ?? order;
  return {
    equalsName: equalsKey ? methodName(equalsKey) : `[Equatable.${now ? 'nowEquals' : 'equals'}]()`,
    hashName: equalsKey ? methodName(hashKeyOf(example)) : `[Equatable.${now ? 'nowHashCode' : 'hashCode'}]()`,
    isTypesOwn: true,
    equals(a, b) {
      if (order !== undefined) {
        const sign = invoke(methodAt(a as object, order), a, b);
        return typeof sign === 'number' ? sign === 0 : `${sortOf(sign)} for an order`;
      }
      if (isEquatable(a)) {
        const recur = (x: unknown, y: unknown): boolean => relation.equals(x, y);
        return isEquatable(b) && shareImplementation(a, b) && invoke(equalsMethodOf(a, always), a, b, recur);
      }
      return invoke((protocol && methodAt(a as object, protocol.equals)) ?? equalityMethodOf(a), a, b);
    },
    hasHash: (value) => ownHashMethodOf(value, always) !== undefined,
    hash: (value) =>
      isEquatable(value)
        ? invoke(ownHashMethodOf(value, always), value, (part: unknown) => relation.hash(part))
        : invoke(ownHashMethodOf(value), value),
  };
}

/** The public methods of a type that also speaks a protocol by symbols. Its callers use these. */
export function publicMethodsBeside(example: unknown): RawMethods | undefined {
  const key = publicEqualsKey(example);
  if (key === undefined || (!isEquatable(example) && protocolOf(example)?.equals === key)) return undefined;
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

/** A type that has only an order is equal where that gives 0. */
export function requireEqualityMethod(sample: Sample): void {
  const { value, source } = sample;
  if (isEquatable(value) || equalityMethodOf(value)) return;
  const order = firstMethodKey(value, ORDER_NAMES);
  const answer = order && ask('order', () => invoke(methodAt(value as object, order), value, value), sample);
  if (answer && 'value' in answer && typeof answer.value === 'number') return;
  throw misuse(
    `${source()} gives ${sortOf(value)} with no equality method. ` +
      "Implement Equatable or equals(), or give the option by: a method's name, a function or an equivalence.",
  );
}
