// The runner asks about one pair at a time, and private fields are far cheaper to read many at once.
import { isObject } from '../../errors/misuse.js';
import { ownValue } from '../../equality/hidden-state.js';
import type { Reader } from '../../equality/rule.js';
import { shapeOf } from '../../equality/shape.js';
import { isProxy } from '../../views/private-state/inspector.js';

/** Visiting this many objects costs about as much as reading one alone, so a huge value around a few fields costs little more. */
const STRIDE = 500;

/** Those that can be had without running any of the user's code. */
function plainPartsOf(value: object): Iterable<unknown> {
  const { builtIn } = shapeOf(value);
  if (builtIn === 'Set') return Set.prototype.values.call(value as Set<unknown>) as Iterable<unknown>;
  if (builtIn === 'Map') return [...Map.prototype.entries.call(value as Map<unknown, unknown>)].flat() as unknown[];
  return builtIn === 'Object' || builtIn === 'Array' ? Object.keys(value).map((key) => ownValue(value, key)) : [];
}

/** Announces the objects that the runner will probably come to. */
export class LookAhead {
  readonly #queue: object[] = [];
  readonly #seen = new Set<object>();
  #next = 0;

  /** The runner comes to a holder before its parts, so the first pair since the last one was used up is the outermost. */
  notice(a: object, b: object): void {
    if (this.#next === this.#queue.length) for (const value of [a, b]) this.#add(value);
  }

  advance(reader: Reader): void {
    for (const end = this.#next + STRIDE; this.#next < Math.min(end, this.#queue.length);) {
      const value = this.#queue[this.#next++] as object;
      try {
        reader.announce?.(value);
        for (const part of plainPartsOf(value)) this.#add(part);
      } catch {
        // It only looks like a Set or a Map. What it holds is read when the runner asks.
      }
    }
  }

  #add(value: unknown): void {
    if (!isObject(value) || this.#seen.has(value) || isProxy(value)) return;
    this.#seen.add(value);
    this.#queue.push(value);
  }
}
