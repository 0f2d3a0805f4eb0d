// The places that take an order or an equality, known by their names and types, and the functions that are put there.
import type { ts } from 'ts-morph';
import { saysEqual, saysOrder, wordsOf } from '../../subject/method-names.js';
import type { Compiler } from './compiler.js';
import { functionsIn, resultsOf } from './functions-in.js';
import { hasModifier, isCode, isWithin, lastName, parametersOf, rootOf, visit, withoutWrapping } from './symbols.js';

export type Role = 'order' | 'equality' | 'memo';

/** One place in which a function is used to compare. */
export interface Use {
  readonly role: Role;
  /** The type of the values, as the slot declares it. */
  readonly takes: ts.Type | undefined;
  /** The call of `sort` or `memo`, if it is one. */
  readonly call?: ts.CallExpression;
}

/** An expression, with the names of what it is given to. */
interface Slot {
  readonly value: ts.Node;
  /** Asking the checker is slow, so they are read only for a value that is a function of two parameters. */
  readonly names: () => string[];
  readonly call?: ts.CallExpression;
}

const saysAny = (name: string, words: RegExp): boolean => wordsOf(name).some((word) => words.test(word));
/** An order that is not the last word, as in `orderTotal`, is one that a customer places. */
const saysSorting = (name: string): boolean =>
  /\b(?:sort\w*|compar\w*|cmp|order(?:s|ers?|ings?)?(?:$| (?:by|fn|func|function|callback)s?\b))/.test(
    wordsOf(name).join(' '),
  );
const EQUALITY_WORDS = /^(?:eq|equal\w*|same|compar\w*)$/;
/** These take an equality. Their parameter may be called just `comparator`, and has no name if their package is not installed. */
const EQUALITY_CALLEES = /^(?:distinct|uniq|unique|dedupe?|difference|intersection|union|xor)$/;

/** Nearly every name in a project is asked, so a glance comes first. */
const tells = (name: string): boolean =>
  /sort|compar|cmp|order|eq|same/i.test(name) && (saysSorting(name) || saysAny(name, EQUALITY_WORDS));
/** The first argument of such a method takes an element and its index or a sum, never two peers. */
const ITERATIONS = /^(?:map|flatMap|forEach|filter|reduce(?:Right)?|find(?:Last)?(?:Index)?|some|every)$/;

function namesOfParameter(compiler: Compiler, call: ts.CallExpression | ts.NewExpression, index: number): string[] {
  const { checker, ts } = compiler;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  const overloads = ts.isNewExpression(call) ? type.getConstructSignatures() : type.getCallSignatures();
  const nameIn = ({ parameters }: ts.Signature): string => (parameters[index] ?? parameters.at(-1))?.name ?? '';
  // To choose an overload is to check every argument.
  if (overloads.length > 0 && !overloads.map(nameIn).some(tells)) return [];
  const chosen = checker.getResolvedSignature(call);
  const declaration = chosen?.declaration;
  const callee = lastName(compiler, call.expression);
  const name = declaration ? nameIn(chosen) : callee;
  return [saysAny(callee, EQUALITY_CALLEES) && (!declaration || saysAny(name, /^compar/)) ? 'equal' : name];
}

/** The slots that a node opens. */
function slotsOf(compiler: Compiler, node: ts.Node): Slot[] {
  const { ts } = compiler;
  const named = (value: ts.Node | undefined, name: ts.Node): Slot[] =>
    value ? [{ value, names: () => [lastName(compiler, name)] }] : [];
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const call = ts.isCallExpression(node) ? { call: node } : {};
    return (node.arguments ?? []).map((value, index) => ({
      value,
      names: () => namesOfParameter(compiler, node, index),
      ...call,
    }));
  }
  if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node))
    return named(node.initializer, node.name);
  if (ts.isParameter(node) || ts.isBindingElement(node)) return named(node.initializer, node.name);
  if (ts.isShorthandPropertyAssignment(node)) return named(node.name, node.name);
  if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent)) return named(node, node.name);
  if (ts.isJsxAttribute(node)) return named((node.initializer as ts.JsxExpression | undefined)?.expression, node.name);
  const isAssignment =
    ts.isBinaryExpression(node) && /^(?:\?\?|\|\|)?=$/.test(ts.tokenToString(node.operatorToken.kind) ?? '');
  return isAssignment ? named(node.right, node.left) : [];
}

/** `(a, b) => a.rank < b.rank` is the order of a heap, whatever its slot is called. */
function asksWhichIsLess(compiler: Compiler, code: ts.FunctionLikeDeclaration): boolean {
  const { ts } = compiler;
  const [first, second] = parametersOf(code).map(({ name }) => name.getText());
  const mentions = (node: ts.Node, name = ''): boolean =>
    node
      .getText()
      .split(/[^\w$]+/)
      .includes(name);
  let found = false;
  visit(compiler, code, (node) => {
    if (!ts.isBinaryExpression(node) || !/^[<>]=?$/.test(node.operatorToken.getText())) return;
    const sides = [node.left, node.right];
    found ||=
      [first, second].every((name) => sides.filter((side) => mentions(side, name)).length === 1) &&
      !sides.some((side) => mentions(side, first) && mentions(side, second));
  });
  return found;
}

/** Whether a function subtracts, tests or delegates. A sum or a midpoint is no order, whatever it is stored under. */
export function mayCompare(compiler: Compiler, code: ts.FunctionLikeDeclaration): boolean {
  const { ts } = compiler;
  let found = false;
  visit(compiler, code.body as ts.Node, (node) => {
    found ||= ts.isBinaryExpression(node)
      ? /^(?:-|[<>]=?|[!=]==?)$/.test(node.operatorToken.getText())
      : ts.isCallExpression(node)
        ? !node.expression.getText().startsWith('Math.')
        : ts.isConditionalExpression(node) || ts.isIfStatement(node) || ts.isSwitchStatement(node);
  });
  return found;
}

function isOpen({ ts }: Compiler, type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

/** The signature that the context expects of a value, or else the function's own, if it takes two values of one type. */
function signatureFor(
  compiler: Compiler,
  value: ts.Node,
  code: ts.FunctionLikeDeclaration,
): [ts.Type, ts.Type] | undefined {
  const { ts, checker } = compiler;
  const context = ts.isExpression(value) ? checker.getContextualType(value) : undefined;
  const parts = context && checker.getNonNullableType(context);
  const expected = (parts?.isUnion() ? parts.types : parts ? [parts] : []).flatMap((type) => type.getCallSignatures());
  const own = checker.getSignatureFromDeclaration(code);
  const call =
    expected.find(({ parameters }) => parameters.length >= 2) ??
    (expected.length === 0 && mayCompare(compiler, code) ? own : undefined);
  const [first, second] = call?.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)) ?? [];
  if (!call || !own || !first || !second) return undefined;
  const fits = (a: ts.Type, b: ts.Type): boolean => checker.isTypeAssignableTo(checker.getNonNullableType(a), b);
  if (!fits(first, second) || !fits(second, first) || isOpen(compiler, first) !== isOpen(compiler, second))
    return undefined;
  const gives = isOpen(compiler, call.getReturnType()) ? own.getReturnType() : call.getReturnType();
  return [checker.isTypeAssignableTo(first, second) ? first : second, gives];
}

function roleBy(
  compiler: Compiler,
  names: readonly string[],
  gives: ts.Type,
  code: ts.FunctionLikeDeclaration,
): Role | undefined {
  const { TypeFlags: Flags } = compiler.ts;
  const is = (flags: ts.TypeFlags): boolean =>
    (gives.isUnion() ? gives.types : [gives]).some((part) => part.flags & flags);
  const isUntyped = isOpen(compiler, gives);
  const saysSame = names.some(saysEqual);
  if (names.some((name) => saysSorting(name)) && (is(Flags.NumberLike) || (isUntyped && !saysSame))) return 'order';
  const isNamed = saysSame || (names.some((name) => saysAny(name, /^compar/)) && !asksWhichIsLess(compiler, code));
  return isNamed && (is(Flags.BooleanLike) || isUntyped) ? 'equality' : undefined;
}

function roleOfCallee(compiler: Compiler, { value, call }: Slot): Role | undefined {
  const { ts, checker } = compiler;
  const name = call ? lastName(compiler, call.expression) : '';
  if (name === 'memo')
    return call?.arguments[1] === value && /^(?:memo|react)$/i.test(rootOf(compiler, call.expression).getText())
      ? 'memo'
      : undefined;
  if (
    !/^(?:sort|toSorted)$/.test(name) ||
    call?.arguments[0] !== value ||
    !ts.isPropertyAccessExpression(call.expression)
  )
    return undefined;
  // Another library's `sort` may take a key.
  const list = checker.getNonNullableType(checker.getTypeAtLocation(call.expression.expression));
  return isOpen(compiler, list) || list.getNumberIndexType() ? 'order' : undefined;
}

/** The checker is asked only about a value that could be a function. */
function isWorthAsking(compiler: Compiler, { value, call }: Slot): boolean {
  const { ts } = compiler;
  const node = withoutWrapping(compiler, value);
  const mayTell = (name: string): boolean => tells(name) || saysAny(name, EQUALITY_CALLEES);
  if (call === undefined && !ts.isNewExpression(value.parent)) return true;
  const callee = lastName(compiler, (value.parent as ts.CallExpression).expression);
  if (!isCode(compiler, node)) return callee === 'memo' || mayTell(callee) || mayTell(lastName(compiler, node));
  if (/^(?:sort|toSorted|memo)$/.test(callee)) return true;
  const isIteration = ITERATIONS.test(callee) && call?.arguments[0] === value && !ts.isIdentifier(call.expression);
  const isAsync = hasModifier(compiler, node, ts.ModifierFlags.Async);
  return node.parameters.length >= 2 && !isIteration && !isAsync && resultsOf(compiler, node).length > 0;
}

/** Every function that some files use to compare, wherever it is declared, with its uses. */
export function usesIn(compiler: Compiler, files: readonly ts.SourceFile[]): Map<ts.FunctionLikeDeclaration, Use[]> {
  const { ts } = compiler;
  const found = new Map<ts.FunctionLikeDeclaration, Use[]>();
  const note = (code: ts.FunctionLikeDeclaration, use: Use): void => {
    if (!found.get(code)?.push(use)) found.set(code, [use]);
  };

  const noteByNames = (code: ts.FunctionLikeDeclaration, value: ts.Node, names: () => string[]): void => {
    const { length } = parametersOf(code).filter((one) => !one.questionToken && !one.initializer);
    if (length > 2 || parametersOf(code).length < 2 || !names().some(tells)) return;
    const [takes, gives] = signatureFor(compiler, isWithin(code, value) ? code : value, code) ?? [];
    const role = gives && roleBy(compiler, names(), gives, code);
    if (role) note(code, { role, takes });
  };

  const readSlot = (slot: Slot): void => {
    const { value, call } = slot;
    const isArgument = ts.isCallOrNewExpression(value.parent);
    if (!isWorthAsking(compiler, slot) || (!isArgument && !slot.names().some(tells))) return;
    const role = roleOfCallee(compiler, slot);
    // To be stored in a variable is no use, but to be one of a table of sorters is.
    const isStored = (code: ts.Node): boolean => ts.isVariableDeclaration(value.parent) && !isWithin(code, value);
    for (const code of functionsIn(compiler, value, !isArgument).filter((one) => !isStored(one))) {
      if (role === undefined) noteByNames(code, value, slot.names);
      else if (call && parametersOf(code).length > 0)
        note(code, { role, call, takes: signatureFor(compiler, value, code)?.[0] });
    }
  };

  const readFactory = (factory: ts.FunctionLikeDeclaration): void => {
    const declared = ts.getNameOfDeclaration(factory);
    const name = declared ? lastName(compiler, declared) : '';
    const names = [
      saysOrder(name) ? 'order' : name,
      factory.type && ts.isTypeReferenceNode(factory.type) ? factory.type.typeName.getText() : '',
    ];
    for (const value of names.some(tells) ? resultsOf(compiler, factory) : [])
      for (const code of functionsIn(compiler, value, false)) noteByNames(code, value, () => names);
  };

  for (const file of files) {
    visit(compiler, file, (node) => {
      slotsOf(compiler, node).forEach(readSlot);
      if (isCode(compiler, node)) readFactory(node);
    });
  }
  return found;
}
