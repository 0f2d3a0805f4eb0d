import { disown, isObject } from '../../errors/misuse.js';
import { methodAt } from '../../equality/foreign-protocols.js';
import type { Sample } from '../sample.js';
import { ORDER_NAMES } from './method-names.js';
import { firstMethodKey, hasHonouredEquality, invoke, type RawMethods } from './raw-methods.js';
import { ask } from './watchdog.js';

export type Compare = (a: unknown, b: unknown) => unknown;

export interface Order {
  readonly name: string;
  readonly compare: Compare;
  appliesTo(value: unknown): boolean;
  /** Whether it may be meant to tie or refuse some unequal values, as a `compare` of versions or of money is. */
  readonly mayTie: boolean;
}

/** The option `compare`, or else the type's `compareTo`, or else its `compare`. */
export function orderOf(example: Sample, methods: RawMethods, option: Compare | undefined): Order | undefined {
  if (option) return { name: 'compare()', compare: option, appliesTo: () => true, mayTie: false };
  // A type's order need not agree with somebody else's equivalence.
  if (!methods.isTypesOwn) return undefined;
  const key = firstMethodKey(example.value, ORDER_NAMES) ?? 'compareTo';
  const order: Order = {
    name: `${key}()`,
    compare: (a, b) => invoke(methodAt(a as object, key), a, b),
    appliesTo: (value) => isObject(value) && methodAt(value, key) !== undefined,
    mayTie: key === 'compare' && hasHonouredEquality(example.value),
  };
  if (key !== 'compare') return order;
  // A method of this name may be anything, such as the check of a password.
  const method = methodAt(example.value as object, key);
  if (method === undefined || method.length === 0 || method.constructor.name === 'AsyncFunction') return undefined;
  const answer = ask('order', () => order.compare(example.value, example.value), example);
  if ('value' in answer) disown(answer.value);
  return 'value' in answer && (order.mayTie ? answer.value === 0 : typeof answer.value === 'number')
    ? order
    : undefined;
}
