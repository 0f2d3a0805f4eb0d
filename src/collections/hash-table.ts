import { requireKnownOptions } from '../errors/known-options.js';
import { avalanche } from '../hashing/mix.js';
import { hashingDefinitionOf, type Equivalence } from '../equality/equivalence.js';
import { equalNow } from '../equality/relations.js';
import type { Rule } from '../equality/rule.js';
import { Comparison } from '../equality/walk/comparison.js';
import { Hasher } from '../equality/walk/hasher.js';

export interface KeyedOptions<K> {
  /** What makes two keys the same. `equalNow` by default. */
  readonly by?: Equivalence<K> | undefined;
}

interface TableEntry<K, V> {
  readonly key: K;
  value: V;
  readonly hash: number;
  /** The next entry in the same bucket. */
  next: TableEntry<K, V> | undefined;
  /** The neighbours in insertion order. A removed entry keeps `older`, by which an iterator finds its way back. */
  older: TableEntry<K, V> | undefined;
  newer: TableEntry<K, V> | undefined;
  isRemoved: boolean;
}

type Link<K, V> = TableEntry<K, V> | undefined;

const FIRST_BUCKETS = 8;

/** The storage of HashMap and HashSet. */
export class HashTable<K, V> {
  readonly by: Equivalence<K>;
  readonly rule: Rule;
  size = 0;
  /** Their number is a power of two. */
  #buckets = new Array<Link<K, V>>(FIRST_BUCKETS);
  #oldest: Link<K, V>;
  #newest: Link<K, V>;

  constructor(options: KeyedOptions<K> | undefined) {
    requireKnownOptions(options, ['by']);
    this.by = options?.by === undefined ? equalNow : options.by;
    this.rule = hashingDefinitionOf(this.by, 'by', 'a HashMap or HashSet').rule;
  }

  find(key: K, hash = this.#hashOf(key)): Link<K, V> {
    let entry = this.#buckets[this.#bucketOf(hash)];
    while (entry && !(entry.hash === hash && new Comparison().run(entry.key, key, this.rule))) entry = entry.next;
    return entry;
  }

  /** Like a Map, it keeps the key that came first. */
  put(key: K, value: V): void {
    const hash = this.#hashOf(key);
    const found = this.find(key, hash);
    if (found) {
      found.value = value;
      return;
    }
    if (this.size++ === this.#buckets.length) {
      this.#buckets = new Array<Link<K, V>>(2 * this.#buckets.length);
      for (let entry = this.#oldest; entry; entry = entry.newer) this.#chain(entry);
    }
    const entry = { key, value, hash, next: undefined, older: this.#newest, newer: undefined, isRemoved: false };
    this.#chain(entry);
    this.#join(this.#newest, entry);
    this.#newest = entry;
  }

  remove(key: K): boolean {
    const found = this.find(key);
    if (found === undefined) return false;
    const bucket = this.#bucketOf(found.hash);
    let previous = this.#buckets[bucket];
    while (previous && previous.next !== found) previous = previous.next;
    if (previous) previous.next = found.next;
    else this.#buckets[bucket] = found.next;

    this.#join(found.older, found.newer);
    this.size--;
    return (found.isRemoved = true);
  }

  clear(): void {
    for (let entry = this.#oldest; entry; entry = entry.newer) entry.isRemoved = true;
    this.#buckets = new Array<Link<K, V>>(FIRST_BUCKETS);
    this.#join(undefined, undefined);
    this.size = 0;
  }

  /** Like a Map's iterator, it skips what is removed meanwhile and visits what is added. */
  *read<T>(view: (entry: TableEntry<K, V>) => T): Generator<T, undefined> {
    for (let entry = this.#oldest; entry; entry = entry ? entry.newer : this.#oldest) {
      yield view(entry);
      while (entry?.isRemoved) entry = entry.older;
    }
  }

  /** The low bits choose the bucket, and a user's hash may have all its variety in the high ones. */
  #hashOf(key: K): number {
    return avalanche(new Hasher().of(key, this.rule));
  }

  #bucketOf(hash: number): number {
    return hash & (this.#buckets.length - 1);
  }

  #chain(entry: TableEntry<K, V>): void {
    const bucket = this.#bucketOf(entry.hash);
    entry.next = this.#buckets[bucket];
    this.#buckets[bucket] = entry;
  }

  #join(older: Link<K, V>, newer: Link<K, V>): void {
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
  }
}
