// The functions and classes that no import can reach: those inside functions, methods, and members of a file's own objects.
import type { ts } from 'ts-morph';
import type { Compiler } from './compiler.js';
import { functionOf, hasModifier, isLocal, lastName, visit, withoutWrapping } from './symbols.js';

export interface InnerDeclaration {
  readonly symbol: ts.Symbol;
  /** With its class or object, as `Board.compareRanks`. */
  readonly name: string;
}

/** The name of the variable whose value an object is, unless it has a declared type, which makes its members slots. */
function holderOf(compiler: Compiler, object: ts.Node): string | undefined {
  const { ts } = compiler;
  const holder = ts.findAncestor(object.parent, (node) => withoutWrapping(compiler, node) !== object);
  return holder && ts.isVariableDeclaration(holder) && !holder.type ? lastName(compiler, holder.name) : undefined;
}

/** Of the functions, only those whose names pass `isWanted`. */
export function innerDeclarationsIn(
  compiler: Compiler,
  file: ts.SourceFile,
  isWanted: (name: string) => boolean,
): InnerDeclaration[] {
  const { ts, checker } = compiler;
  const found: InnerDeclaration[] = [];
  const note = ({ name }: ts.NamedDeclaration, holder?: string, isClass = false): void => {
    const own = name ? lastName(compiler, name) : '';
    const whole = holder ? `${holder}.${own}` : own;
    const symbol = name && (isClass || isWanted(whole)) ? checker.getSymbolAtLocation(name) : undefined;
    if (symbol && (isClass || functionOf(compiler, symbol))) found.push({ symbol, name: whole });
  };
  visit(compiler, file, (node) => {
    const { parent } = node;
    if (ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) {
      if (isLocal(compiler, node)) note(node, undefined, ts.isClassDeclaration(node));
    } else if (ts.isMethodDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node)) {
      // A class's own symbol lists its static members.
      if (ts.isClassLike(parent) && !hasModifier(compiler, node, ts.ModifierFlags.Static))
        note(node, parent.name?.text);
      const holder = ts.isObjectLiteralExpression(parent) ? holderOf(compiler, parent) : undefined;
      if (holder) note(node, holder);
    }
  });
  return found;
}
