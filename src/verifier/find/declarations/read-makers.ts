// Every public way to an instance of a class: its constructors, factories, constants and builders.
import type { ts } from 'ts-morph';
import type { DeclaredMaker } from '../../subject/declared.js';
import { VALUE_KEY } from '../../subject/method-names.js';
import { isBuilder, type ClassIndex, type ClassSource } from './class-index.js';
import { isPublic, once, publicMembersOf, signaturesOf } from './symbols.js';

type Test = (type: ts.Type) => boolean;

/** A factory may wrap its value in a Result or an Either. A list or a promise is no such wrapper. */
function unwrappingOf({ compiler }: ClassIndex, type: ts.Type, isInstance: Test): DeclaredMaker['unwrap'] {
  const isWrapper = (part: ts.Type): boolean =>
    !part.getProperty('then') &&
    !part.getProperty('length') &&
    part
      .getProperties()
      .some(({ name }) => /^(?:is)?(?:ok|succe|fail|err|left|right|some|none)|^_?(?:get|un|value|or)/i.test(name));
  const parts = (type.isUnion() ? type.types : [type])
    .filter(isWrapper)
    .flatMap((part) => publicMembersOf(compiler, part));
  const field = parts.find(
    (symbol) => VALUE_KEY.test(symbol.name) && isInstance(compiler.checker.getTypeOfSymbol(symbol)),
  );
  const method = parts.find(
    (symbol) =>
      /^_?(?:get|un|value|or|expect)/i.test(symbol.name) &&
      signaturesOf(compiler, symbol).some((call) => call.parameters.length === 0 && isInstance(call.getReturnType())),
  );
  const other = parts.find((symbol) => isInstance(compiler.checker.getTypeOfSymbol(symbol)));
  const key = (field ?? method ?? other)?.name;
  return key === undefined ? undefined : { key, isMethod: !field && method !== undefined };
}

/** The ways that one static member or exported value offers. `holder` is the class that has the member. */
function waysBy(
  classes: ClassIndex,
  code: ts.Symbol,
  holder: ts.Symbol | undefined,
  isInstance: Test,
  isOwn: boolean,
): DeclaredMaker[] {
  const { compiler, reader, effects, exports } = classes;
  const place = (): Pick<DeclaredMaker, 'home' | 'member'> => ({
    home: exports.homeOf(holder ?? code),
    ...(holder && { member: code.name }),
  });
  const effect = once(() => {
    const roots = effects.codeOf(code);
    return roots.length > 0 ? effects.of(roots.map((root) => ({ root }))) : undefined;
  });
  // A function may share its symbol with the interface that it makes.
  if (isInstance(compiler.checker.getTypeOfSymbol(code)) && signaturesOf(compiler, code).length === 0) {
    // A static getter is code like any other.
    const isSafe = !(code.flags & compiler.ts.SymbolFlags.Accessor) || (effect()?.grade ?? 'inert') === 'inert';
    return isSafe ? [{ kind: 'constant', ...place(), parameters: [], effect }] : [];
  }
  return signaturesOf(compiler, code).flatMap((call): DeclaredMaker[] => {
    // A base class's `static of<T>(this: new () => T): T` makes whichever class it is called on.
    const isDirect = isInstance(call.getReturnType()) || (isOwn && call.thisParameter !== undefined);
    const unwrap = isDirect ? undefined : unwrappingOf(classes, call.getReturnType(), isInstance);
    return isDirect || unwrap ? [{ kind: 'factory', ...place(), unwrap, effect, ...reader.signature(call) }] : [];
  });
}

/** The `build` methods of the classes that are named as this one's builders. */
function buildersOf(classes: ClassIndex, { symbol }: ClassSource, isInstance: Test): DeclaredMaker[] {
  const { compiler, reader, effects } = classes;
  const locals = [...(symbol.valueDeclaration?.getSourceFile().statements ?? [])].filter(
    compiler.ts.isClassDeclaration,
  );
  const beside = locals
    .flatMap(({ name }) => (name && compiler.checker.getSymbolAtLocation(name)) ?? [])
    .flatMap((one) => classes.ofValue(one) ?? []);
  return [...new Set([...beside.filter(isBuilder), ...classes.builders()])].flatMap((builder) => {
    const { instance } = classes.symbolsOf(builder);
    const method = instance.getProperty('build');
    const call = signaturesOf(compiler, method).find((one) => isInstance(one.getReturnType()));
    const { parameters = [] } = call ? reader.signature(call) : {};
    const first = { name: 'builder', type: reader.read(instance), isOptional: false };
    const effect = once(() =>
      effects.codeOf(method).length > 0
        ? effects.of(effects.codeOf(method).map((root) => ({ root, self: instance })))
        : undefined,
    );
    return call
      ? [
          {
            kind: 'builder',
            home: classes.exports.homeOf(symbol),
            member: 'build',
            parameters: [first, ...parameters],
            effect,
          } as const,
        ]
      : [];
  });
}

export function makersOf(classes: ClassIndex, source: ClassSource): DeclaredMaker[] {
  const { compiler, reader, effects, exports } = classes;
  const { symbol, statics, instance, isAbstract } = source;
  const isOf =
    (wanted: ts.Type): Test =>
    (type) =>
      (type.isUnion() ? type.types : [type]).some(
        (part) => part.getSymbol() !== undefined && part.getSymbol() === wanted.getSymbol(),
      );
  const isInstance = isOf(instance);
  const file = (symbol.valueDeclaration as ts.Declaration).getSourceFile();
  const effect = once(() => (file.isDeclarationFile ? undefined : effects.ofConstruction(instance)));
  const constructors = (isAbstract ? [] : statics.getConstructSignatures())
    // A subclass of Array inherits a constructor that makes holes.
    .filter(({ declaration, parameters }) => isPublic(compiler, declaration) && parameters[0]?.name !== 'arrayLength')
    .map((call): DeclaredMaker => ({
      kind: 'constructor',
      home: exports.homeOf(symbol),
      effect,
      ...reader.signature(call),
    }));

  const own = (test: Test): DeclaredMaker[] =>
    publicMembersOf(compiler, statics).flatMap((member) => waysBy(classes, member, symbol, test, !isAbstract));
  const ofItself = own(isInstance);
  // `ZoneId.of` is declared to give a ZoneId, and may give the subclass. The verifier checks what comes.
  const needsAncestors = !isAbstract && constructors.length === 0 && !ofItself.some(({ kind }) => kind === 'factory');
  const ofAncestors = needsAncestors ? (instance.getBaseTypes() ?? []).flatMap((base) => own(isOf(base))) : [];

  // A library's free functions have no source to show that they are factories.
  const beside = file.isDeclarationFile ? [] : [...exports.ofFile(file), ...classes.surface()];
  const others = [...new Set([symbol, ...beside.map((one) => one.symbol)])].flatMap((other) => {
    if (!(other.flags & compiler.ts.SymbolFlags.Class)) return waysBy(classes, other, undefined, isInstance, false);
    const isNear = other !== symbol && other.valueDeclaration?.getSourceFile() === file;
    const members = isNear ? publicMembersOf(compiler, compiler.checker.getTypeOfSymbol(other)) : [];
    // What a subclass inherits is the same factory again.
    return members
      .filter((member) => statics.getProperty(member.name) !== member)
      .flatMap((member) => waysBy(classes, member, other, isInstance, false));
  });
  return [...constructors, ...ofItself, ...ofAncestors, ...others, ...buildersOf(classes, source, isInstance)];
}
