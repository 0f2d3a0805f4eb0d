import { isObject, requireFunction, wrongArgument } from '../errors/misuse.js';
import type { Equivalence } from '../equality/equivalence.js';
import { compareEntries, hashEntries, mapKind } from '../equality/kinds/map.js';
import { HashTable, type KeyedOptions } from './hash-table.js';
import { installKeyedEquality, type KeyedContents, type Table } from './keyed-equality.js';

const NEGATIVE_ZERO = /* @__PURE__ */ Symbol('-0');

function entriesOf(table: Table): [unknown, unknown][] {
  return [...table.read(({ key, value }): [unknown, unknown] => [key, value])];
}

/** A Map would merge the two zeros. */
function asMap(table: Table): Map<unknown, unknown> {
  return new Map(table.read(({ key, value }) => [Object.is(key, -0) ? NEGATIVE_ZERO : key, value] as const));
}

const CONTENTS: KeyedContents = {
  compare: (a, b, keys, relation, walk) =>
    keys
      ? compareEntries(entriesOf(a), entriesOf(b), keys, relation.at(undefined), walk)
      : mapKind.compare(asMap(a), asMap(b), relation, walk),
  hash: (table, keys, relation, hashing) =>
    keys
      ? hashEntries(entriesOf(table), keys, { at: () => relation.at(undefined) }, hashing)
      : mapKind.hash(asMap(table), relation, hashing),
};

/**
 * A `Map` whose keys compare by an equivalence. A key must not change while it is in the map.
 *
 * @example
 * new HashMap([[[1, 2], 'here']]).get([1, 2]); // 'here'
 */
export class HashMap<K, V> {
  declare readonly [Symbol.toStringTag]: string;
  readonly #table: HashTable<K, V>;

  /** @internal A field, unlike a static block, lets a bundler drop the class. */
  static readonly _equality = /* @__PURE__ */ installKeyedEquality(this, 'HashMap', (map) => map.#table, CONTENTS);

  constructor(entries?: Iterable<readonly [K, V]> | null, options?: KeyedOptions<K>) {
    this.#table = new HashTable(options);
    for (const entry of entries ?? []) {
      if (!isObject(entry)) throw wrongArgument('Each entry', 'a [key, value] pair', entry);
      this.#table.put(entry[0], entry[1]);
    }
  }

  /** What makes two keys the same. */
  get by(): Equivalence<K> {
    return this.#table.by;
  }

  get size(): number {
    return this.#table.size;
  }

  has(key: K): boolean {
    return this.#table.find(key) !== undefined;
  }

  get(key: K): V | undefined {
    return this.#table.find(key)?.value;
  }

  set(key: K, value: V): this {
    this.#table.put(key, value);
    return this;
  }

  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    requireFunction('The callback', compute);
    const found = this.#table.find(key);
    if (found) return found.value;
    const value = compute(key);
    this.#table.put(key, value);
    return value;
  }

  delete(key: K): boolean {
    return this.#table.remove(key);
  }

  clear(): void {
    this.#table.clear();
  }

  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    requireFunction('The callback', visit);
    for (const [key, value] of this.entries()) visit.call(thisArg, value, key, this);
  }

  // The return types follow Map's, which differ between versions of TypeScript.
  keys(): ReturnType<Map<K, V>['keys']> {
    return this.#table.read(({ key }) => key);
  }

  values(): ReturnType<Map<K, V>['values']> {
    return this.#table.read(({ value }) => value);
  }

  entries(): ReturnType<Map<K, V>['entries']> {
    return this.#table.read(({ key, value }): [K, V] => [key, value]);
  }

  [Symbol.iterator](): ReturnType<Map<K, V>['entries']> {
    return this.entries();
  }
}
