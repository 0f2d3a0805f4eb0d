// The types say less than the author knows. These rewrites let lifted code say when a made-up value is one that it never meets.
import type { ts } from 'ts-morph';
import type { Compiler } from '../../find/declarations/compiler.js';
import {
  declarationAt,
  isWithin,
  lastName,
  visit,
  withoutWrapping,
  withWrapping,
} from '../../find/declarations/symbols.js';
import { HOOKS, type RewriteRule } from '../../obtain/lifting/rewrite.js';

type Lookup = ts.ElementAccessExpression | ts.CallExpression;

/** `table[key]`, `table.get(key)` or `list.find(…)`. */
export function isLookup(compiler: Compiler, node: ts.Node): node is Lookup {
  const { ts } = compiler;
  if (ts.isElementAccessExpression(node)) return !ts.isStringLiteralLike(node.argumentExpression);
  const isMethod = ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression);
  return isMethod && node.arguments.length === 1 && /^(?:get|at|find)$/.test(lastName(compiler, node.expression));
}

export function isTested(compiler: Compiler, inner: ts.Node): boolean {
  const { ts } = compiler;
  const node = withWrapping(compiler, inner);
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    if (/^(?:\?\?|\|\||&&)=?$/.test(operator)) return parent.left === node || isTested(compiler, parent);
    return (
      /^[!=]==?$/.test(operator) &&
      /^(?:null|undefined)$/.test((parent.left === node ? parent.right : parent.left).getText())
    );
  }
  if (ts.isOptionalChain(parent))
    return parent.expression === node && (parent as ts.CallChain).questionDotToken !== undefined;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return ts.isIfStatement(parent) || ts.isTypeOfExpression(parent);
}

function tableOf(compiler: Compiler, node: ts.Node): string | undefined {
  if (!isLookup(compiler, node)) return undefined;
  return (
    compiler.ts.isCallExpression(node) ? (node.expression as ts.PropertyAccessExpression) : node
  ).expression.getText();
}

/** The declaration that names a value: a variable, an element of `const [x, y] = […]`, or a function that returns it. */
function holderOf(compiler: Compiler, inner: ts.Node): ts.Node | undefined {
  const { ts } = compiler;
  const node = withWrapping(compiler, inner);
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent))
    return ((parent.parent as Partial<ts.VariableDeclaration>).name as Partial<ts.ArrayBindingPattern> | undefined)
      ?.elements?.[parent.elements.indexOf(node as ts.Expression)];
  const code =
    ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
  return code && ts.isVariableDeclaration(code.parent) ? code.parent : (code ?? parent);
}

const provisions = new WeakMap<ts.Node, boolean>();

/** Whether the code tests a value for absence: there, under the name that it gives it, or in another look at its table. */
export function isProvidedFor(compiler: Compiler, node: ts.Node): boolean {
  const { ts } = compiler;
  if (provisions.has(node)) return provisions.get(node) === true;
  provisions.set(node, false);
  const [table, holder, code] = [
    tableOf(compiler, node),
    holderOf(compiler, node),
    ts.findAncestor(node, ts.isFunctionLike) ?? node,
  ];
  const name = (holder as ts.NamedDeclaration | undefined)?.name?.getText();
  const isReturned = holder !== undefined && !isWithin(holder, code);
  let isProvided = isTested(compiler, node);
  visit(compiler, isReturned ? node.getSourceFile() : code, (other) => {
    const named = isReturned && ts.isCallExpression(other) ? other.expression : other;
    if (lastName(compiler, named) === name && declarationAt(compiler, named) === holder)
      isProvided ||= isReturned ? named !== other && isProvidedFor(compiler, other) : isTested(compiler, other);
    if (table === undefined || !isWithin(other, code)) return;
    const asksFirst = ts.isBinaryExpression(other)
      ? other.operatorToken.kind === ts.SyntaxKind.InKeyword && other.right.getText() === table
      : ts.isCallExpression(other) && other.expression.getText() === `${table}.has`;
    isProvided ||= asksFirst || (tableOf(compiler, other) === table && isTested(compiler, other));
  });
  provisions.set(node, isProvided);
  return isProvided;
}

/** Whether it only stands for its value, and so can be wrapped in a call. */
function isPlainRead(compiler: Compiler, inner: ts.Node): boolean {
  const { ts } = compiler;
  const node = withWrapping(compiler, inner);
  const { parent } = node;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent))
    return (
      parent.left !== node || parent.operatorToken.kind < FirstAssignment || parent.operatorToken.kind > LastAssignment
    );
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator !== PlusPlusToken && parent.operator !== MinusMinusToken;
  if (ts.isArrayLiteralExpression(parent)) return isPlainRead(compiler, parent);
  const isReceiver = (parent as ts.CallExpression).expression === node;
  const isInChain = ts.isOptionalChain(inner) && ts.isOptionalChain(parent) && isReceiver;
  return !(isReceiver && ts.isCallOrNewExpression(parent)) && !isInChain && !ts.isDeleteExpression(parent);
}

const believeNonNull: RewriteRule = (node, inner, { compiler }) =>
  compiler.ts.isNonNullExpression(node) && isPlainRead(compiler, node) ? `${HOOKS}.present(${inner()})` : undefined;

/** A cast of what an operator gives is one of the answer, and vouches for nothing. */
const believeCasts: RewriteRule = (node, inner, { compiler, numberOf }) => {
  const { ts } = compiler;
  if (!ts.isAssertionExpression(node) || ts.isConstTypeReference(node.type) || !isPlainRead(compiler, node))
    return undefined;
  const value = withoutWrapping(compiler, node);
  const isInput =
    ts.isIdentifier(value) ||
    ts.isPropertyAccessExpression(value) ||
    ts.isElementAccessExpression(value) ||
    ts.isCallExpression(value);
  return isInput ? `${HOOKS}.cast(${inner()}, ${numberOf(node)})` : undefined;
};

const believeLookups: RewriteRule = (node, inner, { compiler }) => {
  const { ts, checker } = compiler;
  if (!isLookup(compiler, node) || !isPlainRead(compiler, node) || isProvidedFor(compiler, node)) return undefined;
  const key = ts.isCallExpression(node) ? (node.arguments[0] as ts.Node) : node.argumentExpression;
  const declared = checker.getTypeAtLocation(key);
  const type = checker.getBaseConstraintOfType(declared) ?? declared;
  const listsValues =
    !ts.isNumericLiteral(key) && (type.isUnion() ? type.types : [type]).every(({ flags }) => flags & ts.TypeFlags.Unit);
  return listsValues ? undefined : `${HOOKS}.found(${inner()})`;
};

/** A made-up value has no class but its type. */
const askTypesForClass: RewriteRule = (node, _inner, { compiler: { ts }, textOf, numberOf }) =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
    ? `${HOOKS}.isInstance(${textOf(node.left)}, () => ${textOf(node.right)}, ${numberOf(node.right)})`
    : undefined;

function isAnswer(compiler: Compiler, inner: ts.Node): boolean {
  const { ts } = compiler;
  const node = withWrapping(compiler, inner);
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isAnswer(compiler, parent);
  if (ts.isBinaryExpression(parent))
    return /^(?:\?\?|\|\|)$/.test(parent.operatorToken.getText()) && isAnswer(compiler, parent);
  // A variable may hold the answer until it is returned.
  const isHeld = ts.isVariableDeclaration(parent) && ts.isVariableStatement(parent.parent.parent);
  return isHeld || ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
}

/** A tie that is written out is meant. */
const noticeLiteralTies: RewriteRule = (node, _inner, { compiler }) =>
  compiler.ts.isNumericLiteral(node) && node.text === '0' && isAnswer(compiler, node) ? `${HOOKS}.tie()` : undefined;

export const BELIEFS: readonly RewriteRule[] = [
  believeNonNull,
  believeCasts,
  believeLookups,
  askTypesForClass,
  noticeLiteralTies,
];
