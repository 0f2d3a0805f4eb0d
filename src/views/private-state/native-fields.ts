import { fieldsInBatch, isProxy, nativeFieldsOf, targetOfProxy } from './inspector.js';
import type { Layout } from './layout.js';

/** The #private fields of one object, inherited ones first. */
export interface NativeFields {
  /** The layout's own list, if they are just the ones that it declares. */
  readonly names: readonly string[];
  readonly values: readonly unknown[];
}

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
  return { names: isAsDeclared ? layout.names : names, values: entries.map(([, field]) => field) };
}

/** Reads the native fields of all objects that were announced, as soon as those of one are needed. */
export class NativeFieldReader {
  readonly #known = new Map<object, NativeFields | undefined>();
  readonly #waiting = new Map<Layout, object[]>();

  /** False if the value has been announced or read before, or must be read alone. */
  announce(value: object, layout: Layout): boolean {
    if (layout.isBatchable === false || this.#known.has(value) || isProxy(value)) return false;
    this.#known.set(value, undefined);
    const waiting = this.#waiting.get(layout);
    if (waiting) waiting.push(value);
    else this.#waiting.set(layout, [value]);
    return true;
  }

  read(value: object, layout: Layout): NativeFields {
    let fields = this.#known.get(value);
    if (fields) return fields;
    if (layout.isBatchable && this.#known.has(value)) this.#readWaiting(layout);
    fields = this.#known.get(value) ?? readOne(value, layout);
    this.#known.set(value, fields);
    return fields;
  }

  #readWaiting(layout: Layout): void {
    const { names } = layout;
    const objects = this.#waiting.get(layout) ?? [];
    this.#waiting.delete(layout);
    // A batch ends at an object that lacks a field, which is then read alone.
    for (let next = 0; objects.length - next >= SMALLEST_BATCH; next++) {
      const values = fieldsInBatch(objects, next, names);
      for (let at = 0; at < values.length; at += names.length)
        this.#known.set(objects[next++] as object, { names, values: values.slice(at, at + names.length) });
    }
  }
}
