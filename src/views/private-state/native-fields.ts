import { fieldsInBatch, isProxy, nativeFieldsOf, targetOfProxy } from './inspector.js';
import type { Layout } from './layout.js';

/** The #private fields of one object, inherited ones first. */
export interface NativeFields {
  /** The layout's own list, if they are just the ones that it declares. */
  readonly names: readonly string[];
  /** A batch shares one list, in which this object's are those from `start`. */
  readonly values: readonly unknown[];
  readonly start: number;
}

type Entry = { -readonly [Key in keyof NativeFields]: NativeFields[Key] } & { readonly value: object };

const UNREAD: readonly string[] = [];

/** Fewer objects are read faster one by one. */
const SMALLEST_BATCH = 4;

/** A proxy has no private fields of its own, as a rule. Its target has them. */
function readOne(value: object, layout: Layout): NativeFields {
  const entries: [string, unknown][] = [];
  for (let link: object | undefined = value; link; link = targetOfProxy(link)) entries.push(...nativeFieldsOf(link));
  const names = entries.map(([name]) => name.replace(/^#/, ''));
  const isAsDeclared = names.join() === layout.names.join();
  // A copy, or an object that its constructor has not finished, says nothing of the class.
  if (names.length >= layout.names.length) layout.isBatchable ??= isAsDeclared;
  return { names: isAsDeclared ? layout.names : names, values: entries.map(([, field]) => field), start: 0 };
}

/** Reads the native fields of all objects that were announced, as soon as those of one are needed. */
export class NativeFieldReader {
  readonly #known = new Map<object, Entry>();
  readonly #waiting = new Map<Layout, Entry[]>();

  /** False if the value has been announced or read before, or must be read alone. */
  announce(value: object, layout: Layout): boolean {
    if (layout.isBatchable === false || this.#known.has(value) || isProxy(value)) return false;
    const entry = this.#add(value);
    if (!this.#waiting.get(layout)?.push(entry)) this.#waiting.set(layout, [entry]);
    return true;
  }

  read(value: object, layout: Layout): NativeFields {
    const announced = this.#known.get(value);
    if (announced?.names === UNREAD && layout.isBatchable) this.#readWaiting(layout);
    const entry = announced ?? this.#add(value);
    return entry.names === UNREAD ? Object.assign(entry, readOne(value, layout)) : entry;
  }

  #add(value: object): Entry {
    const entry = { value, names: UNREAD, values: UNREAD, start: 0 };
    this.#known.set(value, entry);
    return entry;
  }

  #readWaiting(layout: Layout): void {
    const { names } = layout;
    const entries = this.#waiting.get(layout) ?? [];
    const objects = entries.map(({ value }) => value);
    this.#waiting.delete(layout);
    // A batch ends at an object that lacks a field, which is then read alone.
    for (let next = 0; objects.length - next >= SMALLEST_BATCH; next++) {
      const values = fieldsInBatch(objects, next, names);
      for (let start = 0; start < values.length; start += names.length) {
        const entry = entries[next++] as Entry;
        entry.names = names;
        entry.values = values;
        entry.start = start;
      }
    }
  }
}
