// What the option `by` puts in place of a type's own methods.
import { quoteText } from '../../errors/escape-text.js';
import { isObject, misuse, requireFunction, wrongArgument } from '../../errors/misuse.js';
import { isEquivalence } from '../../equality/equivalence.js';
import { methodAt } from '../../equality/foreign-protocols.js';
import { equalityMethodOf, invoke, methodName, ownHashMethodOf, type RawMethods } from './raw-methods.js';

/** An equivalence, with or without its hash; a function of two values; or the name of a method. */
export type By<T> =
  { equals(a: T, b: T): boolean; hash?(value: T): number } | ((a: T, b: T) => boolean) | string | symbol;

export function requireBy(by: unknown): void {
  if (typeof by === 'string' || typeof by === 'symbol' || typeof by === 'function') return;
  if (!isObject(by) || !methodAt(by, 'equals'))
    throw wrongArgument('by', "an object with equals(a, b), a function of two values, or a method's name", by);
  if ('hash' in by && by.hash !== undefined) requireFunction('by.hash', by.hash);
}

function methodsByName(key: string | symbol, example: unknown): RawMethods {
  const method = methodAt(Object(example) as object, key);
  if (method === undefined) {
    throw misuse(`by names the method ${quoteText(String(key))}, which the values do not have. Check its spelling.`);
  }
  // The type's hash belongs to its own equality, if it has another.
  const ownsHash = (equalityMethodOf(example) ?? method) === method;
  return {
    equalsName: methodName(key),
    hashName: 'hashCode()',
    isTypesOwn: false,
    equals: (a, b) => invoke(methodAt(Object(a) as object, key), a, b),
    hasHash: (value) => ownsHash && ownHashMethodOf(value) !== undefined,
    hash: (value) => invoke(ownHashMethodOf(value), value),
  };
}

export function methodsBy(by: By<unknown>, example: unknown, prefix = 'by.'): RawMethods {
  if (typeof by === 'string' || typeof by === 'symbol') return methodsByName(by, example);
  const holder = typeof by === 'function' && !isEquivalence(by) ? { equals: by } : by;
  return {
    equalsName: holder === by ? `${prefix}equals()` : 'by()',
    hashName: `${prefix}hash()`,
    isTypesOwn: false,
    equals: (a, b) => holder.equals(a, b),
    hasHash: () => holder.hash !== undefined,
    hash: (value) => holder.hash?.(value),
  };
}
