// From an expression to the functions that it may stand for.
import type { ts } from 'ts-morph';
import type { Compiler } from './compiler.js';
import { functionOf, isCode, lastName, visit, withoutWrapping } from './symbols.js';

/** The expressions that a function returns. */
export function resultsOf(compiler: Compiler, code: ts.FunctionLikeDeclaration): ts.Node[] {
  const { ts } = compiler;
  if (code.body && !ts.isBlock(code.body)) return [code.body];
  const results: ts.Node[] = [];
  visit(compiler, code, (node) => {
    if (ts.isReturnStatement(node) && node.expression && ts.findAncestor(node, ts.isFunctionLike) === code)
      results.push(node.expression);
  });
  return results;
}

/** The functions that an expression may stand for. With `opensTables`, so do the members of a record or a list. */
export function functionsIn(
  compiler: Compiler,
  wrapped: ts.Node,
  opensTables: boolean,
  hops = 0,
): ts.FunctionLikeDeclaration[] {
  const { ts, checker } = compiler;
  const node = withoutWrapping(compiler, wrapped);
  const inAll = (
    nodes: readonly (ts.Node | undefined)[],
    opens = opensTables,
    next = hops,
  ): ts.FunctionLikeDeclaration[] =>
    nodes.flatMap((one) => (one && next < 4 ? functionsIn(compiler, one, opens, next) : []));
  if (isCode(compiler, node)) return [node];
  if (ts.isConditionalExpression(node)) return inAll([node.whenTrue, node.whenFalse]);
  if (ts.isBinaryExpression(node))
    return /^(?:\?\?|\|\||&&)$/.test(node.operatorToken.getText()) ? inAll([node.left, node.right]) : [];
  if (ts.isArrayLiteralExpression(node)) return opensTables ? inAll(node.elements) : [];
  if (ts.isObjectLiteralExpression(node))
    return opensTables
      ? inAll(
          node.properties.map((one) => (ts.isPropertyAssignment(one) ? one.initializer : one)),
          false,
        )
      : [];
  if (ts.isElementAccessExpression(node)) return inAll([node.expression], true, hops + 1);
  if (ts.isCallExpression(node)) {
    const name = lastName(compiler, node.expression);
    if (name === 'bind' && ts.isPropertyAccessExpression(node.expression)) return inAll([node.expression.expression]);
    if (name === 'useCallback' || name === 'freeze') return inAll([node.arguments[0]]);
    const factories = name === 'useMemo' ? inAll([node.arguments[0]]) : inAll([node.expression], false, hops + 1);
    return inAll(
      factories.flatMap((factory) => resultsOf(compiler, factory)),
      false,
      hops + 1,
    );
  }
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return [];
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  const code = functionOf(compiler, symbol);
  const declaration = symbol?.valueDeclaration;
  const isVariable = declaration !== undefined && ts.isVariableDeclaration(declaration);
  return code ? [code] : inAll([isVariable ? declaration.initializer : undefined], opensTables, hops + 1);
}
