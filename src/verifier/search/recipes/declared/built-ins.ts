// Values of the types of the standard library.
import { classMaker } from '../maker.js';
import { Call } from '../recipe.js';
import type { BuiltInName } from '../../../subject/declared.js';

const bytes = (n: number): ArrayBuffer => Uint8Array.of(n, n + 1, n + 2, n + 3).buffer;

/** Each gives another value for each number, and a later date for a larger one. */
export const BUILT_INS: Readonly<Record<BuiltInName, (n: number) => unknown>> = {
  Date: (n) => new Date(Date.UTC(2020, n, 15, 12)),
  RegExp: (n) => new RegExp(`a{${Math.abs(n)}}`),
  URL: (n) => new URL(`https://example.test/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ page: String(n) }),
  ArrayBuffer: bytes,
  DataView: (n) => new DataView(bytes(n)),
  Error: (n) => new Call(classMaker(Error, 'Error'), [`error ${n}`]),
};

/** The numbers to make them from. As months from 2020, they give a date of birth and a date of expiry too. */
export const OFFSETS = [0, 1, 24, -24, -480, -479, -1080, 1200, 1201];

/** `name` is one of `LIST_NAMES`. */
export function collectionOf(name: string, items: unknown[]): unknown {
  if (name === 'Array') return items;
  if (name === 'Set' || name === 'Map') return name === 'Set' ? new Set(items) : new Map(items as [unknown, unknown][]);
  return (globalThis as unknown as Record<string, Uint8ArrayConstructor>)[name]?.from(items as number[]);
}
