// What a list has been through before it is sorted.
import type { ts } from 'ts-morph';
import type { Compiler } from '../../find/declarations/compiler.js';
import {
  declarationAt,
  isCode,
  isConstant,
  lastName,
  visit,
  withoutWrapping,
} from '../../find/declarations/symbols.js';

export interface ChainStep {
  readonly kind: 'filter' | 'map';
  readonly callback: ts.Node;
  /** The list that it is called on. */
  readonly list: ts.Node;
}

/** The methods that give some of the same elements. */
const KEEPING = /^(?:slice|sort|toSorted|reverse|toReversed|values)$/;

function stepsBefore(compiler: Compiler, wrapped: ts.Node, hops: number): ChainStep[] {
  const { ts } = compiler;
  const node = withoutWrapping(compiler, wrapped);
  const before = (list: ts.Node | undefined, next = hops): ChainStep[] =>
    list && next < 4 ? stepsBefore(compiler, list, next) : [];
  if (ts.isIdentifier(node)) {
    const declaration = declarationAt(compiler, node);
    const isNamedList = declaration && ts.isVariableDeclaration(declaration) && isConstant(compiler, declaration);
    return before(isNamedList ? declaration.initializer : undefined, hops + 1);
  }
  if (ts.isArrayLiteralExpression(node)) {
    const [only, second] = node.elements;
    return before(only && !second && ts.isSpreadElement(only) ? only.expression : undefined);
  }
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return [];
  const [kind, { expression: list }, [callback, more]] = [
    lastName(compiler, node.expression),
    node.expression,
    node.arguments,
  ];
  if (node.expression.getText() === 'Array.from') return before(more ? undefined : callback);
  if ((kind === 'filter' || kind === 'map') && callback) return [...before(list), { kind, callback, list }];
  return before(KEEPING.test(kind) ? list : undefined);
}

/** The steps from the first filter on. What comes before it shows in the types. */
export function chainBefore(compiler: Compiler, sort: ts.CallExpression): ChainStep[] {
  if (!compiler.ts.isPropertyAccessExpression(sort.expression)) return [];
  const steps = stepsBefore(compiler, sort.expression.expression, 0);
  const first = steps.findIndex(({ kind }) => kind === 'filter');
  return first < 0 ? [] : steps.slice(first);
}

/** The members that a function reads of its parameters. Nothing if it uses one as a whole. */
function membersReadBy(compiler: Compiler, code: ts.Node): string[] | undefined {
  const { ts } = compiler;
  if (!isCode(compiler, code) || !code.parameters.every(({ name }) => ts.isIdentifier(name))) return undefined;
  const isCallee = (node: ts.Node): boolean => ts.isCallExpression(node.parent) && node.parent.expression === node;
  const members: (string | undefined)[] = [];
  visit(compiler, code.body as ts.Node, (node) => {
    if (!ts.isIdentifier(node) || declarationAt(compiler, node)?.parent !== code) return;
    const { parent } = node;
    members.push(ts.isPropertyAccessExpression(parent) && !isCallee(parent) ? parent.name.text : undefined);
  });
  return members.every((name) => name !== undefined) ? members : undefined;
}

export function mayReadTheSame(compiler: Compiler, filter: ts.Node, order: ts.Node): boolean {
  const [filtered, ordered] = [membersReadBy(compiler, filter), membersReadBy(compiler, order)];
  return !filtered || !ordered || filtered.some((name) => ordered.includes(name));
}
