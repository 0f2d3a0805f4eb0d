// One level of a type: what sort of value is made for it. Its parts stay the compiler's types until they are read.
import type { ts } from 'ts-morph';
import { BUILT_IN_NAMES, LIST_NAMES, type DeclaredType } from '../../subject/declared.js';
import type { Classes } from '../../find/declarations/classes.js';
import { isStandard } from '../../find/declarations/symbols.js';

export type Shape =
  | Extract<DeclaredType, { kind: 'literal' | 'string' | 'number' | 'bigint' | 'built-in' }>
  /** `any`, `unknown`, a type parameter without a bound, or a type that does not resolve. */
  | { readonly kind: 'open' }
  | { readonly kind: 'union'; readonly branches: readonly ts.Type[]; readonly absences: readonly unknown[] }
  | { readonly kind: 'list'; readonly name: string; readonly element: ts.Type }
  | { readonly kind: 'tuple'; readonly elements: readonly ts.Type[] }
  | { readonly kind: 'map'; readonly key: ts.Type; readonly value: ts.Type }
  | { readonly kind: 'function'; readonly result: ts.Type }
  | { readonly kind: 'record'; readonly type: ts.Type };

const OPEN: Shape = { kind: 'open' };
const known = new WeakMap<ts.Type, Shape>();

function standardShape({ compiler: { checker } }: Classes, type: ts.Type): Shape | undefined {
  const symbol = type.getSymbol();
  if (!symbol?.declarations?.some(isStandard)) return undefined;
  const [first = checker.getAnyType(), second = first] = (type as ts.TypeReference).target
    ? checker.getTypeArguments(type as ts.TypeReference)
    : [];
  const name = symbol.name.replace(/^Readonly|^Weak/, '').replace(/^(?:Iterable|ArrayLike)$/, 'Array');
  if (name === 'Map') return { kind: 'map', key: first, value: second };
  if (name === 'Function') return { kind: 'function', result: checker.getAnyType() };
  if (name === 'Object') return OPEN;
  if (name === 'String' || name === 'Number') return { kind: name === 'String' ? 'string' : 'number' };
  if (LIST_NAMES.includes(name))
    return { kind: 'list', name, element: name === 'Array' || name === 'Set' ? first : checker.getNumberType() };
  const builtIn = BUILT_IN_NAMES.find((known) => known === name && known !== 'Error');
  return builtIn && { kind: 'built-in', name: builtIn };
}

function readShape(classes: Classes, type: ts.Type): Shape {
  const { ts, checker } = classes.compiler;
  const { TypeFlags: Flags } = ts;
  if (type.flags & (Flags.Any | Flags.Unknown | Flags.NonPrimitive | Flags.Never | Flags.ESSymbolLike)) return OPEN;
  if (type.isUnion()) {
    const isAbsence = ({ flags }: ts.Type): boolean => (flags & (Flags.Null | Flags.Undefined | Flags.Void)) !== 0;
    const absences = type.types.filter(isAbsence).map(({ flags }) => (flags & Flags.Null ? null : undefined));
    return {
      kind: 'union',
      absences,
      branches: type.types.filter((one) => !isAbsence(one) && !(one.flags & Flags.ESSymbolLike)),
    };
  }
  if (type.flags & (Flags.InstantiableNonPrimitive | Flags.Index)) {
    const bound = checker.getBaseConstraintOfType(type);
    return bound && bound !== type ? shapeOf(classes, bound) : OPEN;
  }
  if (type.isIntersection()) {
    // A brand adds nothing to a value.
    const parts = type.types.map((part) => shapeOf(classes, part));
    return (
      parts.find(({ kind }) => kind !== 'record' && kind !== 'open' && kind !== 'union') ?? { kind: 'record', type }
    );
  }
  if (!(type.flags & Flags.Object)) return classes.reader.read(type) as Shape;
  if (checker.isTupleType(type)) return { kind: 'tuple', elements: checker.getTypeArguments(type as ts.TypeReference) };
  const [call] = type.getCallSignatures();
  if (call) return { kind: 'function', result: call.getReturnType() };
  const isBare = type.getProperties().length === 0 && checker.getIndexInfosOfType(type).length === 0;
  return standardShape(classes, type) ?? (isBare ? OPEN : { kind: 'record', type });
}

export function shapeOf(classes: Classes, type: ts.Type): Shape {
  if (!known.has(type)) known.set(type, readShape(classes, type));
  return known.get(type) as Shape;
}

/** Whether a primitive, or a built-in value, can be of a type. Of any other object it asks only whether the type is one. */
export function admits(classes: Classes, type: ts.Type, value: unknown): boolean {
  const shape = shapeOf(classes, type);
  switch (shape.kind) {
    case 'open':
      return true;
    case 'union':
      return shape.absences.includes(value) || shape.branches.some((branch) => admits(classes, branch, value));
    case 'literal':
      return shape.value === value;
    case 'built-in':
      return Object.prototype.toString.call(value) === `[object ${shape.name}]`;
    case 'list':
    case 'tuple':
      return typeof value === 'object' && value !== null && Symbol.iterator in value;
    case 'map':
    case 'record':
      return Object(value) === value;
    default:
      return typeof value === shape.kind;
  }
}

const members = new WeakMap<ts.Type, Map<string, ts.Symbol>>();

/** By their names as code writes them, which for a private field starts with `#`. */
export function membersOf(type: ts.Type): ReadonlyMap<string, ts.Symbol> {
  if (!members.has(type)) {
    const named = type.getProperties().filter(({ name }) => !name.startsWith('__@'));
    members.set(type, new Map(named.map((symbol) => [symbol.name, symbol])));
  }
  return members.get(type) as Map<string, ts.Symbol>;
}
