// The methods by which a value says what it is equal to.
import { escapeText } from '../../errors/escape-text.js';
import { isObject } from '../../errors/misuse.js';
import { equalsMethodOf, hashMethodOf, shareImplementation } from '../../equality/equatable-protocol.js';
import { Equatable, isEquatable } from '../../equality/equatable.js';
import { FOREIGN_PROTOCOLS, methodAt } from '../../equality/foreign-protocols.js';
import type { ForeignProtocol, Method } from '../../equality/rule.js';
import { equalAlways, equalNow } from '../../equality/relations.js';
import { classesOf } from './clues.js';
import { everywhere, type Contract, type Hash, type Operation } from './contract.js';
import { HONOURED_NAMES, OTHER_NAMES, saysEqual, wordsBeyond } from './method-names.js';

const PROTOCOLS: readonly ForeignProtocol[] = [
  ...FOREIGN_PROTOCOLS,
  ...OTHER_NAMES.map((equals) => ({ equals, hash: 'hashCode' })),
];

function methodOf(value: unknown, key: PropertyKey): Method | undefined {
  return value === null || value === undefined ? undefined : methodAt(Object(value) as object, key);
}

export function firstMethodKey(value: unknown, keys: readonly string[]): string | undefined {
  return isObject(value) ? keys.find((key) => methodAt(value, key)) : undefined;
}

/** Here an object's own properties count too, as a factory may give each object its methods. */
function protocolIn(value: unknown, protocols = PROTOCOLS): ForeignProtocol | undefined {
  return isObject(value) ? protocols.find(({ equals }) => methodAt(value, equals)) : undefined;
}

/** Whether it has a method by one of the names that `equals()` honours. */
export function hasHonouredEquality(value: unknown): boolean {
  return isEquatable(value) || protocolIn(value, FOREIGN_PROTOCOLS) !== undefined;
}

/** The function that decides the equality of a value, or of a prototype's instances, by one of the usual names. */
export function equalityMethodOf(value: unknown): Method | undefined {
  if (isEquatable(value)) return equalsMethodOf(value, false);
  const protocol = protocolIn(value);
  return protocol && methodOf(value, protocol.equals);
}

/** A method of one parameter whose name says equal or same. One that names no aspect comes first. */
export function widerEqualityKey(value: unknown): string | undefined {
  const holders = isObject(value) ? [value, ...classesOf(value)] : [];
  const keys = holders
    .flatMap((holder) => Object.getOwnPropertyNames(holder))
    .filter((key) => saysEqual(key) && methodOf(value, key)?.length === 1);
  return keys.toSorted((a, b) => wordsBeyond(a).length - wordsBeyond(b).length)[0];
}

export function hashKeyOf(value: unknown): PropertyKey {
  return protocolIn(value)?.hash ?? 'hashCode';
}

export function hashMethodFor(value: unknown, always = false): Method | undefined {
  const method = isEquatable(value)
    ? hashMethodOf(value, always)
    : isObject(value) && methodAt(value, hashKeyOf(value));
  return typeof method === 'function' ? method : undefined;
}

/** The name of the method that any caller may hand any value. */
export function publicEqualsKey(value: unknown): string | undefined {
  return firstMethodKey(value, hasHonouredEquality(value) ? HONOURED_NAMES : OTHER_NAMES);
}

export function methodOperation(key: PropertyKey, example: unknown): Operation {
  return {
    name: typeof key === 'symbol' ? `[${escapeText(String(key.description))}]()` : `${escapeText(String(key))}()`,
    key: typeof key === 'string' ? key : undefined,
    code: methodOf(example, key),
    appliesTo: (value) => methodOf(value, key) !== undefined,
    run: (a, b) => Reflect.apply(methodOf(a, key) as Method, a, [b]) as unknown,
  };
}

export function hashOperation(key: PropertyKey, example: unknown): Hash {
  const run = (value: unknown): unknown => Reflect.apply(methodOf(value, key) as Method, value, []);
  return { ...methodOperation(key, example), gives: 'integer', run };
}

/** With `always`, the `now` methods are passed over. */
export function equatableContract(example: Equatable, always: boolean): Contract {
  const relation = always ? equalAlways : equalNow;
  const isNow = !always && Equatable.nowEquals in example;
  const recur = (x: unknown, y: unknown): boolean => relation.equals(x, y);
  return {
    isOwn: true,
    equals: {
      name: `[Equatable.${isNow ? 'nowEquals' : 'equals'}]()`,
      code: equalsMethodOf(example, always),
      appliesTo: everywhere,
      run: (a, b) =>
        isEquatable(a) &&
        isEquatable(b) &&
        shareImplementation(a, b) &&
        (Reflect.apply(equalsMethodOf(a, always) as Method, a, [b, recur]) as unknown),
    },
    hash: {
      name: `[Equatable.${isNow ? 'nowHashCode' : 'hashCode'}]()`,
      gives: 'integer',
      appliesTo: (value) => hashMethodFor(value, always) !== undefined,
      run: (value) =>
        Reflect.apply(hashMethodFor(value, always) as Method, value, [
          (part: unknown) => relation.hash(part),
        ]) as unknown,
    },
  };
}

/** The equality and the hash that speak for a value. The second pair is for callers, where the first is by symbols. */
export function ownContracts(example: unknown): Contract[] {
  const pair = ({ equals, hash }: ForeignProtocol): Contract => {
    const method = methodOperation(equals, example);
    // A relative may speak by another name.
    const run = (a: unknown, b: unknown): unknown =>
      method.appliesTo(a) ? method.run(a, b) : Reflect.apply(equalityMethodOf(a) as Method, a, [b]);
    return { isOwn: true, equals: { ...method, run }, hash: hashOperation(hash, example) };
  };
  const protocol = isEquatable(example) ? undefined : protocolIn(example);
  const first = isEquatable(example) ? equatableContract(example, false) : protocol && pair(protocol);
  const key = publicEqualsKey(example);
  const beside = key === undefined || protocol?.equals === key ? [] : [pair({ equals: key, hash: 'hashCode' })];
  return first ? [first, ...beside] : [];
}
