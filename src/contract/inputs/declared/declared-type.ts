// TypeScript's types as plain data. `declarations/` makes them, and the verifier needs no compiler to read them.
import { escapeText } from '../../../errors/escape-text.js';
import { isObject } from '../../../errors/misuse.js';
import type { Fields } from '../../../equality/kinds/fields.js';
import type { Row } from '../../sample.js';
import { ABSENT, asList, Construction, familyOf, isPlainObject, type Node } from '../structure.js';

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
  | { readonly kind: 'built-in'; readonly name: string }
  | { readonly kind: 'union'; readonly branches: readonly DeclaredType[] }
  /** An Array, a Set, a typed array, or a Map, whose elements are tuples. */
  | { readonly kind: 'list'; readonly name: string; readonly element: DeclaredType }
  | ({ readonly kind: 'tuple' } & Signature)
  | { readonly kind: 'record'; readonly fields: readonly Member[]; readonly values?: DeclaredType | undefined }
  /** `classes` are the exported ones that are of this type. */
  | {
      readonly kind: 'instance';
      readonly name: string;
      readonly classes: readonly string[];
      readonly typeArguments: ReadonlyMap<string, DeclaredType>;
    }
  | { readonly kind: 'generic'; readonly name: string; readonly bound: DeclaredType }
  /** `unknown` stands for `any` and `{}` too. */
  | { readonly kind: 'unknown' | 'object' | 'function' | 'symbol' | 'never' };

function admitsRecord(fields: readonly Member[], values: DeclaredType | undefined, record: Fields): boolean {
  const isKnown = (key: string): boolean =>
    fields.some(({ name }) => name === key) || (values !== undefined && admits(values, record[key]));
  return (
    fields.every(({ name, type, isOptional }) => (name in record ? admits(type, record[name]) : isOptional)) &&
    (!isPlainObject(record) || Object.keys(record).every(isKnown))
  );
}

export function admitsRow({ parameters, rest }: Signature, row: Row): boolean {
  return (
    parameters.every(({ type, isOptional }, index) => (index < row.length ? admits(type, row[index]) : isOptional)) &&
    row.slice(parameters.length).every((value) => rest !== undefined && admits(rest.type, value))
  );
}

export function admits(type: DeclaredType, value: unknown): boolean {
  switch (type.kind) {
    case 'literal':
      return type.value === value;
    case 'string':
      return typeof value === 'string' && (type.pattern === undefined || new RegExp(type.pattern).test(value));
    case 'union':
      return type.branches.some((branch) => admits(branch, value));
    case 'built-in':
      return familyOf(value) === type.name || (isObject(value) && typeof familyOf(value) === 'object');
    case 'list':
      return (
        asList(value)?.items.every((item) => admits(type.element, item)) ??
        (isObject(value) && Symbol.iterator in value)
      );
    case 'tuple':
      return Array.isArray(value) && admitsRow(type, value);
    case 'record':
      return (
        isObject(value) && (value instanceof Construction || admitsRecord(type.fields, type.values, value as Fields))
      );
    case 'instance':
      return value instanceof Construction
        ? !value.signature || admitsRow(value.signature, value.args)
        : isObject(value);
    case 'generic':
      return admits(type.bound, value);
    case 'object':
      return Object(value) === value;
    default:
      return type.kind === 'unknown' || typeof value === type.kind;
  }
}

export function branchesOf(type: DeclaredType): readonly DeclaredType[] {
  if (type.kind === 'generic') return branchesOf(type.bound);
  return type.kind === 'union' ? type.branches.flatMap(branchesOf) : [type];
}

export function memberAt({ parameters, rest }: Signature, index: number): Member | undefined {
  return parameters[index] ?? (rest && { ...rest, isOptional: true });
}

/** What is declared of one part of a value that has the given type. */
function memberOf(type: DeclaredType, value: unknown, step: string | number): Member | undefined {
  if (value instanceof Construction) return value.signature && memberAt(value.signature, step as number);
  const branch = value === ABSENT ? undefined : branchesOf(type).find((option) => admits(option, value));
  if (branch?.kind === 'tuple') return memberAt(branch, step as number);
  if (branch?.kind === 'list') return { name: '', type: branch.element, isOptional: false };
  if (branch?.kind !== 'record') return undefined;
  const { fields, values } = branch;
  return fields.find(({ name }) => name === step) ?? (values && { name: '', type: values, isOptional: true });
}

/** What is declared of each part of a row. A part's holder must come before it. */
export function membersOf(nodes: readonly Node[], signature: Signature | undefined): Map<Node, Member | undefined> {
  const members = new Map<Node, Member | undefined>();
  for (const node of signature ? nodes : []) {
    const step = node.steps.at(-1) as number;
    const outer = node.parent && members.get(node.parent);
    members.set(
      node,
      node.parent ? outer && memberOf(outer.type, node.parent.part, step) : signature && memberAt(signature, step),
    );
  }
  return members;
}

/** The name of the class or interface in it of which no value can be made, if there is one. */
export function typeName(type: DeclaredType, depth = 0): string {
  if (type.kind === 'instance') return `the type ${escapeText(type.name)}`;
  const parts =
    type.kind === 'record'
      ? type.fields.map((field) => field.type)
      : branchesOf(type).filter((branch) => branch !== type);
  const names = depth < 3 ? parts.map((part) => typeName(part, depth + 1)) : [];
  return names.findLast((name) => name !== 'its type') ?? 'its type';
}
