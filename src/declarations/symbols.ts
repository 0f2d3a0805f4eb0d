// Small questions about the compiler's symbols and nodes.
import type { ts } from 'ts-morph';
import type { Compiler } from './program.js';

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

export function isPublic(compiler: Compiler, declaration: ts.Declaration | undefined): boolean {
  return !hasModifier(compiler, declaration, compiler.ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** Those with plain names, which any code may use. */
export function publicMembersOf(compiler: Compiler, type: ts.Type): ts.Symbol[] {
  return type
    .getProperties()
    .filter(
      ({ name, valueDeclaration }) =>
        name !== 'prototype' && !/^(?:#|__[@#])/.test(name) && isPublic(compiler, valueDeclaration),
    );
}

export function signaturesOf({ checker }: Compiler, symbol: ts.Symbol | undefined): readonly ts.Signature[] {
  return symbol ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
}

export function visit({ ts }: Compiler, root: ts.Node, action: (node: ts.Node) => void): void {
  const step = (node: ts.Node): void => {
    action(node);
    ts.forEachChild(node, step);
  };
  step(root);
}

export function isStandard(node: ts.Node): boolean {
  return /\/lib\.[\w.]*d\.ts$/.test(node.getSourceFile().fileName);
}

export function once<T>(make: () => T): () => T {
  let box: { value: T } | undefined;
  return () => (box ??= { value: make() }).value;
}
