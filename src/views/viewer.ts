import { unlessItThrows } from '../errors/unless-it-throws.js';
import { identityHash } from '../hashing/identity-hash.js';
import { mix } from '../hashing/mix.js';
import { isObject } from '../errors/misuse.js';
import type { Fields } from '../equality/kinds/fields.js';
import { contentsRule, isIgnored, type Hashing, type Relation, type Walk } from '../equality/rule.js';
import { shapeOf } from '../equality/shape.js';
import type { Views } from '../equality/views.js';
import { mayBeElement } from './elements.js';
import { FAMILIES } from './families.js';
import { readPrivateFields } from './private-state/read-private-fields.js';
import { compareScalars, hashScalar } from './scalars.js';
import { Unread, type View } from './view.js';

function findView(value: object): View | undefined {
  for (const family of FAMILIES) {
    // A mock or a bare prototype only looks like one of a family, and may throw.
    const view = unlessItThrows(() => family(value));
    if (view) return view;
  }
  return undefined;
}

function haveSameOrder(a: View, b: View, relation: Relation, walk: Walk): boolean {
  const isSet = a.contents instanceof Set;
  const counted = ({ order = [] }: View): unknown[] =>
    order.filter((key) => isSet || isObject(key) || !isIgnored(relation.at(key)));
  const rule = isSet ? relation.at(undefined) : relation.base;
  const [first, second] = [counted(a), counted(b)];
  // A checker may excuse a key that one side lacks.
  if (first.length !== second.length) return true;
  return first.every((key, index) => walk.decide(key, second[index], rule));
}

/** The views of one matcher call. It reads each object once, and is dropped with the call. */
export class Viewer implements Views {
  readonly mayShow = mayBeElement;
  #views: Map<object, View | undefined> | undefined;
  #privateFields: Map<object, Fields | string> | undefined;
  /** The value that each stand-in was made for, which alone has the private fields. */
  #originals: Map<object, object> | undefined;

  viewOf(value: object): View | undefined {
    const { family } = shapeOf(value);
    if (family === 'Date' || family === 'Array' || this.#originals?.has(value)) return undefined;
    let view = this.#views?.get(value);
    if (view === undefined && (view = findView(value))) {
      (this.#views ??= new Map()).set(value, view);
      if (view.type === undefined && view.contents !== value) (this.#originals ??= new Map()).set(view.contents, value);
    }
    return view;
  }

  contentsOf(value: object): object {
    return this.viewOf(value)?.contents ?? value;
  }

  privateFieldsOf(value: object): Fields | string {
    let fields = this.#privateFields?.get(value);
    if (fields === undefined) {
      fields = readPrivateFields(this.#originals?.get(value) ?? value);
      (this.#privateFields ??= new Map()).set(value, fields);
    }
    return fields;
  }

  #decisiveView(value: object, byState: boolean): View | undefined {
    const view = this.viewOf(value);
    return view?.defers && !byState ? undefined : view;
  }

  compare(actual: object, expected: object, relation: Relation, walk: Walk, byState: boolean): boolean | undefined {
    if (actual instanceof Unread) return walk.hidden(actual, expected, actual.note);
    const a = this.#decisiveView(actual, byState);
    const b = this.#decisiveView(expected, byState);
    if (a === undefined && b === undefined) return compareScalars(actual, expected, walk, byState);
    if (a?.type !== b?.type) return walk.differ(actual, expected, 'type');

    const [first, second] = [a?.contents ?? actual, b?.contents ?? expected];
    if (!relation.compareContents(first, second, walk)) return false;
    if (!a?.order || !b || haveSameOrder(a, b, relation, walk)) return true;
    // Where the contents differ too, that says it all.
    if (walk.exhaustive && !walk.decide(first, second, contentsRule(relation))) return true;
    return walk.differ(actual, expected, 'value', 'They hold the same, in another order.');
  }

  hash(value: object, relation: Relation, hashing: Hashing, byState: boolean): number | undefined {
    if (value instanceof Unread) return hashing.hidden(value);
    const view = this.#decisiveView(value, byState);
    if (view === undefined) return hashScalar(value, byState);
    const hash = relation.hashContents(view.contents, hashing);
    return view.type === undefined ? hash : mix(identityHash(view.type), hash);
  }
}
