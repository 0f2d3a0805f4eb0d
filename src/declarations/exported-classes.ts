import type { ts } from 'ts-morph';
import { EQUALITY_NAMES } from '../contract/methods/method-names.js';
import type { Compiler } from './program.js';

export interface ExportedClass {
  /** As it is exported. Inside a namespace, `namespace.Name`. */
  readonly name: string;
  readonly symbol: ts.Symbol;
  /** The type of the class itself, with its static members. */
  readonly statics: ts.Type;
  readonly instance: ts.Type;
  /** Its constructors, or the calls of a function that stands for a class. */
  readonly signatures: readonly ts.Signature[];
  readonly isCalled: boolean;
  readonly isAbstract: boolean;
}

export function resolved({ ts, checker }: Compiler, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function hasModifier(
  { ts }: Compiler,
  declaration: ts.Declaration | undefined,
  flags: ts.ModifierFlags,
): boolean {
  return declaration !== undefined && (ts.getCombinedModifierFlags(declaration) & flags) !== 0;
}

function classOf(compiler: Compiler, name: string, symbol: ts.Symbol): ExportedClass | undefined {
  const { ts, checker } = compiler;
  const statics = checker.getTypeOfSymbol(symbol);
  const constructors = statics.getConstructSignatures();
  const isValue = (signature: ts.Signature): boolean =>
    EQUALITY_NAMES.some((key) => signature.getReturnType().getProperty(key));
  const signatures = constructors.length > 0 ? constructors : statics.getCallSignatures().filter(isValue);
  const instance =
    symbol.flags & ts.SymbolFlags.Class ? checker.getDeclaredTypeOfSymbol(symbol) : signatures[0]?.getReturnType();
  const isAbstract = hasModifier(compiler, statics.getSymbol()?.valueDeclaration, ts.ModifierFlags.Abstract);
  return instance && { name, symbol, statics, instance, signatures, isCalled: constructors.length === 0, isAbstract };
}

export function exportedClasses(compiler: Compiler, module: ts.Symbol, prefix = ''): ExportedClass[] {
  const { ts, checker } = compiler;
  const whole = prefix === '' ? module.exports?.get(ts.InternalSymbolName.ExportEquals) : undefined;
  const entries = checker.getExportsOfModule(module).map((symbol) => [symbol.name, symbol] as const);
  return [...entries, ...(whole ? [['default', whole] as const] : [])].flatMap(([name, alias]) => {
    const symbol = resolved(compiler, alias);
    if (!(symbol.flags & ts.SymbolFlags.Value) || name === 'prototype') return [];
    const found = classOf(compiler, prefix + name, symbol);
    if (found) return [found];
    return prefix === '' && symbol.flags & ts.SymbolFlags.ValueModule
      ? exportedClasses(compiler, symbol, `${name}.`)
      : [];
  });
}

/** The symbols of a type, and of all that it extends or implements. */
function ancestorsOf(compiler: Compiler, type: ts.Type, found = new Set<ts.Symbol>()): Set<ts.Symbol> {
  const symbol = type.getSymbol();
  if (symbol === undefined || found.has(symbol)) return found;
  found.add(symbol);
  for (const declaration of symbol.declarations ?? []) {
    for (const clause of (declaration as Partial<ts.ClassLikeDeclaration>).heritageClauses ?? []) {
      for (const node of clause.types) ancestorsOf(compiler, compiler.checker.getTypeAtLocation(node), found);
    }
  }
  return found;
}

/** Gives the names of the exported classes that can stand for a type, its own class first. */
export function implementers(compiler: Compiler, classes: readonly ExportedClass[]): (type: ts.Type) => string[] {
  const { ts, checker } = compiler;
  const concrete = classes.filter(({ isAbstract }) => !isAbstract);
  const heirs = new Map<ts.Symbol | undefined, ExportedClass[]>();
  for (const one of concrete) {
    for (const ancestor of ancestorsOf(compiler, one.instance))
      heirs.set(ancestor, [...(heirs.get(ancestor) ?? []).slice(0, 8), one]);
  }
  const own = new Map(concrete.map((one) => [one.instance.getSymbol(), one]));
  return (type) => {
    const symbol = type.getSymbol();
    const declared = symbol ? [own.get(symbol) ?? [], heirs.get(symbol) ?? []].flat() : [];
    const isClass = ((symbol?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
    const all =
      declared.length > 0 || isClass
        ? declared
        : concrete.filter(({ instance }) => checker.isTypeAssignableTo(instance, type));
    return [...new Set(all.map(({ name }) => name))];
  };
}
