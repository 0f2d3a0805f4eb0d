import { requireKnownOptions } from '../errors/known-options.js';
import { definitionOf, type Equivalence } from '../equality/equivalence.js';
import { equalNow } from '../equality/relations.js';
import type { Rule } from '../equality/rule.js';
import { Comparison } from '../equality/walk/comparison.js';
import { Hasher } from '../equality/walk/hasher.js';

export interface KeyedOptions<K> {
  /** What makes two keys the same. `equalNow` by default. */
  readonly by?: Equivalence<K> | undefined;
}

export interface TableEntry<K, V> {
  readonly key: K;
  value: V;
  /** The next entry with the same hash. */
  next: TableEntry<K, V> | undefined;
}

/** The storage of HashMap and HashSet. */
export class HashTable<K, V> {
  readonly by: Equivalence<K>;
  readonly rule: Rule;
  /** A native Set keeps the insertion order, and stays right when it changes during iteration. */
  readonly entries = new Set<TableEntry<K, V>>();
  readonly #chains = new Map<number, TableEntry<K, V>>();

  constructor(options: KeyedOptions<K> | undefined) {
    requireKnownOptions(options, ['by']);
    this.by = options?.by === undefined ? equalNow : options.by;
    this.rule = definitionOf(this.by, 'by').rule;
  }

  find(key: K): TableEntry<K, V> | undefined {
    return this.#findFrom(this.#chains.get(this.#hashOf(key)), key);
  }

  /** Like a Map, it keeps the key that came first. */
  put(key: K, value: V): void {
    const hash = this.#hashOf(key);
    const next = this.#chains.get(hash);
    const found = this.#findFrom(next, key);
    if (found) found.value = value;
    else {
      const entry = { key, value, next };
      this.#chains.set(hash, entry);
      this.entries.add(entry);
    }
  }

  remove(key: K): boolean {
    const hash = this.#hashOf(key);
    const first = this.#chains.get(hash);
    const found = this.#findFrom(first, key);
    if (found === undefined) return false;

    if (found !== first) {
      let previous = first as TableEntry<K, V>;
      while (previous.next !== found) previous = previous.next as TableEntry<K, V>;
      previous.next = found.next;
    } else if (found.next) this.#chains.set(hash, found.next);
    else this.#chains.delete(hash);
    return this.entries.delete(found);
  }

  clear(): void {
    this.#chains.clear();
    this.entries.clear();
  }

  *read<T>(view: (entry: TableEntry<K, V>) => T): Generator<T, undefined> {
    for (const entry of this.entries) yield view(entry);
  }

  #hashOf(key: K): number {
    return new Hasher().of(key, this.rule);
  }

  #findFrom(entry: TableEntry<K, V> | undefined, key: K): TableEntry<K, V> | undefined {
    while (entry && !new Comparison().run(entry.key, key, this.rule)) entry = entry.next;
    return entry;
  }
}
