// A type may be huge or circular, while a function reads little of it. Only that, and what is one step from it, is built.
import { isObject } from '../../../../errors/misuse.js';
import { equals } from '../../../../equality/relations.js';
import type { Fields } from '../../../../equality/keys.js';
import { Stop } from '../../../subject/meter.js';
import { ask, valueOf } from '../../../subject/watchdog.js';
import { build } from '../build.js';
import { Call, childrenOf, classIdOf, isPlainRecord, type Recipe } from '../recipe.js';
import { branchesOf, type DeclaredType, type Member } from '../../../subject/declared.js';

type Run = (...args: unknown[]) => unknown;

const isPrimitive = ({ type }: Member): boolean =>
  branchesOf(type).every(({ kind }) => ['literal', 'string', 'number', 'bigint'].includes(kind));

/**
 * Cuts a type down to the fields of some names, and watches what the function reads. If it reads another,
 * the search has shown nothing, and must start again with `wider`.
 */
export class ReadFields {
  /** Nothing if the type is left whole. */
  readonly names: ReadonlySet<string> | undefined;
  readonly #runs: Run[] = [];
  readonly #read = new Set<string>();
  /** The declared fields that are not among the names, and those of them that were cut. */
  readonly #unnamed = new Set<string>();
  readonly #cut = new Set<string>();
  /** The fields that are left of the records that were cut. */
  readonly #left = new Set<string>();
  readonly #views = new WeakMap<object, object>();
  readonly #missed = new Set<string>();
  #needsAll = false;

  constructor(names: Iterable<string> | undefined) {
    this.names = names && new Set(names);
  }

  /** What the next search should build, if this one has lacked something. */
  wider(): ReadFields | undefined {
    if (this.#needsAll && this.#cut.size > 0) return new ReadFields(undefined);
    return this.#missed.size > 0 ? new ReadFields([...(this.names ?? []), ...this.#missed]) : undefined;
  }

  /** A record that is read keeps `others` of its other fields, and a record inside those just one, so that it can vary. */
  narrow(whole: DeclaredType, others: number): DeclaredType {
    const { names } = this;
    if (names === undefined) return whole;
    const known = [new Map<DeclaredType, DeclaredType>(), new Map<DeclaredType, DeclaredType>()] as const;
    const fieldsOf = (all: readonly Member[], isRead: boolean): Member[] => {
      const unnamed = all.filter(({ name }) => !names.has(name));
      const one = unnamed.length === all.length || !isRead ? (unnamed.find(isPrimitive) ?? unnamed[0]) : undefined;
      const cut = new Set(unnamed.slice(isRead ? others : 0).filter((field) => field !== one));
      const left = all.filter((field) => !cut.has(field));
      for (const { name } of unnamed) this.#unnamed.add(name);
      for (const { name } of cut) this.#cut.add(name);
      for (const { name } of cut.size > 0 ? left : []) this.#left.add(name);
      return left.map((field) => ({ ...field, type: narrowed(field.type, isRead && names.has(field.name)) }));
    };
    const partsOf = (type: DeclaredType, isRead: boolean): object | undefined => {
      const inner = (part: DeclaredType): DeclaredType => narrowed(part, isRead);
      let fields: Member[] | undefined;
      if (type.kind === 'record')
        return {
          fields: () => (fields ??= fieldsOf(type.fields(), isRead)),
          values: type.values && inner(type.values),
        };
      if (type.kind === 'union') return { branches: type.branches.map(inner) };
      if (type.kind === 'generic') return { bound: inner(type.bound) };
      return type.kind === 'list' && type.name === 'Array' ? { element: inner(type.element) } : undefined;
    };
    const narrowed = (type: DeclaredType, isRead: boolean): DeclaredType => {
      const copies = known[isRead ? 1 : 0];
      if (!copies.has(type)) {
        // A recursive type meets its copy before that is complete.
        const copy = { ...type };
        copies.set(type, copy);
        const parts = partsOf(type, isRead);
        copies.set(type, parts ? Object.assign(copy, parts) : type);
      }
      return copies.get(type) as DeclaredType;
    };
    return narrowed(whole, true);
  }

  /** The same function, with its reads noted. */
  watching(run: Run): Run {
    this.#runs.push(run);
    return (...args) => (this.#cut.size === 0 || this.#needsAll ? run(...args) : this.#watch(run, args));
  }

  /** Some witnesses without the fields that are not read of them. With `keepsDifferences`, those in which they differ stay. */
  trim(witnesses: readonly Call[], keepsDifferences: boolean): readonly Call[] {
    const built = witnesses.map((recipe) => valueOf(build(recipe)));
    this.#read.clear();
    for (const run of this.#runs)
      for (const pair of built.flatMap((a) => built.map((b) => [a, b])))
        ask('equals', () => this.#watch(run, pair), undefined);
    if (this.#needsAll) return witnesses;
    const trimmed = (part: Recipe, peers: readonly Recipe[]): Recipe => {
      if (!Array.isArray(part) && !isPlainRecord(part)) return part;
      const children = childrenOf(part);
      const kept = children.flatMap(([key, child]): [PropertyKey, Recipe][] => {
        const beside = peers.map((peer) => (isObject(peer) ? (peer as Fields)[key] : undefined));
        const differs = keepsDifferences && beside.some((other) => other !== child && !equals(other, child));
        return typeof key === 'number' || this.#read.has(key) || differs ? [[key, trimmed(child, beside)]] : [];
      });
      if (children.every(([, child], index) => index in kept && kept[index]?.[1] === child)) return part;
      // One object may stand twice in a list.
      return Array.isArray(part) ? part.map((item) => kept[part.indexOf(item)]?.[1]) : Object.fromEntries(kept);
    };
    const values = witnesses.map(({ args }) => args[0]);
    return witnesses.map(({ maker, args, steps }) => new Call(maker, [trimmed(args[0], values)], steps));
  }

  #watch(run: Run, args: readonly unknown[]): unknown {
    try {
      return run(...args.map((value) => this.#viewOf(value)));
    } catch (error) {
      if (error instanceof Stop) throw error;
      // If it does not throw now, the proxy was at fault, as it is for structuredClone.
      const answer = run(...args);
      this.#needsAll = true;
      return answer;
    }
  }

  #note(holder: object, key: PropertyKey): void {
    if (typeof key !== 'string' || Array.isArray(holder)) return;
    this.#read.add(key);
    if (this.#unnamed.has(key) && this.#cut.size > 0) this.#missed.add(key);
  }

  readonly #watcher: ProxyHandler<object> = {
    get: (holder, key) => (this.#note(holder, key), this.#viewOf(Reflect.get(holder, key))),
    has: (holder, key) => (this.#note(holder, key), key in holder),
    getOwnPropertyDescriptor: (holder, key) => (this.#note(holder, key), Reflect.getOwnPropertyDescriptor(holder, key)),
    ownKeys: (holder) => {
      const keys = Object.keys(holder);
      if (!Array.isArray(holder) && keys.every((key) => this.#left.has(key))) this.#needsAll ||= this.#cut.size > 0;
      for (const key of keys) this.#note(holder, key);
      return Reflect.ownKeys(holder);
    },
  };

  /** One proxy for each object, since the function may compare by reference. */
  #viewOf(value: unknown): unknown {
    if (!isObject(value) || Object.isFrozen(value)) return value;
    if (!this.#views.has(value)) {
      const isData = classIdOf(value) === 'Array' || isPlainRecord(value);
      const view = isData ? new Proxy(value, this.#watcher) : value;
      this.#views.set(value, view).set(view, view);
    }
    return this.#views.get(value);
  }
}
