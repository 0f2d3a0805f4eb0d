import { quoteText } from '../../errors/escape-text.js';
import { functionLabel } from '../../errors/function-label.js';
import { isObject, misuse, wrongArgument } from '../../errors/misuse.js';
import type { Reader } from '../../equality/rule.js';
import { joinKeyPath, parseKeyPath } from './key-path.js';
import { hidesField, readField } from './parts.js';

type Called<T> = T extends (...args: never[]) => infer Result ? Result : T;
type KeysOf<T> = `${keyof T & (string | number)}` | (T extends readonly unknown[] ? `${number}` : never);
type PartAtKey<T, K> = K extends keyof T
  ? Called<T[K]>
  : K extends `${infer Index extends number & keyof T}`
    ? T[Index]
    : unknown;

/** `P` if it leads somewhere in `T`; otherwise the paths that might have been meant. */
export type SelectorPath<T, P> = unknown extends T
  ? P
  : P extends keyof T | KeysOf<T>
    ? P
    : P extends `${infer Head}.${infer Rest}`
      ? Head extends KeysOf<T>
        ? `${Head}.${SelectorPath<NonNullable<PartAtKey<T, Head>>, Rest> & string}`
        : KeysOf<T>
      : KeysOf<T>;

/** What a key, a dotted path or a method name selects from `T`. */
export type Selected<T, P> = P extends keyof T
  ? PartAtKey<T, P>
  : P extends `${infer Head}.${infer Rest}`
    ? Selected<NonNullable<PartAtKey<T, Head>>, Rest>
    : PartAtKey<T, P>;

export interface Selector {
  readonly read: (value: unknown, reader: Reader) => unknown;
  /** None for a function. */
  readonly steps: readonly PropertyKey[];
  readonly label?: string | undefined;
}

function readKey(holder: unknown, key: PropertyKey, reader: Reader): unknown {
  let value = (holder as Record<PropertyKey, unknown> | null | undefined)?.[key];
  if (value === undefined && isObject(holder)) value = readField(holder, key, reader)?.value;
  return typeof value === 'function' && key in Object(holder)
    ? resultUnlessData(value as () => unknown, holder, key)
    : value;
}

/** A class, and a callback that gives nothing, are data rather than methods. */
function resultUnlessData(method: () => unknown, holder: unknown, key: PropertyKey): unknown {
  if (Object.getOwnPropertyDescriptor(method, 'prototype')?.writable === false) return method;
  const result = method.call(holder);
  return result === undefined && Object.hasOwn(holder as object, key) ? method : result;
}

function readStep(holder: unknown, key: PropertyKey, reader: Reader): unknown {
  if (isObject(holder) && 'asymmetricMatch' in holder) {
    throw misuse(
      `A selector cannot read ${quoteText(String(key))} from an asymmetric matcher. Put the matcher at the end of the path.`,
    );
  }
  return readKey(holder, key, reader);
}

/** What the last step is read from. */
function holderOf({ steps }: Selector, value: unknown, reader: Reader): object | undefined {
  const holder = steps.slice(0, -1).reduce((part, key) => readKey(part, key, reader), value);
  return holder === null || holder === undefined ? undefined : (Object(holder) as object);
}

export function isPresent(selector: Selector, value: unknown, reader: Reader): boolean {
  const { steps } = selector;
  if (steps.length > 1 && joinKeyPath(steps) in Object(value)) return true;
  const holder = holderOf(selector, value, reader);
  const key = steps.at(-1) as PropertyKey;
  return holder !== undefined && (key in holder || readField(holder, key, reader) !== undefined);
}

/** Whether the selector ends at a private field that cannot be read. */
export function isOutOfReach(selector: Selector, value: unknown, reader: Reader): boolean {
  const key = selector.steps.at(-1);
  const holder = key === undefined ? undefined : holderOf(selector, value, reader);
  return holder !== undefined && !((key as PropertyKey) in holder) && hidesField(holder, key as PropertyKey, reader);
}

/** `whole` is tried as one key first, since a key may itself hold a dot. */
export function selectorOf(steps: readonly PropertyKey[], whole = joinKeyPath(steps)): Selector {
  const [first] = steps as [PropertyKey];
  if (steps.length === 1) return { read: (value, reader) => readKey(value, first, reader), steps };
  return {
    read: (value, reader) =>
      whole in Object(value)
        ? readKey(value, whole, reader)
        : steps.reduce((holder, key) => readStep(holder, key, reader), value),
    steps,
  };
}

export function compileSelector(selector: unknown): Selector {
  if (typeof selector === 'function') {
    return {
      read: (value) => (selector as (value: unknown) => unknown)(value),
      steps: [],
      label: `compare(${functionLabel(selector)})`,
    };
  }
  if (typeof selector === 'number' || typeof selector === 'symbol') return selectorOf([selector]);
  if (typeof selector !== 'string') throw wrongArgument('A selector', 'a key, a dotted path or a function', selector);

  const steps = parseKeyPath(selector).map((step) => (/^(?:0|[1-9]\d{0,8})$/.test(step) ? Number(step) : step));
  if (selector.includes('*'))
    throw misuse(`A selector has no wildcards, but got ${quoteText(selector)}. Use deepChecker.`);
  return selectorOf(steps, selector);
}
