import { quoteText } from '../errors/escape-text.js';
import { isObject, misuse, wrongArgument } from '../errors/misuse.js';
import { parseKeyPath } from './key-path.js';

type Called<T> = T extends (...args: never[]) => infer Result ? Result : T;
type Keys<T> = `${keyof T & (string | number)}` | (T extends readonly unknown[] ? `${number}` : never);
type Step<T, K> = K extends keyof T
  ? Called<T[K]>
  : K extends `${infer Index extends number & keyof T}`
    ? T[Index]
    : unknown;

/** `P` if it leads somewhere in `T`; otherwise the paths that might have been meant. */
export type SelectorPath<T, P> = unknown extends T
  ? P
  : P extends keyof T | Keys<T>
    ? P
    : P extends `${infer Head}.${infer Rest}`
      ? Head extends Keys<T>
        ? `${Head}.${SelectorPath<NonNullable<Step<T, Head>>, Rest> & string}`
        : Keys<T>
      : Keys<T>;

/** What a key, a dotted path or a method name selects from `T`. */
export type Selected<T, P> = P extends keyof T
  ? Step<T, P>
  : P extends `${infer Head}.${infer Rest}`
    ? Selected<NonNullable<Step<T, Head>>, Rest>
    : Step<T, P>;

export interface Selector {
  readonly read: (value: unknown) => unknown;
  /** None for a function. */
  readonly steps: readonly PropertyKey[];
  readonly label?: string;
}

function readKey(holder: unknown, key: PropertyKey): unknown {
  const value = (holder as Record<PropertyKey, unknown> | null | undefined)?.[key];
  return typeof value === 'function' ? resultOf(value as () => unknown, holder, key) : value;
}

/** A class, and a callback that gives nothing, are data rather than methods. */
function resultOf(method: () => unknown, holder: unknown, key: PropertyKey): unknown {
  if (Object.getOwnPropertyDescriptor(method, 'prototype')?.writable === false) return method;
  const result = method.call(holder);
  return result === undefined && Object.hasOwn(holder as object, key) ? method : result;
}

function readStep(holder: unknown, key: PropertyKey): unknown {
  if (isObject(holder) && 'asymmetricMatch' in holder) {
    throw misuse(
      `A selector cannot read ${quoteText(String(key))} from an asymmetric matcher. Put the matcher at the end of the path.`,
    );
  }
  return readKey(holder, key);
}

export function isPresent({ steps }: Selector, value: unknown): boolean {
  if (steps.length > 1 && steps.join('.') in Object(value)) return true;
  const holder = steps.slice(0, -1).reduce(readKey, value);
  return holder !== null && holder !== undefined && (steps.at(-1) as PropertyKey) in Object(holder);
}

export function functionLabel(action: { readonly name: string }): string {
  const source = action.name || Function.prototype.toString.call(action).replace(/\s+/g, ' ');
  return source.length > 60 ? `${source.slice(0, 59)}…` : source;
}

export function compileSelector(selector: unknown): Selector {
  if (typeof selector === 'function') {
    return { read: selector as Selector['read'], steps: [], label: `compare(${functionLabel(selector)})` };
  }
  if (typeof selector === 'number' || typeof selector === 'symbol') {
    return { read: (value) => readKey(value, selector), steps: [selector] };
  }
  if (typeof selector !== 'string') throw wrongArgument('A selector', 'a key, a dotted path or a function', selector);

  const steps = parseKeyPath(selector).map((step) => (/^(?:0|[1-9]\d{0,8})$/.test(step) ? Number(step) : step));
  if (selector.includes('*'))
    throw misuse(`A selector has no wildcards, but got ${quoteText(selector)}. Use deepChecker.`);
  const [first] = steps as [PropertyKey];
  if (steps.length === 1) return { read: (value) => readKey(value, first), steps };
  // A key may itself hold a dot.
  return {
    read: (value) => (selector in Object(value) ? readKey(value, selector) : steps.reduce(readStep, value)),
    steps,
  };
}
