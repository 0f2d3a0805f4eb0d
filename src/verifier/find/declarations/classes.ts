// The classes of a program, each read once, and which of them can stand for a type.
import type { ts } from 'ts-morph';
import type { DeclaredClass } from '../../subject/declared.js';
import { INERT } from '../../subject/effect.js';
import { saysEqual } from '../../subject/method-names.js';
import { Effects } from './effects.js';
import { Exports, nameOfFile, type Exported } from './exports.js';
import { effectOfPackage, packageOf } from './packages.js';
import type { Compiler } from './compiler.js';
import { readClass } from './read-class.js';
import { isBuilder, type ClassIndex, type ClassSource } from './class-index.js';
import { hasModifier, isStandard, once } from './symbols.js';
import { TypeReader } from './type-reader.js';

const MOST_HEIRS = 8;

export class Classes implements ClassIndex {
  readonly compiler: Compiler;
  readonly exports: Exports;
  readonly reader: TypeReader;
  readonly effects: Effects;
  readonly surface: () => readonly Exported[];
  readonly #trusted: readonly string[];
  readonly #known = new Map<ts.Symbol, DeclaredClass>();
  readonly #sources = new Map<DeclaredClass, ClassSource>();

  constructor(compiler: Compiler, trusted: readonly string[], module?: ts.SourceFile) {
    this.compiler = compiler;
    this.#trusted = trusted;
    this.exports = new Exports(compiler);
    this.reader = new TypeReader(compiler, (type) => this.#standingFor(type));
    this.effects = new Effects(compiler, trusted, (type) =>
      this.#heirsOf(type).map((one) => this.symbolsOf(one).instance),
    );
    this.surface = once(() => (module ? this.exports.ofFile(module) : []));
  }

  symbolsOf(declared: DeclaredClass): ClassSource {
    return this.#sources.get(declared) as ClassSource;
  }

  /** A class, or a function that stands for one, as those of Immutable.js and factories of closures do. */
  ofValue(symbol: ts.Symbol): DeclaredClass | undefined {
    const { ts, checker } = this.compiler;
    if (this.#known.has(symbol)) return this.#known.get(symbol);
    const statics = checker.getTypeOfSymbol(symbol);
    const isClass = (type: ts.Type): boolean => ((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
    const isValue = (type: ts.Type): boolean =>
      (type.flags & ts.TypeFlags.Object) !== 0 &&
      !isClass(type) &&
      type.getProperties().some(({ name }) => saysEqual(name));
    const made = [
      ...statics.getConstructSignatures(),
      ...statics.getCallSignatures().filter((call) => isValue(call.getReturnType())),
    ];
    const instance =
      symbol.flags & ts.SymbolFlags.Class ? checker.getDeclaredTypeOfSymbol(symbol) : made[0]?.getReturnType();
    if (instance === undefined) return undefined;
    const isAbstract = hasModifier(this.compiler, statics.getSymbol()?.valueDeclaration, ts.ModifierFlags.Abstract);
    const source = { symbol, statics, instance, isAbstract };
    const declared = readClass(this, source);
    this.#known.set(symbol, declared);
    this.#sources.set(declared, source);
    return declared;
  }

  readonly #all = once(() => this.#exportedFrom(/\bclass\b/));
  readonly builders = once(() => this.#exportedFrom(/Builder\b/).filter(isBuilder));

  /** The classes that the module exports, and those of the project's own files whose name or text matches. */
  #exportedFrom(pattern: RegExp): DeclaredClass[] {
    const { ts, program } = this.compiler;
    const files = program
      .getSourceFiles()
      .filter(
        (file) => !file.isDeclarationFile && (pattern.test(file.text) || pattern.test(nameOfFile(file.fileName))),
      );
    const exported = files
      .flatMap((file) => this.exports.ofFile(file))
      .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Class);
    return [...new Set([...this.surface(), ...exported].flatMap(({ symbol }) => this.ofValue(symbol) ?? []))];
  }

  /** The symbols of a type, and of all that it extends or implements. */
  #ancestorsOf(type: ts.Type, found = new Set<ts.Symbol>()): Set<ts.Symbol> {
    const symbol = type.getSymbol();
    if (symbol === undefined || found.has(symbol)) return found;
    found.add(symbol);
    for (const declaration of symbol.declarations ?? []) {
      for (const clause of (declaration as Partial<ts.ClassLikeDeclaration>).heritageClauses ?? [])
        for (const node of clause.types) this.#ancestorsOf(this.compiler.checker.getTypeAtLocation(node), found);
    }
    return found;
  }

  readonly #heirs = once(() => {
    const heirs = new Map<ts.Symbol | undefined, DeclaredClass[]>();
    for (const one of this.#all().filter(({ isAbstract }) => !isAbstract)) {
      for (const ancestor of this.#ancestorsOf(this.symbolsOf(one).instance))
        heirs.set(ancestor, [...(heirs.get(ancestor) ?? []).slice(0, MOST_HEIRS), one]);
    }
    return heirs;
  });

  #heirsOf(type: ts.Type): readonly DeclaredClass[] {
    return (type.getSymbol() && this.#heirs().get(type.getSymbol())) ?? [];
  }

  /** Its own class comes first. */
  #standingFor(type: ts.Type): DeclaredClass[] {
    const { ts, checker } = this.compiler;
    const symbol = type.getSymbol();
    const origin = packageOf(symbol?.declarations?.[0]?.getSourceFile().fileName ?? '.');
    const isClass = ((symbol?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
    // Of another package's classes, only those of a library of values are made.
    const isForeign =
      origin !== undefined &&
      isClass &&
      effectOfPackage(origin, this.#trusted) !== INERT &&
      !this.surface().some((one) => one.symbol === symbol);
    if (isForeign || symbol?.declarations?.some(isStandard)) return [];
    const own =
      symbol && symbol.flags & ts.SymbolFlags.Value && symbol.valueDeclaration ? this.ofValue(symbol) : undefined;
    const declared = [...(own && (!own.isAbstract || own.makers().length > 0) ? [own] : []), ...this.#heirsOf(type)];
    if (declared.length > 0 || own) return [...new Set(declared)];
    const names = type
      .getProperties()
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
      .map(({ name }) => name);
    const fits = ({ instance, isAbstract }: ClassSource): boolean =>
      !isAbstract && names.every((name) => instance.getProperty(name)) && checker.isTypeAssignableTo(instance, type);
    const beside = (symbol?.declarations ?? []).flatMap((node) => this.exports.ofFile(node.getSourceFile()));
    const candidates = new Set([...beside.flatMap((one) => this.ofValue(one.symbol) ?? []), ...this.#all()]);
    return [...candidates].filter((one) => fits(this.symbolsOf(one))).slice(0, MOST_HEIRS);
  }
}
