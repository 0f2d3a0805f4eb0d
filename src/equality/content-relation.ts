import { isObject } from '../errors/misuse.js';
import { identityHash } from '../hashing/identity-hash.js';
import { mix } from '../hashing/mix.js';
import { compareEquatables, hashEquatable } from './equatable-protocol.js';
import { isEquatable } from './equatable.js';
import { compareForeign, hashForeign } from './foreign-protocols.js';
import { HOST_OBJECT } from './hidden-state.js';
import { hashSequence } from './kinds/array.js';
import {
  compareFields,
  compareRecords,
  fieldKeys,
  fieldsKind,
  hashFields,
  isRecord,
  type Keys,
} from './kinds/fields.js';
import { isIdentical, type Hashing, type Relation, type Rule, type Walk } from './rule.js';
import { haveSameType, protocolOf, shapeOf, unlistedStateOf, type Shape } from './shape.js';

function isPlainArray(value: object): value is unknown[] {
  return Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype;
}

/** Whether nothing can ever change the value's own contents. A getter may answer differently at any time. */
function isFixed(value: object, shape: Shape): boolean {
  return (
    shape.kind.freezable === true &&
    Object.isFrozen(value) &&
    fieldKeys(value).every((key) => Object.getOwnPropertyDescriptor(value, key)?.get === undefined)
  );
}

/**
 * `equalNow` and `equalAlways`. The first rule that applies decides:
 *
 * 1. Identical values are equal; other primitives and functions are not.
 * 2. Equatables, by their own methods.
 * 3. In a test, values that have a view, by what it shows.
 * 4. Foreign protocols, by their own methods.
 * 5. Built-ins, by contents.
 * 6. Hidden state is never equal.
 * 7. Other objects, by class and fields.
 */
export class ContentRelation implements Relation {
  readonly always: boolean;
  base: Relation = this;
  reachesNumbers = false;
  /** Whether two object literals may take the short way, past `compareFields`. */
  protected takesRecords = true;

  constructor(always: boolean) {
    this.always = always;
  }

  at(_step: unknown): Rule {
    return this;
  }

  compare(actual: unknown, expected: unknown, walk: Walk): boolean {
    if (isIdentical(actual, expected)) return true;
    if (!isObject(actual) || !isObject(expected)) {
      return walk.differ(actual, expected, haveSameType(actual, expected) ? 'value' : 'type');
    }
    // Most values are arrays and records, to which only rules 5 and 7 can apply.
    if (!this.always) {
      if (Array.isArray(actual) || Array.isArray(expected)) {
        if (isPlainArray(actual) && isPlainArray(expected)) return this.compareElements(actual, expected, walk);
      } else if (this.takesRecords && isRecord(actual) && isRecord(expected) && !walk.views?.mayShow(actual)) {
        return compareRecords(actual, expected, this, walk);
      }
    }
    return this.compareObjects(actual, expected, walk);
  }

  /** Rules 2 to 4. */
  protected compareObjects(actual: object, expected: object, walk: Walk): boolean {
    if (isEquatable(actual) || isEquatable(expected)) return compareEquatables(actual, expected, this, walk);

    const seen = this.always ? undefined : walk.views?.compare(actual, expected, this, walk, false);
    if (seen !== undefined) return seen;

    const protocol = protocolOf(actual);
    if (protocol !== protocolOf(expected)) return walk.differ(actual, expected, 'type');
    if (protocol) return compareForeign(actual, expected, protocol, this, walk);

    return this.compareContents(actual, expected, walk);
  }

  /** Rules 5 to 7. The shape of a class says which of them holds. */
  compareContents(actual: object, expected: object, walk: Walk): boolean {
    const shape = shapeOf(actual);
    if (shape.family !== shapeOf(expected).family) return walk.differ(actual, expected, 'type');
    if (this.always && !(isFixed(actual, shape) && isFixed(expected, shape))) {
      return walk.differ(actual, expected, 'identity', 'Only frozen arrays and objects compare by contents here.');
    }

    // Freezing does not fix a private field.
    const views = this.always ? undefined : walk.views;
    const a = unlistedStateOf(actual, views);
    const b = unlistedStateOf(expected, views);
    const hidden = typeof a === 'string' ? a : b;
    if (typeof hidden === 'string') {
      // What can be seen beside hidden state is still evidence, but a host object's fields are its internals.
      return (
        walk.hidden(actual, expected, hidden) &&
        (hidden === HOST_OBJECT || shape.kind.compare(actual, expected, this, walk))
      );
    }
    return (
      shape.kind.compare(actual, expected, this, walk) &&
      (a === b || fieldsKind.compare(Object(a) as object, Object(b) as object, this, walk))
    );
  }

  compareElements(actual: unknown[], expected: unknown[], walk: Walk): boolean {
    return walk.sequence(actual, expected, this);
  }

  compareFields(actual: object, expected: object, actualKeys: Keys, expectedKeys: Keys, walk: Walk): boolean {
    return compareFields(actual, expected, actualKeys, expectedKeys, this, walk);
  }

  hash(value: unknown, hashing: Hashing): number {
    if (!isObject(value)) return identityHash(value);
    if (!this.always) {
      if (Array.isArray(value)) {
        if (isPlainArray(value)) return this.hashElements(value, hashing);
      } else if (this.takesRecords && isRecord(value) && !hashing.views?.mayShow(value)) {
        return hashFields(value, Object.keys(value), this, hashing);
      }
    }
    return this.hashObject(value, hashing);
  }

  protected hashObject(value: object, hashing: Hashing): number {
    if (isEquatable(value)) return hashEquatable(value, this, hashing);

    const seen = this.always ? undefined : hashing.views?.hash(value, this, hashing, false);
    if (seen !== undefined) return seen;

    const protocol = protocolOf(value);
    return protocol ? hashForeign(value, protocol, hashing) : this.hashContents(value, hashing);
  }

  hashContents(value: object, hashing: Hashing): number {
    const shape = shapeOf(value);
    if (this.always && !isFixed(value, shape)) return identityHash(value);
    const unlisted = unlistedStateOf(value, this.always ? undefined : hashing.views);
    if (typeof unlisted === 'string') return hashing.hidden(value);
    const hash = shape.kind.hash(value, this, hashing);
    return unlisted ? mix(hash, fieldsKind.hash(unlisted, this, hashing)) : hash;
  }

  hashElements(elements: unknown[], hashing: Hashing): number {
    return hashSequence(elements, this, hashing);
  }

  hashFields(value: object, keys: Keys, hashing: Hashing): number {
    return hashFields(value, keys, this, hashing);
  }
}

export const NOW: ContentRelation = /* @__PURE__ */ new ContentRelation(false);
export const ALWAYS: ContentRelation = /* @__PURE__ */ new ContentRelation(true);
