// What a call, or a name that is imported, leads to.
import type { ts } from 'ts-morph';
import { isOutside, type Frame } from './outside-state.js';
import type { Compiler } from './compiler.js';
import { declarationAt, isCode, isWithin, withoutWrapping } from './symbols.js';

const MOST_HOPS = 20;

function specifierOf({ ts }: Compiler, declaration: ts.Node | undefined): ts.StringLiteral | undefined {
  const statement = ts.findAncestor(declaration, (node) => node.parent !== undefined && ts.isSourceFile(node.parent));
  const { moduleSpecifier, moduleReference } = (statement ?? {}) as Partial<ts.ImportDeclaration> &
    Partial<Pick<ts.ImportEqualsDeclaration, 'moduleReference'>>;
  const specifier = moduleSpecifier ?? (moduleReference as Partial<ts.ExternalModuleReference> | undefined)?.expression;
  return specifier && ts.isStringLiteral(specifier) ? specifier : undefined;
}

/** The module outside the project that an import comes from, through any barrels. */
export function specifierBehind(compiler: Compiler, alias: ts.Symbol, hops = 0): string | undefined {
  const { ts, checker } = compiler;
  if (!(alias.flags & ts.SymbolFlags.Alias) || hops > MOST_HOPS) return undefined;
  const specifier = specifierOf(compiler, alias.declarations?.[0]);
  const sourceOf = (name: ts.Node): ts.SourceFile | undefined =>
    [checker.getSymbolAtLocation(name)?.valueDeclaration?.getSourceFile()].find((file) => !file?.isDeclarationFile);
  const file = specifier && sourceOf(specifier);
  if (specifier && !file) return specifier.text;
  const next = checker.getImmediateAliasedSymbol(alias);
  const stars = file?.statements.filter(ts.isExportDeclaration).filter(({ exportClause }) => !exportClause) ?? [];
  const foreign = stars.map((star) => star.moduleSpecifier as ts.StringLiteral).find((name) => !sourceOf(name));
  return (next && specifierBehind(compiler, next, hops + 1)) ?? foreign?.text ?? specifier?.text;
}

/** The member that `value['name']` or `value[Symbol.iterator]` stands for. */
export function memberAt(
  { ts, checker }: Compiler,
  { expression, argumentExpression: key }: ts.ElementAccessExpression,
): ts.Symbol | undefined {
  const type = checker.getTypeAtLocation(key);
  const name = type.isStringLiteral() ? type.value : (type as Partial<ts.UniqueESSymbolType>).escapedName;
  const members = checker.getNonNullableType(checker.getTypeAtLocation(expression)).getProperties();
  return members.find(
    (member) => member.name === name || (type.flags & ts.TypeFlags.UniqueESSymbol && member.escapedName === name),
  );
}

/** The methods that the language calls by itself, to iterate over a value or to make a primitive of it. */
export function implicitCallsOf(compiler: Compiler, node: ts.Node): ts.Symbol[] {
  const { ts, checker } = compiler;
  const { parent } = node;
  if (!ts.isExpression(node) || ts.isLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return [];
  const isArgument = ts.isCallOrNewExpression(parent) && parent.expression !== node;
  const isSpread =
    ts.isSpreadElement(parent) ||
    ts.isYieldExpression(parent) ||
    (ts.isForOfStatement(parent) && parent.expression === node);
  const isDestructured = ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name);
  const isOperand =
    ts.isTemplateSpan(parent) ||
    (ts.isBinaryExpression(parent) && /^(?:[-+]|[<>]=?)$/.test(parent.operatorToken.getText()));
  const callee = isArgument ? parent.expression.getText() : '';
  const iterates = isSpread || isDestructured || /^(?:Array\.from|Object\.fromEntries|Set|Map)$/.test(callee);
  const converts = isOperand || /^(?:String|Number|JSON\.stringify)$/.test(callee);
  if (!iterates && !converts) return [];
  const wanted = iterates ? /^(?:__@iterator|next$)/ : /^(?:__@toPrimitive|(?:toString|valueOf|toJSON)$)/;
  return checker
    .getNonNullableType(checker.getTypeAtLocation(node))
    .getProperties()
    .filter(({ name }) => wanted.test(name));
}

/**
 * Whether the code that a callee stands for is read where it is named or written. It is not if the function is fetched
 * from a table outside the values, which any code may have filled.
 */
export function isTargetRead(compiler: Compiler, wrapped: ts.Node, frame: Frame, hops = 0): boolean {
  const { ts } = compiler;
  const callee = withoutWrapping(compiler, wrapped);
  if (ts.isElementAccessExpression(callee))
    return (
      memberAt(compiler, callee) !== undefined ||
      callee.argumentExpression.getText().startsWith('Symbol.') ||
      !(isOutside(compiler, callee, frame) || callee.expression.kind === ts.SyntaxKind.ThisKeyword)
    );
  if (ts.isCallExpression(callee))
    return !isOutside(compiler, callee, frame) || isCode(compiler, declarationAt(compiler, callee.expression));
  const declaration = ts.isIdentifier(callee) && hops < MOST_HOPS ? declarationAt(compiler, callee) : undefined;
  if (!declaration || !isWithin(declaration, frame.root)) return true;
  const { initializer } = declaration as Partial<ts.VariableDeclaration>;
  if (initializer) return isTargetRead(compiler, initializer, frame, hops + 1);
  // Such as the variable of a loop over handlers. A parameter's function is read where it is handed in.
  return isCode(compiler, declaration) || declaration.parent === frame.root || !isOutside(compiler, callee, frame);
}
