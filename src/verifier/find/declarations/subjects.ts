// Every equality and order in some files: by its name or its methods, or by its use.
import type { ts } from 'ts-morph';
import type { DeclaredClass, DeclaredFunction, Home } from '../../subject/declared.js';
import { saysEqual, saysHash, saysOrder, wordsBeyond } from '../../subject/method-names.js';
import type { Classes } from './classes.js';
import { innerDeclarationsIn } from './inner-subjects.js';
import { effectOfPackage, packageOf } from './packages.js';
import type { Compiler } from './compiler.js';
import { readFunction, shapeOfFunction, type FunctionForm } from './read-function.js';
import { mayCompare, usesIn, type Use } from './slots.js';
import { functionOf, isCode, isPublic, lastName, parametersOf, withWrapping } from './symbols.js';

/** A class or a function that could be a subject. One whose name or methods do not say so is one only if the user does. */
export type Candidate = {
  /** The name is empty for a function that has none. */
  readonly home: Home;
  /** The class or the function as it is written, or else its declaration. */
  readonly node: ts.Node;
  readonly isSubject: boolean;
  /** Whether it is no declaration at the top of a file. One that is has the first claim to its name. */
  readonly isInner: boolean;
  /** The hash and key functions of its values. */
  readonly hashes: DeclaredFunction[];
} & (
  | { readonly kind: 'class'; readonly declared: DeclaredClass }
  | { readonly kind: 'equality' | 'order'; readonly declared: DeclaredFunction }
  | { readonly kind: 'used'; readonly declared?: undefined; readonly uses: readonly Use[] }
);

interface Entry {
  readonly symbol: ts.Symbol;
  readonly home: Home;
  readonly isInner?: boolean;
}

/** The classes and functions at the top of a file and of its namespaces. */
function declaredSymbols(compiler: Compiler, statements: readonly ts.Statement[]): ts.Symbol[] {
  const { ts, checker } = compiler;
  return statements.flatMap((node): ts.Symbol[] => {
    if (ts.isModuleDeclaration(node))
      return node.body && ts.isModuleBlock(node.body) && ts.isIdentifier(node.name)
        ? declaredSymbols(compiler, node.body.statements)
        : [];
    const holdsCode = ({ initializer }: ts.VariableDeclaration): boolean =>
      initializer !== undefined && (ts.isFunctionLike(initializer) || ts.isClassExpression(initializer));
    const declarations = ts.isVariableStatement(node)
      ? node.declarationList.declarations.filter(holdsCode)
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

function staticsOf({ compiler }: Classes, { symbol, home, isInner = false }: Entry): Entry[] {
  const own = [...(symbol.exports?.values() ?? [])].filter(
    ({ flags, name }) => flags & compiler.ts.SymbolFlags.ClassMember && name !== 'prototype',
  );
  return own.map((member) => {
    const isReached = isPublic(compiler, member.valueDeclaration) && !member.name.includes('#');
    const exportedAs = isReached && home.exportedAs ? [...home.exportedAs, member.name] : undefined;
    return { symbol: member, home: { file: home.file, name: `${home.name}.${member.name}`, exportedAs }, isInner };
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

/** The function behind a symbol, also behind another name for it. */
function nodeOf({ compiler }: Classes, symbol: ts.Symbol): ts.Node {
  const { ts, checker } = compiler;
  const declaration = symbol.valueDeclaration as ts.Declaration;
  const value = (declaration as Partial<ts.VariableDeclaration>).initializer;
  const isAlias = value ? ts.isIdentifier(value) || ts.isPropertyAccessExpression(value) : !ts.isClassLike(declaration);
  const behind = isAlias ? checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.declaration : undefined;
  return (
    functionOf(compiler, symbol) ??
    (isCode(compiler, behind) && !packageOf(behind.getSourceFile().fileName) ? behind : declaration)
  );
}

function entriesIn(classes: Classes, files: readonly ts.SourceFile[], isWanted: (name: string) => boolean): Entry[] {
  const { exports, compiler } = classes;
  const { SymbolFlags: Flags } = compiler.ts;
  const behind = (symbol: ts.Symbol): ts.Symbol => {
    const type = symbol.flags & Flags.Variable ? compiler.checker.getTypeOfSymbol(symbol) : undefined;
    return type?.getConstructSignatures().length && type.getSymbol()?.valueDeclaration
      ? (type.getSymbol() as ts.Symbol)
      : symbol;
  };
  const symbols = files.flatMap((file) => {
    // What a file passes on from a package is not the project's.
    const isOwn = ({ valueDeclaration: node }: ts.Symbol): boolean =>
      node !== undefined && (node.getSourceFile() === file || !packageOf(node.getSourceFile().fileName));
    return [
      ...exports
        .ofFile(file)
        .map(({ symbol }) => symbol)
        .filter(isOwn),
      ...declaredSymbols(compiler, file.statements).map(behind),
    ];
  });
  const outer = new Set(symbols);
  const inner = files.flatMap((file) =>
    innerDeclarationsIn(compiler, file, isWanted).map(({ symbol, name }): Entry => {
      const home =
        symbol.flags & Flags.Class ? exports.homeOf(symbol) : { file: file.fileName, name, exportedAs: undefined };
      return { symbol, home, isInner: true };
    }),
  );
  const entries = [...[...outer].map((symbol): Entry => ({ symbol, home: exports.homeOf(symbol) })), ...inner];
  return [
    ...entries,
    ...entries.filter((one) => one.symbol.flags & Flags.Class).flatMap((one) => staticsOf(classes, one)),
  ];
}

/** A hook that has no use for its parameters compares nothing, a partial match has a direction, and two indexes may point into different lists. */
function comparesPeers(compiler: Compiler, name: string, node: ts.Node, { form }: FunctionForm): boolean {
  if (!isCode(compiler, node) || /partial|subset/i.test(name)) return false;
  const names = parametersOf(node)
    .slice(0, 2)
    .map(({ name }) => name.getText());
  const isUnused = (name: string): boolean =>
    /^[\w$]+$/.test(name) &&
    !node.body
      ?.getText()
      .split(/[^\w$]+/)
      .includes(name);
  return (
    !names.every(isUnused) &&
    (form !== 'order' || mayCompare(compiler, node)) &&
    !(form === 'equality' && names.every((name) => /.(?:Index|Idx)$/.test(name)))
  );
}

function candidatesByName(classes: Classes, files: readonly ts.SourceFile[], named: ReadonlySet<string>): Candidate[] {
  const { SymbolFlags: Flags } = classes.compiler.ts;
  const ownName = (name: string): string => name.split('.').at(-1) as string;
  const isWanted = (name: string): boolean => saysEqual(ownName(name)) || saysOrder(ownName(name)) || named.has(name);
  const candidates: Candidate[] = [];
  const equalities: [Candidate, ts.Type][] = [];
  const hashes: [DeclaredFunction, FunctionForm][] = [];
  for (const { symbol, home, isInner = false } of entriesIn(classes, files, isWanted)) {
    const name = ownName(home.name);
    const declared = symbol.flags & Flags.Class ? classes.ofValue(symbol) : undefined;
    if (declared) {
      const candidate: Candidate = {
        kind: 'class',
        declared,
        ...{ home, isInner, node: symbol.valueDeclaration as ts.Node, hashes: [] },
        isSubject: hasEquality(classes, declared),
      };
      candidates.push(candidate);
      if (candidate.isSubject) equalities.push([candidate, classes.symbolsOf(declared).instance]);
      continue;
    }
    const shape = isWanted(home.name) || saysHash(name) ? shapeOfFunction(classes, symbol) : undefined;
    if (shape === undefined) continue;
    const node = nodeOf(classes, symbol);
    // A function that is exported under another name is checked under that.
    const isRepeat =
      !home.exportedAs && !named.has(home.name) && candidates.some((one) => one.node === node && one.isSubject);
    if (isRepeat || (!home.exportedAs && !named.has(home.name) && !comparesPeers(classes.compiler, name, node, shape)))
      continue;
    const read = readFunction(classes, symbol, home, shape);
    if (shape.form === 'hash') {
      if (saysHash(name) && !isInner) hashes.push([read, shape]);
      continue;
    }
    const isSubject = shape.form === 'equality' ? saysEqual(name) : saysOrder(name);
    const candidate: Candidate = { kind: shape.form, declared: read, home, node, isInner, hashes: [], isSubject };
    candidates.push(candidate);
    if (shape.form === 'equality' && !isInner && (isSubject || home.exportedAs))
      equalities.push([candidate, shape.type]);
  }
  pairHashes(classes, hashes, equalities);
  return candidates;
}

/** It may declare the parameters that it has no use for. */
function isShuffle({ body }: ts.FunctionLikeDeclaration): boolean {
  return /^[^a-z]*(?:return)?[^a-z]*Math\.random\(\)[^a-z]*$/i.test(body?.getText() ?? '');
}

/** That of its declaration. A property only names the slot that it is put in. */
function nameOfUsed(compiler: Compiler, code: ts.FunctionLikeDeclaration): string {
  const { ts } = compiler;
  const holder = code.name && !ts.isFunctionExpression(code) ? code : withWrapping(compiler, code).parent;
  const isDeclared =
    ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder) || ts.isClassLike(holder.parent);
  const name = isDeclared && (holder as ts.NamedDeclaration).name;
  const owner = ts.isClassLike(holder.parent) && holder.parent.name ? `${holder.parent.name.text}.` : '';
  return name ? owner + lastName(compiler, name) : '';
}

/**
 * `named` holds the names that the user has given, which are looked at whatever they say. A function that is found by
 * its name and by its use is held to its name, except in `memo`.
 */
export function candidatesIn(
  classes: Classes,
  files: readonly ts.SourceFile[],
  named: ReadonlySet<string>,
  isInPaths: (file: string) => boolean,
): Candidate[] {
  const { compiler } = classes;
  const all = usesIn(compiler, files);
  const memosOf = (node: ts.Node): Use[] =>
    all.get(node as ts.ArrowFunction)?.filter(({ role }) => role === 'memo') ?? [];
  const byName = candidatesByName(classes, files, named).map((one): Candidate => {
    const { home, node, isInner } = one;
    const isTaken = one.isSubject || named.has(home.name);
    return isTaken && memosOf(node).length > 0
      ? { kind: 'used', home, node, isInner, isSubject: true, hashes: [], uses: memosOf(node) }
      : one;
  });
  const taken = new Set(byName.filter(({ isSubject }) => isSubject).map(({ node }) => node));
  const byUse = [...all]
    .filter(([code]) => !taken.has(code) && isInPaths(code.getSourceFile().fileName) && !isShuffle(code))
    .map(([code, uses]): Candidate => {
      const home = { file: code.getSourceFile().fileName, name: nameOfUsed(compiler, code), exportedAs: undefined };
      return {
        kind: 'used',
        home,
        node: code,
        isInner: true,
        isSubject: true,
        hashes: [],
        uses: memosOf(code).length > 0 ? memosOf(code) : uses,
      };
    });
  return [...byName, ...byUse];
}
