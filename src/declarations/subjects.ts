// Every equality and order that some files declare, exported or not.
import type { ts } from 'ts-morph';
import type { DeclaredClass, DeclaredFunction, Home } from '../contract/recipes/declared/declared.js';
import { saysEqual, saysHash, saysOrder, wordsBeyond } from '../contract/subjects/method-names.js';
import type { Classes } from './classes.js';
import { effectOfPackage, packageOf } from './packages.js';
import type { Compiler } from './program.js';
import { readFunction, shapeOfFunction, type FunctionForm } from './read-function.js';
import { isPublic } from './symbols.js';

/** A class or a function that could be a subject. One whose name or methods do not say so is one only if the user does. */
export type Candidate = {
  readonly home: Home;
  readonly isSubject: boolean;
  /** The hash and key functions of its values. */
  readonly hashes: DeclaredFunction[];
} & (
  | { readonly kind: 'class'; readonly declared: DeclaredClass }
  | { readonly kind: 'equality' | 'order'; readonly declared: DeclaredFunction }
);

interface Entry {
  readonly symbol: ts.Symbol;
  readonly home: Home;
}

/** The classes and functions at the top of a file and of its namespaces. */
function declaredSymbols(compiler: Compiler, statements: readonly ts.Statement[]): ts.Symbol[] {
  const { ts, checker } = compiler;
  return statements.flatMap((node): ts.Symbol[] => {
    if (ts.isModuleDeclaration(node))
      return node.body && ts.isModuleBlock(node.body) && ts.isIdentifier(node.name)
        ? declaredSymbols(compiler, node.body.statements)
        : [];
    const isCode = ({ initializer }: ts.VariableDeclaration): boolean =>
      initializer !== undefined && (ts.isFunctionLike(initializer) || ts.isClassExpression(initializer));
    const declarations = ts.isVariableStatement(node)
      ? node.declarationList.declarations.filter(isCode)
      : ts.isClassDeclaration(node) || ts.isFunctionDeclaration(node)
        ? [node]
        : [];
    return declarations.flatMap(({ name }) => (name && checker.getSymbolAtLocation(name)) ?? []);
  });
}

/** A class may get its equality under a symbol, or from `deriveEquatable`. */
function hasEquality(classes: Classes, declared: DeclaredClass): boolean {
  const { symbol, instance } = classes.symbolsOf(declared);
  if (instance.getProperty('then')) return false;
  // The `equals` of a database's row is no business of the project's.
  const origin = packageOf(declared.ownerOf(declared.equality?.key ?? '')?.home.file ?? '.');
  if (origin !== undefined && effectOfPackage(origin).grade === 'acts') return false;
  if (declared.equality) return declared.equality.kind !== 'something-else';
  const isByComputedKey = (node: ts.Declaration | undefined): boolean =>
    /^\[[^\]]*equal[^\]]*\]/i.test(node ? (classes.compiler.ts.getNameOfDeclaration(node)?.getText() ?? '') : '');
  const declaration = symbol.valueDeclaration as ts.Declaration;
  // A member whose key comes from a package without types is no property of the type.
  const members = [
    ...instance.getProperties().map(({ valueDeclaration }) => valueDeclaration),
    ...((declaration as Partial<ts.ClassLikeDeclaration>).members ?? []),
  ];
  const isDerived =
    /deriveEquatable\(\s*this\b/.test(declaration.getText()) ||
    declaration.getSourceFile().text.includes(`deriveEquatable(${declared.name},`);
  const base = declared.base();
  return isDerived || members.some(isByComputedKey) || (base !== undefined && hasEquality(classes, base));
}

function staticsOf({ compiler }: Classes, { symbol, home }: Entry): Entry[] {
  const own = [...(symbol.exports?.values() ?? [])].filter(
    ({ flags, name }) => flags & compiler.ts.SymbolFlags.ClassMember && name !== 'prototype',
  );
  return own.map((member) => {
    const isReached = isPublic(compiler, member.valueDeclaration) && !member.name.includes('#');
    const exportedAs = isReached && home.exportedAs ? [...home.exportedAs, member.name] : undefined;
    return { symbol: member, home: { file: home.file, name: `${home.name}.${member.name}`, exportedAs } };
  });
}

/** Gives each hash function to the equality of its type whose name is nearest to its own. */
function pairHashes(
  classes: Classes,
  hashes: readonly [DeclaredFunction, FunctionForm][],
  equalities: readonly [Candidate, ts.Type][],
): void {
  const { checker, ts } = classes.compiler;
  const plain = (type: ts.Type): ts.Type => checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  const isSame = (a: ts.Type, b: ts.Type): boolean =>
    checker.isTypeAssignableTo(plain(a), plain(b)) && checker.isTypeAssignableTo(plain(b), plain(a));
  for (const [hash, { type }] of hashes) {
    const words = (name: string): string[] =>
      wordsBeyond(name, ...hash.typeNames, 'hash code key get make create build compute for from cache unique');
    const own = words(hash.home.name);
    const isOpen = (other: ts.Type): boolean => (plain(other).flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
    const fitting = equalities.filter(
      ([{ home }, other]) => home.file === hash.home.file && isSame(type, other) && isOpen(type) === isOpen(other),
    );
    const distanceTo = ([{ home, kind }]: (typeof fitting)[number]): number => {
      const theirs = kind === 'class' ? [] : words(home.name);
      const shared = own.filter((word) => theirs.includes(word)).length;
      // Any two functions may take a string, and one that names an aspect has nothing to do with the other's key.
      const isNamed = (plain(type).flags & ts.TypeFlags.Object) !== 0 || plain(type).isUnion();
      const isApart = shared === 0 && (isNamed ? /same/i.test(home.name) && theirs.length > 0 : own.length > 0);
      return isApart ? Infinity : theirs.length + own.length - 3 * shared;
    };
    const [nearest] = fitting
      .filter((one) => distanceTo(one) < Infinity)
      .toSorted((a, b) => distanceTo(a) - distanceTo(b));
    nearest?.[0].hashes.push(hash);
  }
}

/** `named` holds the names that the user has given, which are looked at whatever they say. */
export function candidatesIn(
  classes: Classes,
  files: readonly ts.SourceFile[],
  named: ReadonlySet<string>,
): Candidate[] {
  const { exports, compiler } = classes;
  const { SymbolFlags: Flags } = compiler.ts;
  const symbols = files.flatMap((file) => {
    // What a file passes on from a package is not the project's.
    const isOwn = ({ valueDeclaration: node }: ts.Symbol): boolean =>
      node !== undefined && (node.getSourceFile() === file || !packageOf(node.getSourceFile().fileName));
    return [
      ...exports
        .ofFile(file)
        .map(({ symbol }) => symbol)
        .filter(isOwn),
      ...declaredSymbols(compiler, file.statements),
    ];
  });
  const behind = (symbol: ts.Symbol): ts.Symbol => {
    const type = symbol.flags & Flags.Variable ? compiler.checker.getTypeOfSymbol(symbol) : undefined;
    return type?.getConstructSignatures().length && type.getSymbol()?.valueDeclaration
      ? (type.getSymbol() as ts.Symbol)
      : symbol;
  };
  const entries = [...new Set(symbols.map(behind))].map((symbol): Entry => ({ symbol, home: exports.homeOf(symbol) }));

  const candidates: Candidate[] = [];
  const equalities: [Candidate, ts.Type][] = [];
  const hashes: [DeclaredFunction, FunctionForm][] = [];
  for (const { symbol, home } of [
    ...entries,
    ...entries.filter((one) => one.symbol.flags & Flags.Class).flatMap((one) => staticsOf(classes, one)),
  ]) {
    const name = home.name.split('.').at(-1) as string;
    const declared = symbol.flags & Flags.Class ? classes.ofValue(symbol) : undefined;
    if (declared) {
      const candidate: Candidate = {
        kind: 'class',
        declared,
        home,
        hashes: [],
        isSubject: hasEquality(classes, declared),
      };
      candidates.push(candidate);
      if (candidate.isSubject) equalities.push([candidate, classes.symbolsOf(declared).instance]);
      continue;
    }
    const shape =
      saysEqual(name) || saysOrder(name) || saysHash(name) || named.has(home.name)
        ? shapeOfFunction(classes, symbol)
        : undefined;
    if (shape === undefined) continue;
    const read = readFunction(classes, symbol, home, shape);
    if (shape.form === 'hash') {
      if (saysHash(name) && home.exportedAs) hashes.push([read, shape]);
      continue;
    }
    const isSubject = shape.form === 'equality' ? saysEqual(name) : saysOrder(name);
    const candidate: Candidate = { kind: shape.form, declared: read, home, hashes: [], isSubject };
    candidates.push(candidate);
    if (shape.form === 'equality' && home.exportedAs) equalities.push([candidate, shape.type]);
  }
  pairHashes(classes, hashes, equalities);
  return candidates;
}
