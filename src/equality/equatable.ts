import { isObject } from '../errors/misuse.js';

declare global {
  // Global, so that the ESM and CJS declarations name the same symbols.
  interface LawfulEquatableKeys {
    readonly equals: unique symbol;
    readonly hashCode: unique symbol;
    readonly nowEquals: unique symbol;
    readonly nowHashCode: unique symbol;
    readonly hashCombinator: unique symbol;
  }
}

/** Compares two components by the relation in force. It is safe on cycles. */
export type Recur = (a: unknown, b: unknown) => boolean;

/** Hashes a component by the relation in force. It is safe on cycles. */
export type HashRecur = (value: unknown) => number;

/**
 * The keys of the equality protocol.
 *
 * @example
 * class Money implements Equatable {
 *   [Equatable.equals](other: Money, recur: Recur) { return recur(this.#cents, other.#cents); }
 *   [Equatable.hashCode](recur: HashRecur) { return recur(this.#cents); }
 * }
 */
export const Equatable: LawfulEquatableKeys = /* @__PURE__ */ Object.freeze({
  equals: /* @__PURE__ */ Symbol.for('lawful.Equatable.equals'),
  hashCode: /* @__PURE__ */ Symbol.for('lawful.Equatable.hashCode'),
  nowEquals: /* @__PURE__ */ Symbol.for('lawful.Equatable.nowEquals'),
  nowHashCode: /* @__PURE__ */ Symbol.for('lawful.Equatable.nowHashCode'),
  hashCombinator: /* @__PURE__ */ Symbol.for('lawful.Equatable.hashCombinator'),
}) as LawfulEquatableKeys;

/** A type that defines its own equality. `other` always shares the method that is being called. */
export interface Equatable {
  [Equatable.equals](other: this, recur: Recur): boolean;
  [Equatable.hashCode](recur: HashRecur): number;
  /** For a mutable type: equality of the contents now, where `equals` holds for all time. */
  [Equatable.nowEquals]?(other: this, recur: Recur): boolean;
  [Equatable.nowHashCode]?(recur: HashRecur): number;
}

export function isEquatable(value: unknown): value is Equatable {
  return isObject(value) && Equatable.equals in value && typeof (value as Equatable)[Equatable.equals] === 'function';
}
