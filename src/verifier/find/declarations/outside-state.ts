// Which expressions of a function stand for state that lives outside the values it is handed.
import type { ts } from 'ts-morph';
import { isMutator } from '../../subject/effect.js';
import type { Compiler } from './compiler.js';
import { declarationAt, hasModifier, isStandard, isWithin, visit, withoutWrapping } from './symbols.js';

/** A function that is being read, and which of its inputs come from outside. */
export interface Frame {
  readonly root: ts.Node;
  /** The class that `this` is an instance of, where it is known better than the method's own. */
  readonly self?: ts.Type | undefined;
  readonly isThisOutside?: boolean;
  /** By their indexes. */
  readonly outsideParameters?: readonly number[];
}

/** The methods of the standard library that hand out a part of their receiver, rather than something new. */
const REACHING = /^(?:get|find|findLast|at|pop|shift|deref|next|values|entries|sort|reverse|set|add)$/;

/** What a local variable or a callback's parameter was taken from. */
function originOf({ ts }: Compiler, declaration: ts.Node): ts.Node | undefined {
  const holder = ts.findAncestor(declaration, (node) => ts.isVariableDeclaration(node) || ts.isParameter(node));
  if (holder === undefined) return undefined;
  const outer = holder.parent.parent;
  if (ts.isVariableDeclaration(holder)) return ts.isForOfStatement(outer) ? outer.expression : holder.initializer;
  return ts.isCallExpression(outer) && ts.isPropertyAccessExpression(outer.expression)
    ? outer.expression.expression
    : undefined;
}

export function isOutside(compiler: Compiler, wrapped: ts.Node, frame: Frame, depth = 0): boolean {
  const { ts } = compiler;
  const node = withoutWrapping(compiler, wrapped);
  const any = (...nodes: (ts.Node | undefined)[]): boolean =>
    depth < 12 && nodes.some((one) => one !== undefined && isOutside(compiler, one, frame, depth + 1));
  if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
    return frame.isThisOutside === true || hasModifier(compiler, frame.root as ts.Declaration, ts.ModifierFlags.Static);
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return any(node.expression);
  if (ts.isConditionalExpression(node)) return any(node.whenTrue, node.whenFalse);
  if (ts.isBinaryExpression(node))
    return /^(?:\?\?|\|\||&&|)=?$/.test(node.operatorToken.getText()) && any(node.left, node.right);
  if (ts.isIdentifier(node)) {
    const declaration = declarationAt(compiler, node);
    if (declaration === undefined || !isWithin(declaration, frame.root)) return node.text !== 'undefined';
    const parameter = ts.findAncestor(declaration, (outer) => outer.parent === frame.root);
    const index =
      (frame.root as ts.FunctionLikeDeclaration).parameters?.indexOf(parameter as ts.ParameterDeclaration) ?? -1;
    return index >= 0 ? frame.outsideParameters?.includes(index) === true : any(originOf(compiler, declaration));
  }
  if (!ts.isCallExpression(node)) return false;
  const callee = withoutWrapping(compiler, node.expression);
  const code = declarationAt(compiler, callee);
  if (code === undefined || isStandard(code))
    return ts.isPropertyAccessExpression(callee) && REACHING.test(callee.name.text) && any(callee.expression);
  // A function of the project's gives what it returns.
  const root = (code as ts.VariableDeclaration).initializer ?? code;
  const results: ts.Node[] = ts.isArrowFunction(root) && !ts.isBlock(root.body) ? [root.body] : [];
  if (depth < 4)
    visit(
      compiler,
      root,
      (part) => void (ts.isReturnStatement(part) && part.expression && results.push(part.expression)),
    );
  const isThisOutside = ts.isPropertyAccessExpression(callee) && any(callee.expression);
  return results.some((result) => isOutside(compiler, result, { root, isThisOutside }, depth + 4));
}

/** What an assignment, a deletion or a method such as `push` changes. */
export function writeTargetOf(compiler: Compiler, node: ts.Node): ts.Node | undefined {
  const { ts } = compiler;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node))
    return node.operatorToken.kind >= FirstAssignment && node.operatorToken.kind <= LastAssignment
      ? node.left
      : undefined;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  if (ts.isDeleteExpression(node)) return node.expression;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const callee = node.expression;
  if (/^(?:Object|Reflect)\.(?:assign|set|define|delete)/.test(callee.getText())) return node.arguments[0];
  const code = declarationAt(compiler, callee);
  return isMutator(callee.name.text) && (code === undefined || isStandard(code)) ? callee : undefined;
}

/** A variable or a static field that is there to be filled or replaced, unlike a table of constants. */
export function isStore(compiler: Compiler, declaration: ts.Declaration): boolean {
  const { ts, checker } = compiler;
  const isStatic = ts.isPropertyDeclaration(declaration) && hasModifier(compiler, declaration, ts.ModifierFlags.Static);
  if (!isStatic && !ts.isVariableDeclaration(declaration)) return false;
  const { initializer } = declaration as ts.VariableDeclaration;
  const value = initializer && withoutWrapping(compiler, initializer);
  if (value && ts.isNewExpression(value))
    return /^(?:Map|Set|Array)$/.test(value.expression.getText()) && !value.arguments?.length;
  if (value && (ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value)))
    return (
      value.getText().replace(/\s/g, '').length === 2 &&
      !/empty|none|nothing/i.test(declaration.getText().split('=')[0] ?? '')
    );
  const isConstant = isStatic ? value !== undefined : (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return (
    !isConstant &&
    (checker.getNonNullableType(checker.getTypeAtLocation(declaration)).flags &
      (ts.TypeFlags.Object | ts.TypeFlags.Any)) !==
      0
  );
}

/**
 * Whether a function fills a table only where it has looked something up in vain, as interning and caching do. A weak
 * table is about the values in it, and forgets with them.
 */
export function isCacheOf(compiler: Compiler, table: ts.Declaration, root: ts.Node): boolean {
  const { ts } = compiler;
  const name = ts.getNameOfDeclaration(table)?.getText() ?? '';
  const isHidden = name.startsWith('#') || hasModifier(compiler, table, ts.ModifierFlags.Private);
  if (!ts.isVariableDeclaration(table) && !hasModifier(compiler, table, ts.ModifierFlags.Static)) return false;
  if (/^new Weak(?:Map|Set)\b/.test((table as ts.VariableDeclaration).initializer?.getText() ?? '')) return true;
  if (!isHidden && !/cache|intern|pool|instances|memo/i.test(name)) return false;
  const uses: string[] = [];
  visit(compiler, root, (node) => {
    const isAccess = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
    if (!isAccess || declarationAt(compiler, withoutWrapping(compiler, node.expression)) !== table) return;
    const operator =
      ts.isBinaryExpression(node.parent) && node.parent.left === node ? node.parent.operatorToken.getText() : '';
    if (ts.isPropertyAccessExpression(node)) uses.push(node.name.text);
    else
      uses.push(
        ...(operator === '='
          ? ['set']
          : /^(?:\?\?|\|\|)=$/.test(operator)
            ? ['get', 'set']
            : [/[^=!<>]=$/.test(operator) ? 'update' : 'get']),
      );
  });
  return uses.includes('get') && uses.every((use) => ['get', 'has', 'set'].includes(use));
}

/** Whether a function numbers objects in a weak table, as a hash by identity does. Its counter means nothing else. */
export function numbersObjects(compiler: Compiler, root: ts.Node): boolean {
  let found = false;
  visit(compiler, root, (node) => {
    const table =
      compiler.ts.isPropertyAccessExpression(node) && node.name.text === 'set'
        ? declarationAt(compiler, node.expression)
        : undefined;
    found ||= /^new WeakMap\b/.test((table as ts.VariableDeclaration | undefined)?.initializer?.getText() ?? '');
  });
  return found;
}

/** What a class's own file hands to one of its constructor's parameters. */
function valuesPassedAs(compiler: Compiler, parameter: ts.ParameterDeclaration): ts.Node[] {
  const { parameters, parent } = parameter.parent as ts.ConstructorDeclaration;
  const values: ts.Node[] = [];
  visit(compiler, parameter.getSourceFile(), (node) => {
    const isMade = compiler.ts.isNewExpression(node) && node.expression.getText() === parent.name?.text;
    const value = isMade ? node.arguments?.[parameters.indexOf(parameter)] : undefined;
    if (value) values.push(value);
  });
  return values;
}

const assigned = new WeakMap<ts.Declaration, readonly ts.Node[]>();

/** What a field's class, or a variable's file, assigns to it. Any of these may be the function that is called. */
export function valuesAssignedTo(compiler: Compiler, declaration: ts.Declaration): readonly ts.Node[] {
  if (!assigned.has(declaration)) assigned.set(declaration, findAssignments(compiler, declaration));
  return assigned.get(declaration) as ts.Node[];
}

function findAssignments(compiler: Compiler, declaration: ts.Declaration): ts.Node[] {
  const { ts } = compiler;
  const isVariable =
    ts.isVariableDeclaration(declaration) && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const);
  if (ts.isParameter(declaration) && ts.isConstructorDeclaration(declaration.parent))
    return valuesPassedAs(compiler, declaration);
  if (!isVariable && !ts.isPropertyDeclaration(declaration)) return [];
  const name = ts.getNameOfDeclaration(declaration)?.getText() ?? '';
  const values: ts.Node[] = [];
  visit(compiler, isVariable ? declaration.getSourceFile() : declaration.parent, (node) => {
    const isAssignment = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (isAssignment && node.left.getText().split('.').at(-1) === name) values.push(node.right);
  });
  return values;
}
