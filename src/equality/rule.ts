// The interfaces of the engine, which refer to each other: a rule asks a walk, a walk has a reader, and what that reads has a rule.
import type { DifferenceReason, Path } from './difference.js';
import type { Fields, Keys } from './keys.js';
import type { View } from './family.js';

/**
 * One way of comparing, defined for a single level. It hands parts back to the walk instead of recursing, so
 * one definition gives the verdict and the explanation, and need not care about depth or cycles.
 */
export interface Rule {
  /** Names the rule in a difference. */
  readonly label?: string | undefined;
  /** For a rule that is no relation itself: the relation in force for the parts of its value. */
  readonly parts?: () => Relation;
  compare(actual: unknown, expected: unknown, walk: Walk): boolean;
  hash(value: unknown, hashing: Hashing): number;
}

/** Tells which rule holds for each part of a value. A part without a name has the step `undefined`. */
export interface PartRules {
  at(step: unknown): Rule;
}

/** An equivalence over all values: what `recur` carries. */
export interface Relation extends Rule, PartRules {
  /** The same relation without a checker's exceptions. */
  readonly base: Relation;
  /** Whether mutable objects compare by identity. */
  readonly always: boolean;
  /** Whether an exception reaches the elements of a typed array. */
  readonly reachesNumbers: boolean;
  /** Compares by class and contents, past any equality that the objects have of their own. */
  compareContents(actual: object, expected: object, walk: Walk): boolean;
  hashContents(value: object, hashing: Hashing): number;
  // Every kind hands its elements and fields to these four, which is where a checker is lenient.
  compareElements(actual: unknown[], expected: unknown[], walk: Walk): boolean;
  hashElements(elements: unknown[], hashing: Hashing): number;
  compareFields(actual: object, expected: object, actualKeys: Keys, expectedKeys: Keys, walk: Walk): boolean;
  hashFields(value: object, keys: Keys, hashing: Hashing): number;
}

export type Method = (this: never, ...args: never[]) => unknown;

/** Two collections whose members must pair one to one. */
export interface Pairing {
  readonly actual: unknown[];
  readonly expected: unknown[];
  readonly rule: Rule;
  /** For `[key, value]` members: lets an explanation go on into the values of equal keys. */
  readonly entries?: { readonly byKey: Rule; readonly values: Rule };
}

/** What a rule can ask of a comparison. Every method returns whether to go on. */
export interface Walk {
  /** Whether every difference is wanted, so that a rule may not stop at, say, unequal sizes. */
  readonly exhaustive: boolean;
  /** Rules add the number of parts that they look at. Costly pairs are remembered. */
  work: number;
  readonly options: WalkOptions | undefined;
  readonly reader: Reader;
  /** Puts off a part of the comparison, until the parts beside it have been met. */
  later(compare: () => boolean): boolean;
  /** The verdict on a pair, which may be false without making a difference. */
  decide(actual: unknown, expected: unknown, rule: Rule): boolean;
  part(actual: unknown, expected: unknown, rule: Rule, step: unknown): boolean;
  select(actual: unknown, expected: unknown, rule: Rule, steps: Path, label?: string): boolean;
  sequence(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, rules: PartRules): boolean;
  unordered(pairing: Pairing): boolean;
  /** Compares by the rule, and reports the parts that differ as components of the whole. */
  whole(actual: object, expected: object, rule: Rule): boolean;
  /** Leaves the verdict to the type's own method. Only an Equatable takes `recur`. */
  ask(actual: object, expected: object, method: Method, relation: Relation, takesRecur: boolean): boolean;
  differ(actual: unknown, expected: unknown, reason: DifferenceReason, note?: string, label?: string): boolean;
  missing(expected: unknown, step: unknown): boolean;
  /** For a member that none of the candidates equals by the rule. */
  lacks(expected: unknown, candidates: readonly unknown[], rule: Rule, label?: string): boolean;
  unexpected(actual: unknown, step: unknown): boolean;
  hidden(actual: object, expected: object, note: string): boolean;
}

/** What a rule can ask while it hashes. */
export interface Hashing {
  work: number;
  readonly reader: Reader;
  part(value: unknown, rule: Rule): number;
  /** Leaves the whole hash to the type's own method. `components` is the rule that `recur` carries. */
  ask(value: object, method: Method, components?: Rule): number;
  hidden(value: object): number;
  /** For a hash that equal values are likely, but not sure, to share. A pairing starts from it; elsewhere it is 0. */
  guess(hash: () => number): number;
}

/** A stretch of two sequences that holds no common element: starts inclusive, ends exclusive. */
export type Gap = readonly [actualStart: number, actualEnd: number, expectedStart: number, expectedEnd: number];

/** What the matchers add to a walk. */
export interface WalkOptions {
  readonly reader?: Reader;
  /** Recognises an expected value that decides for itself what it matches. */
  readonly isPattern?: (expected: object) => boolean;
  /** The rule that runs such a pattern, where the given rule is in force. */
  readonly patternRule?: (pattern: object, rule: Rule) => Rule;
  /** Splits a gap at the elements that its sides have in common, or gives up with `undefined`. */
  readonly align?: (gap: Gap, isCommon: (actual: number, expected: number) => boolean) => Gap[] | undefined;
  /** Asks whether anything visible differs, by assuming that hidden state does not. */
  readonly overlookHidden?: boolean;
  /** Recognises two parts that do not count. `step` is their key, if they have one. */
  readonly overlooks?: (actual: unknown, expected: unknown, step: unknown) => boolean;
}

/** Holds for an ignored part, which may also be absent. */
export const IGNORED: Rule = { label: 'ignored', compare: () => true, hash: () => 0 };

/** Goes by the label, since the rule may come from another copy of the package. */
export function isIgnored(rule: Rule): boolean {
  return rule.label === 'ignored';
}

export function isRelation(rule: Rule): rule is Relation {
  return 'base' in rule;
}

/** Compares two objects by class and contents, past any equality that they have of their own. */
export function contentsRule(relation: Relation): Rule {
  return {
    compare: (actual: object, expected: object, walk) => relation.compareContents(actual, expected, walk),
    hash: (value: object, hashing) => relation.hashContents(value, hashing),
  };
}

/** `Object.is`, in a form that engines inline. */
export function isIdentical(a: unknown, b: unknown): boolean {
  return a === b ? a !== 0 || Object.is(a, b) : a !== a && b !== b;
}

/** How one kind of object compares and hashes by its contents. Both values are of this kind. */
export interface Kind<T extends object = object> {
  compare(actual: T, expected: T, relation: Relation, walk: Walk): boolean;
  hash(value: T, relation: Relation, hashing: Hashing): number;
  /** Throws for an object that has the kind's prototype but not its contents. */
  probe?(value: T): unknown;
  /** For a class that a family reads: what the value stands for. */
  read?(value: T): unknown;
  /** Reads an instance of a subclass past its overrides, which may hide or even change the contents. */
  unwrap?(value: T): T;
  /** Whether `Object.freeze` fixes the contents. */
  readonly freezable?: boolean;
}

/** The method names by which another library defines equality. */
export interface ForeignProtocol {
  readonly equals: PropertyKey;
  readonly hash: PropertyKey;
  /** Whether a method of this name may be something other than an equality. */
  readonly isCommonName?: boolean;
}

/** What a prototype says about its instances. It is worked out once. */
export interface Shape {
  /** Identical for values of the same class: a built-in's name, or else the prototype. */
  readonly classId: string | object;
  /** The name of the built-in that the class is or extends, or 'Object'. */
  readonly builtIn: string;
  readonly kind: Kind;
  /** For a subclass of a built-in: the kind of that built-in. */
  readonly base: Kind | undefined;
  /** The prototypes below that built-in, the nearest first. */
  readonly classes: readonly object[];
  /** Those of them that are not the platform's. */
  readonly ownClasses: readonly object[];
  readonly protocol: ForeignProtocol | undefined;
  /** Whether it is or extends a platform class whose contents the core cannot read. */
  readonly isHost: boolean;
  /** Whether the source of one of its own classes shows #private fields, native or lowered. A reader may know better. */
  readonly hasPrivateState: boolean;
  /** The names of the getters of those classes. */
  readonly getters: readonly string[];
  /** Whether they may give state that has no field. It reads their source, so it waits to be asked. */
  readonly gettersReachOut: () => boolean;
}

export interface PrivateFields {
  /** Inherited ones first. See `privateKey`. */
  readonly keys: Keys;
  readonly values: Fields;
}

/** The core's reader has no families beyond the built-ins, and no inspector. The matchers hand theirs to a walk. */
export interface Reader {
  read(value: object): Reading;
  hasPrivateState(value: object, shape: Shape): boolean;
  /** Why they cannot be read, if that is so. Only a `Reading` asks. */
  privateFieldsOf(reading: Reading): PrivateFields | string | undefined;
  /** A quick test for an object literal, of which very few have a view. */
  mayView?(record: object): boolean;
  /** Says that a value will be read. True if that is cheaper later, together with others. */
  announce?(value: object, shape?: Shape): boolean;
  /** The object that a function stands for, if it is a cell that holds a value. */
  cellOf?(callable: unknown): object | undefined;
  /** Dates, decimals and ids of other libraries. They give no answer for any other value. */
  readonly scalars?: {
    compare(actual: object, expected: object, walk: Walk, state?: Relation): boolean | undefined;
    hash(value: object, byState: boolean): number | undefined;
  };
}

/** What one object holds. */
export interface Reading {
  readonly value: object;
  /** The shape of the value itself. */
  readonly ownShape: Shape;
  readonly view: View | undefined;
  /** The value itself, or what its family has made of it. */
  readonly contents: object;
  /** The shape of the contents. */
  readonly shape: Shape;
  /** Identical for values of one type, in whatever realm. */
  readonly type: string | object;
  /** How the contents compare and hash. */
  readonly kind: Kind;
  /** Whether its class has private fields, read or not. */
  readonly hasPrivateState: boolean;
  readonly privateFields: PrivateFields | undefined;
  /** Why the contents and the private fields may not be all of the state. */
  readonly hidden: string | undefined;
  /** Whether the runners' own matchers see the contents. They never see private fields. */
  readonly seenByRunner: boolean;
  /** Whether the view decides, although the value may have an equality of its own. */
  readonly isDecisive: boolean;
}
