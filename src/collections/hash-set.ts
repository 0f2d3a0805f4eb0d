import { requireFunction, wrongArgument } from '../errors/misuse.js';
import type { Equivalence } from '../equality/equivalence.js';
import { hashUnordered } from '../equality/kinds/set.js';
import { HashTable, type KeyedOptions } from './hash-table.js';
import { installKeyedEquality, type KeyedContents, type Table } from './keyed-equality.js';

/** What the methods of `Set` accept as the other set. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

function membersOf(table: Table): unknown[] {
  return [...table.read(({ key }) => key)];
}

const CONTENTS: KeyedContents = {
  compare: (a, b, keys, relation, walk) =>
    walk.unordered({ actual: membersOf(a), expected: membersOf(b), rule: keys ?? relation.at(undefined) }),
  hash: (table, keys, relation, hashing) => hashUnordered(membersOf(table), keys ?? relation.at(undefined), hashing),
};

/**
 * A `Set` whose members compare by an equivalence. Operations with another set use this set's equivalence.
 *
 * @example
 * new HashSet([[1, 2], [1, 2]]).size; // 1
 */
export class HashSet<T> {
  declare readonly [Symbol.toStringTag]: string;
  readonly #table: HashTable<T, undefined>;

  /** @internal A field, unlike a static block, lets a bundler drop the class. */
  static readonly _equality = /* @__PURE__ */ installKeyedEquality(this, 'HashSet', (set) => set.#table, CONTENTS);

  constructor(values?: Iterable<T> | null, options?: KeyedOptions<T>) {
    this.#table = new HashTable(options);
    for (const value of values ?? []) this.#table.put(value, undefined);
  }

  /** What makes two members the same. */
  get by(): Equivalence<T> {
    return this.#table.by;
  }

  get size(): number {
    return this.#table.size;
  }

  has(value: T): boolean {
    return this.#table.find(value) !== undefined;
  }

  add(value: T): this {
    this.#table.put(value, undefined);
    return this;
  }

  delete(value: T): boolean {
    return this.#table.remove(value);
  }

  clear(): void {
    this.#table.clear();
  }

  forEach(visit: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    requireFunction('The callback', visit);
    for (const key of this.values()) visit.call(thisArg, key, key, this);
  }

  // The return types follow Set's, which differ between versions of TypeScript.
  values(): ReturnType<Set<T>['values']> {
    return this.#table.read(({ key }) => key);
  }

  keys(): ReturnType<Set<T>['keys']> {
    return this.values();
  }

  entries(): ReturnType<Set<T>['entries']> {
    return this.#table.read(({ key }): [T, T] => [key, key]);
  }

  [Symbol.iterator](): ReturnType<Set<T>['values']> {
    return this.values();
  }

  union<U>(other: SetLike<U>): HashSet<T | U> {
    return this.#of<T | U>([...this, ...this.#adopt(other)]);
  }

  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    return this.#of(this.#select(this.#adopt(other), true) as (T & U)[]);
  }

  difference(other: SetLike<unknown>): HashSet<T> {
    return this.#of(this.#select(this.#adopt(other), false));
  }

  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const adopted = this.#adopt(other);
    return this.#of<T | U>([...this.#select(adopted, false), ...adopted.#select(this, false)]);
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    return this.#select(this.#adopt(other), false).length === 0;
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    return this.#adopt(other).#select(this, false).length === 0;
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.#select(this.#adopt(other), true).length === 0;
  }

  #of<U>(values: Iterable<U>): HashSet<U> {
    const by: Equivalence<unknown> = this.#table.by;
    return new HashSet<U>(values, { by });
  }

  #adopt<U>(other: SetLike<U>): HashSet<U> {
    const candidate = other as Partial<SetLike<U>> | null | undefined;
    // An array has keys() too, but they are its indexes.
    if (typeof candidate?.has !== 'function' || typeof candidate.keys !== 'function') {
      throw wrongArgument('The other set', 'a Set, a HashSet or like them', other);
    }
    return this.#of({ [Symbol.iterator]: () => other.keys() });
  }

  #select(other: { has(value: never): boolean }, isShared: boolean): T[] {
    return [...this].filter((value) => other.has(value as never) === isShared);
  }
}
