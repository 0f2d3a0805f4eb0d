import { isObject } from '../errors/misuse.js';
import { identityHash } from '../hashing/identity-hash.js';
import { compareEquatables, hashEquatable } from './equatable-protocol.js';
import { isEquatable } from './equatable.js';
import { compareForeign, hashForeign } from './foreign-protocols.js';
import { HOST_OBJECT } from './hidden-state.js';
import { hashSequence } from './kinds/array.js';
import { compareRecords, fieldKeys, hashFields } from './kinds/fields.js';
import { isIdentical, type Hashing, type Relation, type Rule, type Walk } from './rule.js';
import { haveSameType, hiddenStateOf, protocolOf, shapeOf, type Shape } from './shape.js';

/** Without a symbol key, an object literal can have no protocol and nothing hidden. */
function isRecord(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype && Object.getOwnPropertySymbols(value).length === 0;
}

function isPlainArray(value: object): boolean {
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
 * 3. Foreign protocols, likewise.
 * 4. Built-ins, by contents.
 * 5. Hidden state is never equal.
 * 6. Other objects, by class and fields.
 */
export class ContentRelation implements Relation {
  readonly always: boolean;
  base: Relation = this;
  reachesNumbers = false;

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
    // Most values are arrays and records, to which rules 2, 3 and 5 cannot apply.
    if (!this.always) {
      if (Array.isArray(actual) || Array.isArray(expected)) {
        if (isPlainArray(actual) && isPlainArray(expected)) return walk.sequence(actual as [], expected as [], this);
      } else if (isRecord(actual) && isRecord(expected)) {
        return compareRecords(actual, expected, this, walk);
      }
    }
    if (isEquatable(actual) || isEquatable(expected)) return compareEquatables(actual, expected, this, walk);

    const protocol = protocolOf(actual, shapeOf(actual));
    if (protocol !== protocolOf(expected, shapeOf(expected))) return walk.differ(actual, expected, 'type');
    if (protocol) return compareForeign(actual, expected, protocol, this, walk);

    return this.compareContents(actual, expected, walk);
  }

  /** Rules 4 to 6. The shape of a class says which of them holds. */
  compareContents(actual: object, expected: object, walk: Walk): boolean {
    const shape = shapeOf(actual);
    const expectedShape = shapeOf(expected);
    if (shape.family !== expectedShape.family) return walk.differ(actual, expected, 'type');
    if (this.always && !(isFixed(actual, shape) && isFixed(expected, shape))) {
      return walk.differ(actual, expected, 'identity', 'Only frozen arrays and objects compare by contents here.');
    }

    const hidden = hiddenStateOf(actual, shape) ?? hiddenStateOf(expected, expectedShape);
    if (hidden !== undefined && !walk.hidden(actual, expected, hidden)) return false;
    // What can be seen beside hidden state is still evidence, but a host object's fields are its internals.
    return hidden === HOST_OBJECT || shape.kind.compare(actual, expected, this, walk);
  }

  hash(value: unknown, hashing: Hashing): number {
    if (!isObject(value)) return identityHash(value);
    if (!this.always) {
      if (Array.isArray(value)) {
        if (isPlainArray(value)) return hashSequence(value, this, hashing);
      } else if (isRecord(value)) return hashFields(value, Object.keys(value), this, hashing);
    }
    if (isEquatable(value)) return hashEquatable(value, this, hashing);

    const protocol = protocolOf(value, shapeOf(value));
    return protocol ? hashForeign(value, protocol, hashing) : this.hashContents(value, hashing);
  }

  hashContents(value: object, hashing: Hashing): number {
    const shape = shapeOf(value);
    if (this.always && !isFixed(value, shape)) return identityHash(value);
    return hiddenStateOf(value, shape) === undefined ? shape.kind.hash(value, this, hashing) : hashing.hidden(value);
  }
}

export const NOW: ContentRelation = /* @__PURE__ */ new ContentRelation(false);
export const ALWAYS: ContentRelation = /* @__PURE__ */ new ContentRelation(true);
