import { isObject, wrongArgument } from '../../../errors/misuse.js';
import type { Row } from '../../sample.js';
import { sketchOf } from '../call-source.js';
import { classMaker, nameOf, type Maker, type Type } from '../maker.js';
import { branchesOf, type DeclaredType, type Signature } from './declared-type.js';

/** One declared way to get an instance. A `constant` takes the name of a static member as its argument. */
export interface DeclaredMaker extends Signature {
  readonly kind: 'constructor' | 'function' | 'factory' | 'constant';
  /** The name of a static factory. */
  readonly member?: string;
  /** How to get the instance out of the Result that a factory gives. */
  readonly unwrap?: { readonly key: string; readonly isMethod: boolean } | undefined;
}

/** A call in an `@example` tag. */
export interface Example {
  readonly member: string | undefined;
  readonly args: Row;
}

export interface Literals {
  readonly examples: readonly Example[];
  /** The texts and numbers in the documentation. */
  readonly documented: readonly unknown[];
  /** Those in the source, and in the tables and functions that it names. */
  readonly values: readonly unknown[];
  readonly patterns: readonly string[];
}

export interface DeclaredClass {
  readonly name: string;
  readonly isAbstract: boolean;
  readonly hasHash: boolean;
  /** `unnamed` is no method by a known name; there may still be one under a symbol. */
  readonly equality: 'method' | 'order' | 'something-else' | 'unnamed';
  /** The parameter of its equality method. */
  readonly accepts: DeclaredType | undefined;
  makers(): readonly DeclaredMaker[];
  literals(): Literals;
}

/** What `declaredIn` of `lawful/typescript` has read. */
export interface DeclaredTypes {
  readonly file: string;
  /** @internal By the names under which they are exported. */
  readonly classes: ReadonlyMap<string, DeclaredClass>;
}

export function requireTypes(types: unknown): void {
  if (types === undefined || (isObject(types) && 'classes' in types && 'file' in types)) return;
  throw wrongArgument('types', "what declaredIn('src/index.ts') of lawful/typescript gives", types);
}

/** A class that is exported under another name, or handed over alone, is found by its own. */
export function declarationOf(
  types: DeclaredTypes | undefined,
  exportName: string,
  type: Type,
): DeclaredClass | undefined {
  const byName = (): DeclaredClass | undefined =>
    [...(types?.classes.values() ?? [])].find(({ name }) => name === type.name || name === exportName);
  return types?.classes.get(exportName) ?? byName();
}

/** A primitive that the parameter names is converted on purpose, as in `decimal.equals(1)`, and is no foreigner. */
export function foreignTest(accepts: DeclaredType | undefined): ((value: unknown) => boolean) | undefined {
  const lets = (branch: DeclaredType, value: unknown): boolean =>
    branch.kind === 'literal'
      ? (value ?? null) === null && branch.value === value
      : branch.kind === 'unknown' || (branch.kind === 'object' && isObject(value));
  return accepts && ((value) => branchesOf(accepts).some((branch) => lets(branch, value)));
}

export function makerFor(type: Type, name: string, { kind, member = '', unwrap }: DeclaredMaker): Maker {
  const owner = nameOf({ name } as Type, 'Type');
  if (kind === 'constructor') return classMaker(type, owner);
  const statics = type as unknown as Record<string, (...args: unknown[]) => unknown>;
  const own = (value: unknown): unknown => (kind === 'function' || value instanceof type ? value : undefined);
  const make = (row: Row): unknown => {
    const made: unknown =
      kind === 'constant' ? statics[row[0] as string] : Reflect.apply(statics[member] ?? type, type, row);
    if (unwrap === undefined) return own(made);
    const wrapper = made as typeof statics;
    // What a failed Result holds says which check has failed.
    return own(unwrap.isMethod ? wrapper[unwrap.key]?.() : wrapper[unwrap.key]) ?? new Error(sketchOf(made));
  };
  const suffix = unwrap ? `.${unwrap.key}${unwrap.isMethod ? '()' : ''}` : '';
  return {
    callee: member ? `${owner}.${member}` : owner,
    suffix,
    type,
    isStatic: true,
    isConstant: kind === 'constant',
    make,
  };
}
