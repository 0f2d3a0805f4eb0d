import type { ts } from 'ts-morph';
import type { DeclaredClass, DeclaredMaker } from '../contract/inputs/declared/declared-class.js';
import type { DeclaredType } from '../contract/inputs/declared/declared-type.js';
import { EQUALITY_NAMES } from '../contract/methods/method-names.js';
import { hasModifier, type ExportedClass } from './exported-classes.js';
import { literalsOf } from './literals.js';
import type { Compiler } from './program.js';
import type { TypeReader } from './type-reader.js';

function isPublic(compiler: Compiler, declaration: ts.Declaration | undefined): boolean {
  return !hasModifier(compiler, declaration, compiler.ts.ModifierFlags.NonPublicAccessibilityModifier);
}

function signaturesOf({ checker }: Compiler, symbol: ts.Symbol | undefined): readonly ts.Signature[] {
  return symbol ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
}

function makersOf(compiler: Compiler, reader: TypeReader, exported: ExportedClass): DeclaredMaker[] {
  const { statics, instance, signatures, isCalled, isAbstract } = exported;
  if (isAbstract) return [];
  const isInstance = (type: ts.Type): boolean =>
    type.isUnion() ? type.types.some(isInstance) : type.getSymbol() === instance.getSymbol();
  // A base class's `static of<T>(this: new () => T): T` makes whichever class it is called on.
  const makesOne = (signature: ts.Signature): boolean =>
    isInstance(signature.getReturnType()) || signature.thisParameter !== undefined;
  const members = statics
    .getProperties()
    .filter(
      ({ name, valueDeclaration }) =>
        name !== 'prototype' && !/^(?:#|__[@#])/.test(name) && isPublic(compiler, valueDeclaration),
    );
  // `ZoneId.of` is declared to give a ZoneId, and may give the subclass. The verifier checks what comes.
  const makesAncestor = (signature: ts.Signature): boolean =>
    instance.getBaseTypes()?.some((base) => base.getSymbol() === signature.getReturnType().getSymbol()) ?? false;
  // A factory may wrap its value in a Result or an Either. A list or a promise is no such wrapper.
  const unwrappingOf = (signature: ts.Signature): DeclaredMaker['unwrap'] => {
    const type = signature.getReturnType();
    const wrappers = (type.isUnion() ? type.types : [type]).filter(
      (part) => !part.getProperty('then') && !part.getProperty('length'),
    );
    const parts = wrappers
      .flatMap((part) => part.getProperties())
      .filter(({ name, valueDeclaration }) => /^\w+$/.test(name) && isPublic(compiler, valueDeclaration));
    const field = parts.find((symbol) => isInstance(compiler.checker.getTypeOfSymbol(symbol)));
    const method = parts.find(
      (symbol) =>
        /^_?(?:get|un|value|or|expect)/i.test(symbol.name) &&
        signaturesOf(compiler, symbol).some((call) => call.parameters.length === 0 && isInstance(call.getReturnType())),
    );
    return field ? { key: field.name, isMethod: false } : method && { key: method.name, isMethod: true };
  };
  const factories = (test: (signature: ts.Signature) => boolean): DeclaredMaker[] =>
    members.flatMap((symbol) =>
      signaturesOf(compiler, symbol).flatMap((signature): DeclaredMaker[] => {
        const isDirect = test(signature);
        const unwrap = isDirect ? undefined : unwrappingOf(signature);
        return isDirect || unwrap
          ? [{ kind: 'factory', member: symbol.name, unwrap, ...reader.signature(signature) }]
          : [];
      }),
    );
  const ownFactories = factories(makesOne);
  const constants = members.filter((symbol) => isInstance(compiler.checker.getTypeOfSymbol(symbol)));
  const names: DeclaredType = {
    kind: 'union',
    branches: constants.map(({ name }) => ({ kind: 'literal', value: name })),
  };
  return [
    ...signatures
      .filter(({ declaration }) => isPublic(compiler, declaration))
      .map((signature): DeclaredMaker => ({
        kind: isCalled ? 'function' : 'constructor',
        ...reader.signature(signature),
      })),
    ...(ownFactories.length > 0 ? ownFactories : factories(makesAncestor)),
    ...(constants.length > 0
      ? [{ kind: 'constant', parameters: [{ name: 'name', type: names, isOptional: false }] } as const]
      : []),
  ];
}

/** A method of such a name may also be a query builder's, or compare two other values. */
function equalityOf(
  compiler: Compiler,
  reader: TypeReader,
  instance: ts.Type,
): Pick<DeclaredClass, 'equality' | 'accepts'> {
  const { TypeFlags: Flags } = compiler.ts;
  const takesOne = (signature: ts.Signature): boolean =>
    reader.signature(signature).parameters.filter(({ isOptional }) => !isOptional).length <= 1;
  const gives = (signature: ts.Signature, flags: ts.TypeFlags): boolean =>
    (signature.getReturnType().flags & flags) !== 0;
  const isEquality = (signature: ts.Signature): boolean =>
    takesOne(signature) && !gives(signature, Flags.Object | Flags.Void | Flags.TypeParameter | Flags.StringLike);
  const [declared] = EQUALITY_NAMES.map((name) => signaturesOf(compiler, instance.getProperty(name))).filter(
    ({ length }) => length > 0,
  );
  if (declared) {
    const branches = declared.flatMap((signature) => reader.signature(signature).parameters[0]?.type ?? []);
    return {
      equality: declared.some(isEquality) ? 'method' : 'something-else',
      accepts: { kind: 'union', branches },
    };
  }
  const ordersItself = (signature: ts.Signature): boolean => {
    const [other] = signature.parameters;
    return (
      takesOne(signature) &&
      gives(signature, Flags.NumberLike | Flags.Union) &&
      other !== undefined &&
      compiler.checker.isTypeAssignableTo(instance, compiler.checker.getTypeOfSymbol(other))
    );
  };
  const hasOrder = signaturesOf(compiler, instance.getProperty('compare')).some(ordersItself);
  return { equality: hasOrder ? 'order' : 'unnamed', accepts: undefined };
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

/** The costly parts are read at first need. */
export function readClass(compiler: Compiler, reader: TypeReader, exported: ExportedClass): DeclaredClass {
  const { symbol, instance, isAbstract } = exported;
  const isHashKey = ({ name, declarations }: ts.Symbol): boolean =>
    name === 'hashCode' || (name.startsWith('__@') && /hash/i.test(declarations?.[0]?.getText().split('(')[0] ?? ''));
  const declaration = instance.getSymbol()?.declarations?.[0] as ts.NamedDeclaration | undefined;
  return {
    name: declaration?.name?.getText() ?? symbol.name,
    isAbstract,
    hasHash: instance.getProperties().some(isHashKey),
    ...equalityOf(compiler, reader, instance),
    makers: once(() => makersOf(compiler, reader, exported)),
    literals: once(() => literalsOf(compiler, symbol)),
  };
}
