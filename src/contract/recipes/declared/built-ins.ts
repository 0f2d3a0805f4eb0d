// The types of the standard library of which a value can be made.
import { classMaker } from '../maker.js';
import { Call } from '../recipe.js';

const bytes = (n: number): ArrayBuffer => Uint8Array.of(n, n + 1, n + 2, n + 3).buffer;

/** Each gives another value for each number, and a later date for a larger one. */
export const BUILT_INS = new Map<string, (n: number) => unknown>([
  ['Date', (n) => new Date(Date.UTC(2020, n, 15, 12))],
  ['RegExp', (n) => new RegExp(`a{${Math.abs(n)}}`)],
  ['URL', (n) => new URL(`https://example.test/${n}`)],
  ['URLSearchParams', (n) => new URLSearchParams({ page: String(n) })],
  ['ArrayBuffer', bytes],
  ['DataView', (n) => new DataView(bytes(n))],
  ['Error', (n) => new Call(classMaker(Error, 'Error'), [`error ${n}`])],
]);

/** The numbers to make them from. As months from 2020, they give a date of birth and a date of expiry too. */
export const OFFSETS = [0, 1, 24, -24, -480, -479, -1080, 1200, 1201];

const BINARY = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'.split(' ');

type Make = (items: never[]) => unknown;

export const LISTS = new Map<string, Make>([
  ['Array', (items) => items],
  ['Set', (items) => new Set(items)],
  ['Map', (items) => new Map(items)],
  ...[...BINARY.map((name) => `${name}Array`), 'Buffer'].map((name): [string, Make] => [
    name,
    (items) => (globalThis as unknown as Record<string, Uint8ArrayConstructor>)[name]?.from(items),
  ]),
]);
