import type { ts } from 'ts-morph';
import type { DeclaredClass, DeclaredEquality } from '../../subject/declared.js';
import type { Effect } from '../../subject/effect.js';
import { EQUALITY_NAMES, HONOURED_NAMES, ORDER_NAMES, saysEqual, wordsBeyond } from '../../subject/method-names.js';
import type { ClassIndex, ClassSource } from './class-index.js';
import { cluesOf } from './clues.js';
import { makersOf } from './read-makers.js';
import { stepsOf } from './read-steps.js';
import { once, publicMembersOf, signaturesOf } from './symbols.js';

/** A method of such a name may also be a query builder's, or compare values of another type. */
function equalityOf(classes: ClassIndex, { instance, symbol }: ClassSource): DeclaredEquality | undefined {
  const { compiler, reader, effects } = classes;
  const { checker, ts } = compiler;
  const { TypeFlags: Flags } = ts;
  const callsOf = (key: string): readonly ts.Signature[] => signaturesOf(compiler, instance.getProperty(key));
  const takesOne = (call: ts.Signature): boolean =>
    call.parameters.filter(
      ({ valueDeclaration: node }) => !node || !ts.isParameter(node) || !checker.isOptionalParameter(node),
    ).length <= 1;
  const gives = (call: ts.Signature, flags: ts.TypeFlags): boolean => (call.getReturnType().flags & flags) !== 0;
  const parameterOf = ({ parameters: [first] }: ts.Signature): ts.Type | undefined =>
    first && checker.getTypeOfSymbol(first);
  const takesItself = (call: ts.Signature): boolean => {
    const type = parameterOf(call);
    return (
      type !== undefined &&
      takesOne(call) &&
      checker.isTypeAssignableTo(
        instance,
        checker.getBaseConstraintOfType(type) ?? (type.isTypeParameter() ? instance : type),
      )
    );
  };
  const effectOf = (key: string): Effect | undefined => {
    const roots = effects.codeOf(instance.getProperty(key));
    return roots.length > 0 ? effects.of(roots.map((root) => ({ root, self: instance }))) : undefined;
  };
  const equality = (kind: DeclaredEquality['kind'], key: string): DeclaredEquality => {
    const types = callsOf(key).flatMap((call) => parameterOf(call) ?? []);
    // A `Self` is the class, whatever its bound lets in.
    const named = types.flatMap((type) => {
      const owner = type.isTypeParameter() ? symbol : checker.getNonNullableType(type).getSymbol();
      return (owner && owner.flags & ts.SymbolFlags.Class && classes.ofValue(owner)) || [];
    });
    const branches = types.filter((type) => !type.isTypeParameter()).map((type) => reader.read(type));
    return {
      ...{ kind, key, furtherKeys: wider.filter((other) => other !== key && effectOf(other)?.grade === 'inert') },
      callsSuper: effects.codeOf(instance.getProperty(key)).some((code) => code.getText().includes(`super.${key}(`)),
      accepts: { kind: 'union', branches },
      acceptsOnly: named.length > 0 && named.length === types.length ? named : undefined,
    };
  };

  const takesAnother = (call: ts.Signature): boolean => {
    const type = parameterOf(call);
    const isLacked = ({ name, flags }: ts.Symbol): boolean =>
      !(flags & ts.SymbolFlags.Optional) && !instance.getProperty(name);
    return (
      type !== undefined && !takesItself(call) && !checker.isArrayType(type) && type.getProperties().some(isLacked)
    );
  };
  const present = EQUALITY_NAMES.filter((key) => callsOf(key).length > 0);
  const usual = present.find((key) => HONOURED_NAMES.includes(key) || !callsOf(key).every(takesAnother));
  const isEquality = (call: ts.Signature): boolean =>
    takesOne(call) && !gives(call, Flags.Object | Flags.Void | Flags.TypeParameter | Flags.StringLike);
  const wider = publicMembersOf(compiler, instance)
    .map(({ name }) => name)
    .filter((key) => saysEqual(key) && callsOf(key).some((call) => gives(call, Flags.BooleanLike) && takesItself(call)))
    .toSorted((a, b) => wordsBeyond(a, symbol.name).length - wordsBeyond(b, symbol.name).length);
  if (usual) return equality(callsOf(usual).some(isEquality) ? 'method' : 'something-else', usual);
  if (wider[0]) return equality('wider', wider[0]);
  const order = ORDER_NAMES.find((key) =>
    callsOf(key).some(
      (call) => gives(call, Flags.NumberLike | Flags.Union) && !gives(call, Flags.BooleanLike) && takesItself(call),
    ),
  );
  if (order) return equality('order', order);
  return present[0] === undefined ? undefined : equality('something-else', present[0]);
}

/** The costly parts are read at first need. */
export function readClass(classes: ClassIndex, source: ClassSource): DeclaredClass {
  const { compiler } = classes;
  const { symbol, instance, isAbstract } = source;
  const isComputed = ({ name, declarations }: ts.Symbol, word: RegExp): boolean =>
    name.startsWith('__@') && word.test(declarations?.[0]?.getText().split('(')[0] ?? '');
  const isHashKey = (member: ts.Symbol): boolean => member.name === 'hashCode' || isComputed(member, /hash/i);
  const isEqualityKey = (member: ts.Symbol): boolean => isComputed(member, /equal/i);
  const home = classes.exports.homeOf(symbol);
  const equality = once(() => equalityOf(classes, source));
  return {
    name: home.name.split('.').at(-1) as string,
    home,
    isAbstract,
    get hasHash() {
      return instance.getProperties().some(isHashKey);
    },
    get equality() {
      return equality();
    },
    effect: once(() => {
      const isAsked = (member: ts.Symbol): boolean =>
        [equality()?.key, ...EQUALITY_NAMES, ...ORDER_NAMES].includes(member.name) ||
        isHashKey(member) ||
        isEqualityKey(member);
      const roots = instance
        .getProperties()
        .filter(isAsked)
        .flatMap((member) => classes.effects.codeOf(member));
      return roots.length > 0 ? classes.effects.of(roots.map((root) => ({ root, self: instance }))) : undefined;
    }),
    base: once(() => {
      const base = instance.getBaseTypes()?.[0]?.getSymbol();
      return base && base.flags & compiler.ts.SymbolFlags.Class ? classes.ofValue(base) : undefined;
    }),
    ownerOf(key) {
      const member =
        instance.getProperty(key) ?? instance.getProperties().find(({ name }) => name.replace(/^[#_]/, '') === key);
      const holder = compiler.ts.findAncestor(member?.valueDeclaration, compiler.ts.isClassLike);
      const owner = holder && compiler.checker.getTypeAtLocation(holder).getSymbol();
      return owner && classes.ofValue(owner);
    },
    makers: once(() => makersOf(classes, source)),
    steps: once(() => stepsOf(classes, source)),
    clues: once(() => cluesOf(compiler, symbol)),
  };
}
