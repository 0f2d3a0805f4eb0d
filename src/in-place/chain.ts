// What a list has been through before it is sorted.
import type { ts } from 'ts-morph';
import type { Compiler } from '../declarations/program.js';
import { declarationAt, isConstant, lastName, withoutWrapping } from '../declarations/symbols.js';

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
  const steps = stepsBefore(compiler, (sort.expression as ts.PropertyAccessExpression).expression, 0);
  const first = steps.findIndex(({ kind }) => kind === 'filter');
  return first < 0 ? [] : steps.slice(first);
}
