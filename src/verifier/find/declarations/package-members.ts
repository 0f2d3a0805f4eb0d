// Which member of a package an expression stands for, whatever the project calls it.
import type { ts } from 'ts-morph';
import { INERT, type Effect } from '../../subject/effect.js';
import { specifierBehind } from './call-targets.js';
import { effectOfPackage, isErrorName, isLoud, isSetting, isTimed, packageOf } from './packages.js';
import type { Compiler } from './compiler.js';
import { declarationAt, lastName, rootOf, withoutWrapping } from './symbols.js';

const MOST_HOPS = 20;

/** The package's name, and then the names that lead to the member. */
type MemberPath = readonly [name: string, ...members: string[]];

function importedPath(compiler: Compiler, alias: ts.Symbol): MemberPath | undefined {
  const { ts, checker } = compiler;
  const specifier = specifierBehind(compiler, alias);
  const name = specifier && packageOf(specifier);
  if (!name) return undefined;
  let exported: string | undefined;
  for (let link: ts.Symbol | undefined = alias, hops = 0; link && hops < MOST_HOPS; hops++) {
    const [declaration] = link.declarations ?? [];
    if (!(link.flags & ts.SymbolFlags.Alias) || !declaration || declaration.getSourceFile().isDeclarationFile) break;
    exported = ts.isImportOrExportSpecifier(declaration)
      ? (declaration.propertyName ?? declaration.name).text
      : undefined;
    link = checker.getImmediateAliasedSymbol(link);
  }
  // `lodash/debounce` and `lodash.debounce` are that member.
  const inner = specifier.slice(specifier.indexOf(name) + name.length).split(/[/.]/);
  return [name, ...[...inner, exported ?? ''].filter((part) => !['', 'js', 'default'].includes(part))];
}

function packageMemberAt(compiler: Compiler, wrapped: ts.Node, hops = 0): MemberPath | undefined {
  const { ts, checker } = compiler;
  const node = withoutWrapping(compiler, wrapped);
  const under = (holder: ts.Node | undefined, ...keys: string[]): MemberPath | undefined => {
    const path = holder && hops < MOST_HOPS ? packageMemberAt(compiler, holder, hops + 1) : undefined;
    return path && [...path, ...keys];
  };
  if (ts.isPropertyAccessExpression(node)) return under(node.expression, node.name.text);
  if (ts.isElementAccessExpression(node)) return under(node.expression, lastName(compiler, node.argumentExpression));
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const imported = symbol && importedPath(compiler, symbol);
  const declaration = symbol && !imported ? declarationAt(compiler, node) : undefined;
  if (declaration && ts.isBindingElement(declaration)) {
    const { parent, propertyName = declaration.name } = declaration;
    return under((parent.parent as Partial<ts.VariableDeclaration>).initializer, lastName(compiler, propertyName));
  }
  return declaration && ts.isVariableDeclaration(declaration) ? under(declaration.initializer) : imported;
}

/** That of naming something from a module outside the project. An error class or a member of an enum is only a value. */
export function effectOfImport(
  compiler: Compiler,
  node: ts.Node,
  specifier: string,
  trusted: readonly string[],
): Effect {
  const member = packageMemberAt(compiler, node)?.at(-1) ?? lastName(compiler, node);
  const declaration = declarationAt(compiler, node);
  if (isErrorName(member) || (declaration && compiler.ts.isEnumMember(declaration))) return INERT;
  return isTimed(member) || (/^(?:log|promisify)$/.test(member) && packageOf(specifier) === 'util')
    ? { grade: 'acts', cause: `uses ${member}` }
    : effectOfPackage(packageOf(specifier) ?? specifier, trusted);
}

/** What a call or an assignment does through a package, beside giving a value. `what` names the member. */
export function harmOf(compiler: Compiler, node: ts.Node): { what: string; isSetting: boolean } | undefined {
  const { ts } = compiler;
  const harm = (path: MemberPath, isSetting: boolean): ReturnType<typeof harmOf> => ({
    what: path.join('.'),
    isSetting,
  });
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
    const path = ts.isIdentifier(node.left) ? undefined : packageMemberAt(compiler, node.left);
    return path && harm(path, true);
  }
  if (!ts.isCallExpression(node)) return undefined;
  const path = packageMemberAt(compiler, node.expression);
  if (path?.slice(1).some((member) => isTimed(member) || isLoud(member))) return harm(path, false);
  if (path) return isSetting(path[0], path.slice(1).at(-1) ?? '', node.arguments.length) ? harm(path, true) : undefined;
  // A chain, as in `_(save).debounce(100)`.
  const member = lastName(compiler, node.expression);
  const start = isTimed(member) ? packageMemberAt(compiler, rootOf(compiler, node)) : undefined;
  return start && harm([...start, member], false);
}
