// Small questions about the compiler's symbols and nodes.
import type { ts } from 'ts-morph';
import type { Compiler } from './compiler.js';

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

export function withoutWrapping({ ts }: Compiler, node: ts.Node): ts.Node {
  let inner = node;
  while (
    ts.isParenthesizedExpression(inner) ||
    ts.isAssertionExpression(inner) ||
    ts.isNonNullExpression(inner) ||
    ts.isSatisfiesExpression(inner)
  )
    inner = inner.expression;
  return inner;
}

/** The outermost of the brackets and assertions around a node. */
export function withWrapping(compiler: Compiler, node: ts.Node): ts.Node {
  const isWrapped = withoutWrapping(compiler, node.parent) === withoutWrapping(compiler, node);
  return isWrapped ? withWrapping(compiler, node.parent) : node;
}

/** Whether a node is a function with a body. */
export function isCode({ ts }: Compiler, node: ts.Node | undefined): node is ts.FunctionLikeDeclaration {
  return node !== undefined && ts.isFunctionLike(node) && (node as ts.FunctionLikeDeclaration).body !== undefined;
}

/** The function that is written where a symbol is declared, if one is. */
export function functionOf(compiler: Compiler, symbol: ts.Symbol | undefined): ts.FunctionLikeDeclaration | undefined {
  const written = (node: ts.Node): ts.Node => {
    const value =
      (node as Partial<ts.VariableDeclaration>).initializer ?? (node as Partial<ts.ExportAssignment>).expression;
    const inner = withoutWrapping(compiler, value ?? node);
    // The hook gives back the function that it is handed.
    const isKept = compiler.ts.isCallExpression(inner) && lastName(compiler, inner.expression) === 'useCallback';
    return (isKept && inner.arguments[0]) || inner;
  };
  const declarations = (symbol && resolved(compiler, symbol).declarations) ?? [];
  return declarations
    .filter((node) => !compiler.ts.isParameter(node) && !compiler.ts.isBindingElement(node))
    .map(written)
    .find((node) => isCode(compiler, node));
}

/** The parameters that a caller fills, which `this` is not. */
export function parametersOf({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return parameters.filter(({ name }) => name.getText() !== 'this');
}

/** Whether a declaration belongs to a function or a block, rather than to a file or a namespace. */
export function isLocal({ ts }: Compiler, declaration: ts.Node): boolean {
  const holds = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) || ts.isBlock(node) || ts.isCaseBlock(node) || ts.isIterationStatement(node, false);
  return ts.findAncestor(declaration.parent, holds) !== undefined;
}

export function declarationAt(compiler: Compiler, node: ts.Node): ts.Declaration | undefined {
  const { ts, checker } = compiler;
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && resolved(compiler, symbol).valueDeclaration;
}

export function isWithin(node: ts.Node, root: ts.Node): boolean {
  return node.getSourceFile() === root.getSourceFile() && node.pos >= root.pos && node.end <= root.end && node !== root;
}

export function isConstant({ ts }: Compiler, declaration: ts.Node): boolean {
  return (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

/** The name that an expression ends in: `sort` for `list.sort`, and `rank` for `rank`. */
export function lastName(compiler: Compiler, wrapped: ts.Node): string {
  const { ts } = compiler;
  const node = withoutWrapping(compiler, wrapped);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isMemberName(node) || ts.isStringLiteralLike(node) ? node.text : '';
}

/** The `a` of `a.b[c].d()`. */
export function rootOf(compiler: Compiler, wrapped: ts.Node): ts.Node {
  const { ts } = compiler;
  const node = withoutWrapping(compiler, wrapped);
  const goesOn = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) || ts.isCallExpression(node);
  return goesOn ? rootOf(compiler, node.expression) : node;
}

export function isStandard(node: ts.Node): boolean {
  return /\/lib\.[\w.]*d\.ts$/.test(node.getSourceFile().fileName);
}

export function once<T>(make: () => T): () => T {
  let box: { value: T } | undefined;
  return () => (box ??= { value: make() }).value;
}
