import type { LawName } from './verdict.js';

/** One of a subject's functions, with no shortcut before it and no check after. */
export interface Operation {
  /** As messages call it: `equals()`. */
  readonly name: string;
  run(a: unknown, b?: unknown): unknown;
  /** Whether a value has this operation. A subclass may add a hash, and a superclass may lack an order. */
  appliesTo(value: unknown): boolean;
  /** The user's function behind it, whose source may hold clues. */
  readonly code?: unknown;
  /** The method by which code can call it, if there is one. */
  readonly key?: string | undefined;
}

export interface Hash extends Operation {
  /** A function may give any number or text. A key must also tell unequal values apart. */
  readonly gives: 'integer' | 'hash' | 'key';
}

export interface Order extends Operation {
  /** Whether it may be meant to tie or refuse some unequal values, as a `compare` of versions or of money is. */
  readonly mayTie?: boolean;
}

/** An equality with the hash and the order that must agree with it. The laws see a class and a function alike. */
export interface Contract {
  readonly equals: Operation;
  readonly hash: Hash;
  readonly order?: Order | undefined;
  /** The laws that make sense for it. By default all do. */
  readonly laws?: readonly LawName[];
  /** Whether these are the values' own methods, which any caller may use, rather than functions about them. */
  readonly isOwn: boolean;
  /**
   * What the equality sets out to compare, if not all of the state: one `aspect` that its name says, an `identity`, the
   * `references` one level down, or only the place in an `order`.
   */
  readonly scope?: 'aspect' | 'identity' | 'references' | 'order' | undefined;
}

/** A class or a function. A class shows its methods on an instance, and may have several sets of them. */
export interface Subject {
  /** None if the value has no equality. */
  contractsOf(example: unknown): Contract[];
}

/** What is left to check of a further hash or key function, once its equality has been. */
export const LAWS_OF_A_HASH_FUNCTION: readonly LawName[] = ['distinct', 'integer-hash', 'stable-hash', 'equal-hashes'];

export const everywhere = (): boolean => true;

export const NO_HASH: Hash = { name: 'hashCode()', gives: 'integer', run: () => undefined, appliesTo: () => false };

/** Whether it is a function that only orders, and so may tie values that differ. */
export function isComparator({ scope, isOwn }: Contract): boolean {
  return scope === 'order' && !isOwn;
}

/** The equality of what has only an order. */
export function tiesOf(order: Order): Operation {
  return { ...order, key: undefined, run: (a, b) => order.run(a, b) === 0 };
}
