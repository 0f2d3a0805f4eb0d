// What a file exports, also inside namespaces and objects, and so where a declaration is at run time.
import { basename, dirname } from 'node:path';
import type { ts } from 'ts-morph';
import type { Home } from '../../subject/declared.js';
import { packageOf } from './packages.js';
import type { Compiler } from './compiler.js';
import { resolved, withoutWrapping } from './symbols.js';

export interface Exported {
  /** The keys that lead to it from the module. */
  readonly keys: readonly string[];
  /** The class or the function itself, behind any alias. */
  readonly symbol: ts.Symbol;
}

const MAX_DEPTH = 3;

/** A default export without a name goes by its file's, or by its folder's. */
export function nameOfFile(path: string): string {
  const stem = basename(path).replace(/\..*/, '');
  return (stem === 'index' ? basename(dirname(path)) : stem).replace(/[^\w$]+(.?)/g, (_, next: string) =>
    next.toUpperCase(),
  );
}

function isPlainData({ ts }: Compiler, value: ts.Node): boolean {
  const tests = [
    ts.isLiteralExpression,
    ts.isTemplateExpression,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
  ];
  return tests.some((test) => test(value));
}

export class Exports {
  readonly #compiler: Compiler;
  readonly #ofModules = new Map<ts.Symbol, Exported[]>();
  readonly #homes = new Map<ts.Symbol, Home>();
  readonly #symbols = new Map<Home, ts.Symbol>();

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
  }

  ofFile(file: ts.SourceFile): readonly Exported[] {
    const { ts, checker } = this.#compiler;
    // A declaration file may hold nothing but `declare module 'name' { … }`.
    const ambient = file.statements.filter(ts.isModuleDeclaration).find(({ name }) => ts.isStringLiteral(name));
    const module = checker.getSymbolAtLocation(file) ?? (ambient && checker.getSymbolAtLocation(ambient.name));
    if (module === undefined) return [];
    if (!this.#ofModules.has(module)) {
      const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
      const named = checker.getExportsOfModule(module).flatMap((symbol) => this.#under([symbol.name], symbol));
      const all = [...named, ...(whole ? this.#under(['default'], whole) : [])];
      // The plainest name comes first.
      const rankOf = ({ keys }: Exported): number => 2 * keys.length + Number(keys[0] === 'default');
      this.#ofModules.set(
        module,
        all.toSorted((a, b) => rankOf(a) - rankOf(b)),
      );
    }
    return this.#ofModules.get(module) as Exported[];
  }

  homeOf(symbol: ts.Symbol): Home {
    const home = this.#homes.get(symbol) ?? this.#findHome(symbol);
    this.#homes.set(symbol, home);
    this.#symbols.set(home, symbol);
    return home;
  }

  symbolAt(home: Home): ts.Symbol | undefined {
    return this.#symbols.get(home);
  }

  #findHome(symbol: ts.Symbol): Home {
    const { ts } = this.#compiler;
    const declaration = (symbol.valueDeclaration ?? symbol.declarations?.[0]) as ts.Declaration;
    const file = declaration.getSourceFile();
    const own = ts.getNameOfDeclaration(declaration)?.getText() ?? symbol.name;
    const namespaces = (node: ts.Node): string[] =>
      ts.isSourceFile(node)
        ? []
        : [
            ...namespaces(node.parent),
            ...(ts.isModuleDeclaration(node) && ts.isIdentifier(node.name) ? [node.name.text] : []),
          ];
    const keys = this.ofFile(file).find((one) => one.symbol === symbol)?.keys;
    const exported = keys?.filter((key) => key !== 'default').join('.');
    const name =
      exported ||
      (keys
        ? own === 'default'
          ? nameOfFile(file.fileName)
          : own
        : [...namespaces(declaration.parent ?? declaration), own].join('.'));
    // A package's classes come from its entry.
    return {
      file: file.fileName,
      name,
      exportedAs: packageOf(file.fileName) && keys?.[0] !== 'default' ? [own] : keys,
    };
  }

  #under(keys: readonly string[], alias: ts.Symbol): Exported[] {
    const { ts, checker } = this.#compiler;
    const own = resolved(this.#compiler, alias);
    if (!(own.flags & ts.SymbolFlags.Value) || own.flags & ts.SymbolFlags.Enum || keys.at(-1) === 'prototype')
      return [];
    // `const Cash = Money` and `{ Money }` are that class.
    const behind = own.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function) ? own : this.#codeBehind(own);
    const isNamed =
      behind && behind.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function) && !behind.name.startsWith('__');
    const isSame = isNamed && behind.valueDeclaration?.getSourceFile() === own.valueDeclaration?.getSourceFile();
    const symbol = isSame || (behind && behind.flags & ts.SymbolFlags.Class) ? behind : own;
    const inner = own.flags & ts.SymbolFlags.ValueModule ? checker.getExportsOfModule(own) : this.#membersOfObject(own);
    const members =
      keys.length < MAX_DEPTH
        ? inner.filter(({ flags }) => !(own.flags & ts.SymbolFlags.Class && flags & ts.SymbolFlags.ClassMember))
        : [];
    return [{ keys, symbol }, ...members.flatMap((member) => this.#under([...keys, member.name], member))];
  }

  /** To work out the type of a value is most of a type check, so that is asked only if the value could be a class. */
  #codeBehind(own: ts.Symbol): ts.Symbol | undefined {
    const { ts, checker } = this.#compiler;
    const value = this.#writtenValueOf(own);
    const isComputed = value && (ts.isCallExpression(value) || ts.isNewExpression(value));
    const isClassName = /^(?:default$|export=|_*[A-Z](?:.*[a-z]|[A-Z]{0,3}$))/.test(own.name);
    if (value && (isPlainData(this.#compiler, value) || (isComputed && !isClassName))) return undefined;
    const type = checker.getTypeOfSymbol(own);
    return type.getCallSignatures().length + type.getConstructSignatures().length > 0 ? type.getSymbol() : undefined;
  }

  /** Without the assertions and the `Object.freeze` around it. */
  #writtenValueOf({ valueDeclaration }: ts.Symbol): ts.Node | undefined {
    const written = valueDeclaration as { initializer?: ts.Node; expression?: ts.Node } | undefined;
    const unwrapped = (wrapped: ts.Node | undefined): ts.Node | undefined => {
      const node = wrapped && withoutWrapping(this.#compiler, wrapped);
      const isFrozen =
        node && this.#compiler.ts.isCallExpression(node) && node.expression.getText() === 'Object.freeze';
      return isFrozen ? unwrapped(node.arguments[0]) : node;
    };
    return unwrapped(written?.initializer ?? written?.expression);
  }

  /** The members of an object that is written out in the source. */
  #membersOfObject(own: ts.Symbol): ts.Symbol[] {
    const { ts, checker } = this.#compiler;
    const node = this.#writtenValueOf(own);
    if (!node || !ts.isObjectLiteralExpression(node)) return [];
    const members = node.properties.flatMap((one) =>
      ts.isSpreadAssignment(one)
        ? checker.getTypeAtLocation(one.expression).getProperties()
        : (checker.getSymbolAtLocation(one.name) ?? []),
    );
    // A later member replaces an earlier one of its name.
    return [...new Map(members.map((member) => [member.name, member])).values()];
  }
}
