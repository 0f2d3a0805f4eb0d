import { isObject } from '../errors/misuse.js';
import { identityHash } from '../hashing/identity-hash.js';
import { mix } from '../hashing/mix.js';
import { compareEquatables, hashEquatable } from './equatable-protocol.js';
import { isEquatable } from './equatable.js';
import { compareForeign, hashForeign } from './foreign-protocols.js';
import { isRevoked, REVOKED_PROXY } from './hidden-state.js';
import { hashSequence } from './kinds/array.js';
import { compareFields, compareRecords, fieldKeys, hashFields, isRecord } from './kinds/fields.js';
import type { Keys } from './keys.js';
import { CORE_READER } from './reader.js';
import { isIdentical, type Hashing, type Reader, type Reading, type Relation, type Rule, type Walk } from './rule.js';
import { compareOrder, comparePrivateFields } from './reading-parts.js';
import { haveSameType, protocolOf } from './shape.js';

function isPlainArray(value: object): value is unknown[] {
  return Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype;
}

/** Whether nothing can ever change the value's own contents. A getter may answer differently at any time. */
function isFixed({ value, shape }: Reading): boolean {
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
 * 3. In a test, values of a family, by what the reader sees; then scalars.
 * 4. Foreign protocols, by their own methods.
 * 5. All others, by what the reader sees: type, contents and private fields. Hidden state is never equal.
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
      const [a, b] = [this.cellOf(actual, walk), this.cellOf(expected, walk)];
      if (a && b) return walk.select(a, b, this, []);
      return walk.differ(actual, expected, haveSameType(actual, expected) ? 'value' : 'type');
    }
    let arrays: number;
    try {
      arrays = Number(Array.isArray(actual)) + Number(Array.isArray(expected));
    } catch {
      return walk.hidden(actual, expected, REVOKED_PROXY);
    }
    // Most values are arrays and records, to which only rule 5 can apply.
    if (!this.always) {
      if (arrays > 0) {
        if (isPlainArray(actual) && isPlainArray(expected)) return this.compareElements(actual, expected, walk);
      } else if (this.takesRecords && isRecord(actual) && isRecord(expected) && !walk.reader.mayView?.(actual)) {
        return compareRecords(actual, expected, this, walk);
      }
    }
    return this.compareObjects(actual, expected, walk);
  }

  /** Freezing fixes nothing that only a test can see. */
  #readerOf({ reader }: Walk | Hashing): Reader {
    return this.always ? CORE_READER : reader;
  }

  protected cellOf(value: unknown, walk: Walk | Hashing): object | undefined {
    return typeof value === 'function' ? this.#readerOf(walk).cellOf?.(value) : undefined;
  }

  /** Rules 2 to 4. */
  protected compareObjects(actual: object, expected: object, walk: Walk): boolean {
    if (isEquatable(actual) || isEquatable(expected)) return compareEquatables(actual, expected, this, walk);

    const reader = this.#readerOf(walk);
    const a = reader.read(actual);
    const b = reader.read(expected);
    if (a.isDecisive || b.isDecisive) return this.compareInTurn(a, b, walk);
    const asScalars = reader.scalars?.compare(actual, expected, walk);
    if (asScalars !== undefined) return asScalars;

    const protocol = protocolOf(actual);
    if (protocol !== protocolOf(expected)) return walk.differ(actual, expected, 'type');
    return protocol ? compareForeign(actual, expected, protocol, this, walk) : this.compareInTurn(a, b, walk);
  }

  compareContents(actual: object, expected: object, walk: Walk): boolean {
    const reader = this.#readerOf(walk);
    return this.compareInTurn(reader.read(actual), reader.read(expected), walk);
  }

  /** Private fields are far cheaper to read in a batch, so a pair that has some waits for the pairs beside it. */
  protected compareInTurn(a: Reading, b: Reading, walk: Walk): boolean {
    if (a.type !== b.type) return walk.differ(a.value, b.value, 'type');
    const reader = this.#readerOf(walk);
    const waits = reader.announce?.(a.value, a.ownShape) === true;
    return reader.announce?.(b.value, b.ownShape) || waits
      ? walk.later(() => this.compareReadings(a, b, walk))
      : this.compareReadings(a, b, walk);
  }

  /** Rule 5, for two values of one type. */
  protected compareReadings(a: Reading, b: Reading, walk: Walk): boolean {
    if (this.always && !(isFixed(a) && isFixed(b))) {
      return walk.differ(a.value, b.value, 'identity', 'Only frozen arrays and objects compare by contents here.');
    }
    const hidden = a.hidden ?? b.hidden;
    // What can be seen beside hidden state is still evidence.
    if (hidden !== undefined && !walk.hidden(a.value, b.value, hidden)) return false;
    return (
      ((a.kind !== b.kind && hidden !== undefined) || a.kind.compare(a.contents, b.contents, this, walk)) &&
      comparePrivateFields(a, b, this, walk) &&
      (a.view?.order === undefined || compareOrder(a, b, this, walk))
    );
  }

  compareElements(actual: unknown[], expected: unknown[], walk: Walk): boolean {
    return walk.sequence(actual, expected, this);
  }

  compareFields(actual: object, expected: object, actualKeys: Keys, expectedKeys: Keys, walk: Walk): boolean {
    return compareFields(actual, expected, actualKeys, expectedKeys, this, walk);
  }

  hash(value: unknown, hashing: Hashing): number {
    if (!isObject(value)) return this.cellOf(value, hashing) ? 0 : identityHash(value);
    if (isRevoked(value)) return hashing.hidden(value);
    if (!this.always) {
      if (Array.isArray(value)) {
        if (isPlainArray(value)) return this.hashElements(value, hashing);
      } else if (this.takesRecords && isRecord(value) && !hashing.reader.mayView?.(value)) {
        return hashFields(value, Object.keys(value), this, hashing);
      }
    }
    return this.hashObject(value, hashing);
  }

  protected hashObject(value: object, hashing: Hashing): number {
    if (isEquatable(value)) return hashEquatable(value, this, hashing);

    const reader = this.#readerOf(hashing);
    const reading = reader.read(value);
    if (reading.isDecisive) return this.hashReading(reading, hashing);
    const asScalar = reader.scalars?.hash(value, false);
    if (asScalar !== undefined) return asScalar;

    const protocol = protocolOf(value);
    return protocol ? hashForeign(value, protocol, hashing) : this.hashReading(reading, hashing);
  }

  hashContents(value: object, hashing: Hashing): number {
    return this.hashReading(this.#readerOf(hashing).read(value), hashing);
  }

  protected hashReading(reading: Reading, hashing: Hashing): number {
    if (this.always && !isFixed(reading)) return identityHash(reading.value);
    if (reading.hidden !== undefined) return hashing.hidden(reading.value);
    const { kind, contents, privateFields } = reading;
    const hash = kind.hash(contents, this, hashing);
    return privateFields ? mix(hash, this.hashFields(privateFields.values, privateFields.keys, hashing)) : hash;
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
