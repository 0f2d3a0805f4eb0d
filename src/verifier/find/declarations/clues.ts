// The values that a class's source and documentation name. A constructor that validates is likely to accept one of them.
import type { ts } from 'ts-morph';
import type { DeclaredClues, Example } from '../../subject/declared.js';
import { COUNTING_NAMES, NARROWING_NAMES, NARROWING_OPERATORS } from '../../subject/clues.js';
import type { Compiler } from './compiler.js';
import { hasModifier, resolved, visit } from './symbols.js';

/** How far names are followed: to a table or a validator, and to what that names. */
const HOPS = 2;
const NOT_LITERAL = Symbol('not literal');

function evaluate(compiler: Compiler, node: ts.Node): unknown {
  const { ts } = compiler;
  const from = (nodes: readonly ts.Node[], make: (parts: unknown[]) => unknown): unknown => {
    const parts = nodes.map((part) => evaluate(compiler, part));
    return parts.includes(NOT_LITERAL) ? NOT_LITERAL : make(parts);
  };
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isBigIntLiteral(node)) return BigInt(node.text.slice(0, -1));
  if (ts.isAsExpression(node)) return evaluate(compiler, node.expression);
  if (
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.MinusToken &&
    ts.isNumericLiteral(node.operand)
  )
    return -Number(node.operand.text);
  if (ts.isArrayLiteralExpression(node)) return from(node.elements, (elements) => elements);
  if (ts.isNewExpression(node) && node.expression.getText() === 'Date' && node.arguments?.length === 1)
    return from(node.arguments, ([time]) => new Date(time as string));
  if (ts.isObjectLiteralExpression(node) && node.properties.every(ts.isPropertyAssignment)) {
    const properties = node.properties as readonly ts.PropertyAssignment[];
    const initializers = properties.map(({ initializer }) => initializer);
    return from(initializers, (values) =>
      Object.fromEntries(properties.map(({ name }, index) => [(name as ts.Identifier).text, values[index]])),
    );
  }
  const keywords = new Map<ts.SyntaxKind, unknown>([
    [ts.SyntaxKind.TrueKeyword, true],
    [ts.SyntaxKind.FalseKeyword, false],
    [ts.SyntaxKind.NullKeyword, null],
  ]);
  return keywords.has(node.kind) ? keywords.get(node.kind) : NOT_LITERAL;
}

function documentationOf(declarations: readonly ts.Declaration[]): string {
  const comments = declarations.flatMap((node) => node.getFullText().match(/\/\*\*[^]*?\*\//g) ?? []);
  return comments.map((comment) => comment.slice(3, -2).replace(/^[ \t]*\* ?/gm, '')).join('\n@\n');
}

/** The calls in `@example` tags that build the class from literals, and all literals there. */
function readExamples(
  compiler: Compiler,
  documentation: string,
  name: string,
): Pick<DeclaredClues, 'examples' | 'documented'> {
  const { ts } = compiler;
  const examples: Example[] = [];
  const documented: unknown[] = [];
  for (const [, code = ''] of documentation.matchAll(/@example\b([^]*?)(?=^\s*@|$(?![^]))/gm)) {
    const source = ts.createSourceFile(
      'example.ts',
      code.replace(/```\w*|`(?=new |\w+[.(])|(?<=\))`/g, ''),
      ts.ScriptTarget.Latest,
      true,
    );
    visit(compiler, source, (node) => {
      if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) documented.push(evaluate(compiler, node));
      if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return;
      const [owner, member] = node.expression.getText().split('.');
      const args = (node.arguments ?? []).map((part) => evaluate(compiler, part));
      if (owner === name && !args.includes(NOT_LITERAL)) examples.push({ member, args });
    });
  }
  // Prose has them too: such as "EUR".
  for (const [, , text] of documentation.matchAll(/(?<!\w)(["'`])([^\n"'`]{1,60})\1/g)) documented.push(text);
  return { examples, documented: [...new Set(documented)] };
}

/** A loop over a list is as long as the list. Any other may be as long as a number is large. */
function isCountingLoop({ ts }: Compiler, node: ts.Node): boolean {
  const isLoop = ts.isForStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node);
  const test = isLoop ? (ts.isForStatement(node) ? node.condition : node.expression) : undefined;
  return isLoop && !/\.(?:length|byteLength|size)\b/.test(test?.getText() ?? '');
}

export function cluesOf(compiler: Compiler, symbol: ts.Symbol): DeclaredClues {
  const { ts, checker } = compiler;
  const values = new Set<unknown>();
  const patterns = new Set<string>();
  const names = new Set<string>();
  let [narrows, counts] = [false, false];
  const parents = checker
    .getDeclaredTypeOfSymbol(symbol)
    .getBaseTypes()
    ?.flatMap((type) => type.getSymbol()?.declarations ?? []);
  const queue = new Map<ts.Node, number>([...(symbol.declarations ?? []), ...(parents ?? [])].map((node) => [node, 0]));

  for (const [root, hops] of queue) {
    if (root.getSourceFile().isDeclarationFile) continue;
    visit(compiler, root, (node) => {
      if (ts.isStringLiteralLike(node) || ts.isNumericLiteral(node)) values.add(evaluate(compiler, node));
      else if (ts.isRegularExpressionLiteral(node)) patterns.add(node.text.slice(1, node.text.lastIndexOf('/')));
      else if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name)) values.add(node.name.text);
      else if (ts.isEnumMember(node)) values.add(checker.getConstantValue(node));
      else if (ts.isTemplateLiteralToken(node)) values.add(node.text);
      else if (ts.isPropertyAccessExpression(node)) names.add(node.name.text);
      else if (ts.isBindingElement(node)) names.add((node.propertyName ?? node.name).getText());
      narrows ||= ts.isBinaryExpression(node) && NARROWING_OPERATORS.includes(node.operatorToken.getText());
      counts ||= isCountingLoop(compiler, node);
      if (!ts.isIdentifier(node) || hops >= HOPS) return;
      const named = checker.getSymbolAtLocation(node);
      const declaration = named && resolved(compiler, named).valueDeclaration;
      const isShared =
        declaration &&
        (ts.isVariableDeclaration(declaration) ||
          ts.isFunctionDeclaration(declaration) ||
          ts.isEnumDeclaration(declaration) ||
          hasModifier(compiler, declaration, ts.ModifierFlags.Static));
      if (isShared && !queue.has(declaration) && !ts.findAncestor(declaration, (outer) => outer === root))
        queue.set(declaration, hops + 1);
    });
  }
  const documentation = documentationOf(symbol.declarations ?? []);
  return {
    ...{ values: [...values], patterns: [...patterns], names },
    narrows: narrows || NARROWING_NAMES.some((name) => names.has(name)),
    counts: counts || COUNTING_NAMES.some((name) => names.has(name)),
    ...readExamples(compiler, documentation, symbol.name),
  };
}
