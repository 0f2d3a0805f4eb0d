// A project's types, classes and functions as plain data. `declarations/` makes them, and reads the costly parts at first need.
import { isObject, wrongArgument } from '../../errors/misuse.js';
import type { Clues } from './clues.js';
import type { Effect } from './effect.js';

/** Where a class or a function is at run time. There is one object for each declaration. */
export interface Home {
  readonly file: string;
  /** As its file's own code names it, such as `Geometry.Point`. */
  readonly name: string;
  /** The keys that lead to it from the file's exports. None if it is not exported. */
  readonly exportedAs: readonly string[] | undefined;
}

/** Code that the verifier may call, with its parameters. */
export interface DeclaredCode extends Signature {
  /** Nothing if the compiler has no source, as for a declaration file. */
  effect(): Effect | undefined;
}

/**
 * One way to get an instance. A `constant` is a static member. A `builder` is a method of its first parameter, such as
 * `build`.
 */
export interface DeclaredMaker extends DeclaredCode {
  readonly kind: 'constructor' | 'factory' | 'constant' | 'builder';
  /** The class or the function. */
  readonly home: Home;
  /** None for a constructor or a free function. */
  readonly member?: string;
  /** How to get the instance out of the Result that a factory gives. */
  readonly unwrap?: { readonly key: string; readonly isMethod: boolean } | undefined;
}

/** A public method, field or setter that may change an instance or give another; or one that only reads it. */
export interface DeclaredStep extends DeclaredCode {
  readonly kind: 'method' | 'field' | 'getter' | 'query';
  /** For a `method` that is taken on a collection which the value hands out: the code that gives it, as `.lines`. */
  readonly through?: { readonly key: string; readonly isMethod: boolean };
  readonly key: string;
  /** Whether it gives an instance of the class. */
  readonly chains: boolean;
  /** Whether it is there for its answer, so that what it changes may be a cache. */
  readonly answers?: boolean;
  changes(): boolean;
}

/** A call in an `@example` tag. */
export interface Example {
  readonly member: string | undefined;
  readonly args: readonly unknown[];
}

/** The clues in a declaration's source, in the tables and functions that it names, and in its documentation. */
export interface DeclaredClues extends Clues {
  readonly examples: readonly Example[];
  /** The texts and numbers in the documentation. */
  readonly documented: readonly unknown[];
}

export interface DeclaredEquality {
  /** A `wider` name is one such as `sameValueAs`, and `something-else` a method such as a query builder's `eq`. */
  readonly kind: 'method' | 'wider' | 'order' | 'something-else';
  readonly key: string;
  /** Its parameter. */
  readonly accepts: DeclaredType;
  /** The classes that it names, a `Self` type being this one. None if it lets in more than their instances. */
  readonly acceptsOnly: readonly DeclaredClass[] | undefined;
  /** Whether it builds on that of its base class. */
  readonly callsSuper: boolean;
  /** The class's other methods whose names say equal or same. */
  readonly furtherKeys: readonly string[];
}

export interface DeclaredClass {
  readonly name: string;
  readonly home: Home;
  readonly isAbstract: boolean;
  readonly hasHash: boolean;
  /** None if it has no method by a known name. There may still be one under a symbol. */
  readonly equality: DeclaredEquality | undefined;
  /** That of the methods by which it compares, hashes and orders. Nothing if they have no source. */
  effect(): Effect | undefined;
  /** The class that it extends. */
  base(): DeclaredClass | undefined;
  /** The class itself or the ancestor that declares a member, which may be a private one. */
  ownerOf(key: string): DeclaredClass | undefined;
  makers(): readonly DeclaredMaker[];
  steps(): readonly DeclaredStep[];
  clues(): DeclaredClues;
}

/** A free or static function that compares, orders or hashes. */
export interface DeclaredFunction {
  /** As `rangesEqual` or `Point.equals`. */
  readonly home: Home;
  /** The type of the values that it takes, with the names of that type, of its parts and of the parameters. */
  readonly takes: DeclaredType;
  readonly typeNames: readonly string[];
  readonly parameterName: string;
  /** Whether it is declared to give something falsy or truthy, rather than a boolean. */
  readonly isLoose: boolean;
  /** Whether its type says nothing of its values, though it does not take any at all. */
  readonly isUntyped: boolean;
  effect(): Effect | undefined;
  clues(): DeclaredClues;
}

/** What `declaredIn` of `lawful/typescript` has read. */
export interface DeclaredTypes {
  readonly file: string;
  /** @internal By the names under which they are exported. */
  readonly classes: ReadonlyMap<string, DeclaredClass>;
  /** @internal All exported values, by those names. */
  readonly homes: ReadonlyMap<string, Home>;
  /** @internal A copy of a file's exports, for a class that running code cannot reach. Nothing if loading it may act. */
  evaluate(file: string): object | undefined;
}

export function requireTypes(types: unknown): void {
  if (types === undefined || (isObject(types) && 'classes' in types && 'file' in types)) return;
  throw wrongArgument('types', "what declaredIn('src/index.ts') of lawful/typescript gives", types);
}

/** A class that is exported under another name, or handed over alone, is found by its own. */
export function declarationOf(
  types: DeclaredTypes | undefined,
  exportName: string,
  type: { readonly name: string },
): DeclaredClass | undefined {
  const byName = (): DeclaredClass | undefined =>
    [...(types?.classes.values() ?? [])].find(({ name }) => name === type.name || name === exportName);
  return types?.classes.get(exportName) ?? byName();
}

/** A primitive that the parameter names is converted on purpose, as in `decimal.equals(1)`, and is no foreigner. */
export function admitsForeign({ accepts }: DeclaredEquality, value: unknown): boolean {
  const lets = (branch: DeclaredType): boolean =>
    branch.kind === 'literal'
      ? (value ?? null) === null && branch.value === value
      : branch.kind === 'unknown' || (branch.kind === 'object' && isObject(value));
  return branchesOf(accepts).some(lets);
}

/** A parameter, a property or the element of a tuple. */
export interface Member {
  readonly name: string;
  readonly type: DeclaredType;
  readonly isOptional: boolean;
}

/** The parameters of a constructor or a factory, or the elements of a tuple. */
export interface Signature {
  readonly parameters: readonly Member[];
  readonly rest?: Member | undefined;
}

export type DeclaredType =
  | { readonly kind: 'literal'; readonly value: unknown }
  /** `brand` is the name of a branded type, and `pattern` the form of a template literal type. */
  | { readonly kind: 'string' | 'number' | 'bigint'; readonly brand?: string; readonly pattern?: string }
  /** Of these, the verifier knows how to make one: Date, URL, ArrayBuffer and a few more. */
  | { readonly kind: 'built-in'; readonly name: BuiltInName }
  | { readonly kind: 'union'; readonly branches: readonly DeclaredType[] }
  /** An Array, a Set, a typed array, or a Map, whose elements are tuples. An Array stands in for any iterable. */
  | { readonly kind: 'list'; readonly name: string; readonly element: DeclaredType; readonly isIterable?: boolean }
  | ({ readonly kind: 'tuple' } & Signature)
  /** The fields are read at first need, as an interface may reach most of a project. `values` is an index signature. */
  | { readonly kind: 'record'; fields(): readonly Member[]; readonly values?: DeclaredType | undefined }
  /** `classes` are those of this type that may be built. */
  | {
      readonly kind: 'instance';
      readonly name: string;
      classes(): readonly DeclaredClass[];
      readonly typeArguments: ReadonlyMap<string, DeclaredType>;
    }
  | { readonly kind: 'generic'; readonly name: string; readonly bound: DeclaredType }
  | { readonly kind: 'function'; readonly arity: number; returns(): DeclaredType }
  /** `unknown` stands for `any` and `{}` too. */
  | { readonly kind: 'unknown' | 'object' | 'symbol' | 'never' };

export const UNKNOWN: DeclaredType = { kind: 'unknown' };
/** Stands, by its identity, for a bare type parameter of an equality. Its callers choose the type, and seldom an absent value. */
export const ANY_PRESENT: DeclaredType = { kind: 'unknown' };

export function branchesOf(type: DeclaredType): readonly DeclaredType[] {
  if (type.kind === 'generic') return branchesOf(type.bound);
  return type.kind === 'union' ? type.branches.flatMap(branchesOf) : [type];
}

/** The types of the standard library of which a value can be made. */
export const BUILT_IN_NAMES = ['Date', 'RegExp', 'URL', 'URLSearchParams', 'ArrayBuffer', 'DataView', 'Error'] as const;
export type BuiltInName = (typeof BUILT_IN_NAMES)[number];

const ELEMENTS = 'Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64 BigInt64 BigUint64'.split(' ');
export const LIST_NAMES = ['Array', 'Set', 'Map', 'Buffer', ...ELEMENTS.map((name) => `${name}Array`)];
