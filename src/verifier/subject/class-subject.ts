// The contracts of a class: its own methods, or what the options `by` and `compare` put in their place.
import { quoteText } from '../../errors/escape-text.js';
import { disown, isObject, misuse, requireFunction, wrongArgument } from '../../errors/misuse.js';
import { Equatable, isEquatable } from '../../equality/equatable.js';
import { isEquivalence } from '../../equality/equivalence.js';
import { methodAt } from '../../equality/foreign-protocols.js';
import { classesOf } from './clues.js';
import { allLawsBut, type LawName } from './verdict.js';
import {
  everywhere,
  LAWS_OF_A_HASH_FUNCTION,
  NO_HASH,
  tiesOf,
  type Contract,
  type Hash,
  type Order,
  type Subject,
} from './contract.js';
import { orderContract } from './function-subject.js';
import { ORDER_NAMES, saysApproximate, saysAspect, wordsBeyond } from './method-names.js';
import {
  equalityMethodOf,
  equatableContract,
  firstMethodKey,
  hashKeyOf,
  hashOperation,
  hasHonouredEquality,
  methodOperation,
  ownContracts,
  widerEqualityKey,
} from './own-methods.js';
import { ask, valueOf } from './watchdog.js';

/** An equivalence, with or without its hash; a function of two values; or the name of a method. */
export type By<T> =
  { equals(a: T, b: T): boolean; hash?(value: T): number } | ((a: T, b: T) => boolean) | string | symbol;

export type Compare = (a: unknown, b: unknown) => unknown;

/** Beside `nowEquals`, copies may rightly be unequal under `[Equatable.equals]`. */
const LAWS_FOR_ALL_TIME = allLawsBut(
  'equal-copies',
  'distinct',
  'ignored',
  'foreign-values',
  'ordering',
  'hash-spread',
);

/** Nothing says which values are equal, so the order may tie any. */
const LAWS_OF_AN_ORDER_ALONE: readonly LawName[] = ['consistent', 'equal-copies', 'ordering', 'distinct', 'ignored'];

export function requireBy(by: unknown): void {
  if (typeof by === 'string' || typeof by === 'symbol' || typeof by === 'function') return;
  if (!isObject(by) || !methodAt(by, 'equals'))
    throw wrongArgument('by', "an object with equals(a, b), a function of two values, or a method's name", by);
  if ('hash' in by && by.hash !== undefined) requireFunction('by.hash', by.hash);
}

function methodContract(key: string | symbol, example: unknown, isOwn: boolean, isBeside = false): Contract {
  const equals = methodOperation(key, example);
  if (equals.code === undefined)
    throw misuse(`by names the method ${quoteText(String(key))}, which the values do not have. Check its spelling.`);
  // The type's hash belongs to its own equality, if it has another.
  const ownsHash = (equalityMethodOf(example) ?? equals.code) === equals.code;
  const hash = isEquatable(example)
    ? equatableContract(example, false).hash
    : hashOperation(hashKeyOf(example), example);
  const className = isObject(example) ? String(example.constructor?.name) : '';
  const fields = isObject(example) ? Object.keys(example) : [];
  // Beside the class's own equality, whatever a name adds is an aspect.
  const isAspect = isBeside
    ? wordsBeyond(String(key), className).length > 0
    : saysAspect(String(key), [className], fields.length > 1 ? fields : []);
  const scope = /identity/i.test(String(key)) ? 'identity' : isAspect ? 'aspect' : undefined;
  const laws = allLawsBut(
    ...(saysApproximate(String(key)) ? (['transitive'] as const) : []),
    ...(isBeside || scope === 'aspect' ? (['has-hash', 'ignored'] as const) : []),
  );
  return {
    equals,
    hash: ownsHash && !isBeside && scope !== 'aspect' ? hash : NO_HASH,
    isOwn,
    scope,
    ...(isOwn && { laws }),
  };
}

export function contractBy(by: By<unknown>, example: unknown, prefix = 'by.'): Contract {
  if (typeof by === 'string' || typeof by === 'symbol') return methodContract(by, example, false);
  const holder = typeof by === 'function' && !isEquivalence(by) ? { equals: by } : by;
  const name = holder === by ? `${prefix}equals()` : 'by()';
  return {
    isOwn: false,
    equals: { name, code: by, appliesTo: everywhere, run: (a, b) => holder.equals(a, b) },
    hash: {
      name: `${prefix}hash()`,
      gives: 'integer',
      appliesTo: () => holder.hash !== undefined,
      run: (value) => holder.hash?.(value),
    },
  };
}

/** The type's `compareTo`, or else its `compare`. */
function ownOrderOf(example: unknown): Order | undefined {
  const key = firstMethodKey(example, ORDER_NAMES);
  if (key === undefined) return undefined;
  const order = { ...methodOperation(key, example), mayTie: key === 'compare' && hasHonouredEquality(example) };
  if (key === 'compareTo' && equalityMethodOf(example)) return order;
  // A method of this name may be anything, such as the check of a password.
  const method = order.code as () => unknown;
  if (method.length === 0 || method.constructor.name === 'AsyncFunction') return undefined;
  const sign = valueOf(ask('order', () => order.run(example, example), undefined));
  disown(sign);
  return (order.mayTie ? sign === 0 : typeof sign === 'number') ? order : undefined;
}

function isEntity(example: unknown): boolean {
  return classesOf(example).some(({ constructor }) => /Entity|Aggregate/.test(String(constructor.name)));
}

function contractsOfType(example: unknown, widerKey: string | undefined): Contract[] {
  const [first, ...beside] = ownContracts(example);
  const order = ownOrderOf(example);
  if (first === undefined) {
    if (widerKey !== undefined) {
      const contract = methodContract(widerKey, example, true);
      return [{ ...contract, order: contract.scope === undefined ? order : undefined }];
    }
    return order
      ? [{ equals: tiesOf(order), hash: hashOperation('hashCode', example), order, isOwn: true, scope: 'order' }]
      : [];
  }
  const isTwofold = isEquatable(example) && Equatable.nowEquals in example;
  return [
    { ...first, order },
    ...(isTwofold ? [{ ...equatableContract(example, true), laws: LAWS_FOR_ALL_TIME }] : []),
    ...beside.map((contract) => ({ ...contract, order, laws: allLawsBut('has-hash') })),
  ];
}

export interface Choices {
  readonly by?: By<unknown> | undefined;
  readonly compare?: Compare | undefined;
  /** The method that the declarations name as the equality, or `null` if they know of none by a wider name. */
  readonly equalityKey?: string | null | undefined;
  /** The class's other equality methods, and the functions that hash it, to be checked too. */
  readonly furtherKeys?: readonly string[] | undefined;
  readonly hashes?: readonly Hash[] | undefined;
}

export function classSubject({ by, compare, equalityKey, furtherKeys = [], hashes = [] }: Choices = {}): Subject {
  const given = compare && { name: 'compare()', code: compare, appliesTo: everywhere, run: compare };
  return {
    contractsOf(example) {
      const widerKey =
        equalityKey === undefined && !equalityMethodOf(example) ? widerEqualityKey(example) : equalityKey;
      // A type's order need not agree with somebody else's equivalence.
      const contracts = by === undefined ? contractsOfType(example, widerKey ?? undefined) : [contractBy(by, example)];
      const [first] = contracts;
      if (first === undefined && given) return [orderContract(given, LAWS_OF_AN_ORDER_ALONE)];
      if (first && by === undefined) {
        contracts.push(...furtherKeys.map((key) => methodContract(key, example, true, true)));
        contracts.push(...hashes.map((hash) => ({ ...first, hash, laws: LAWS_OF_A_HASH_FUNCTION })));
      }
      return contracts.map((contract) => ({
        ...contract,
        order: contract.laws?.includes('has-hash') === false && !contract.order ? undefined : (given ?? contract.order),
        scope: contract.scope ?? (isEntity(example) ? 'identity' : undefined),
      }));
    },
  };
}
