// The compiler's types as the verifier's plain data.
import type { ts } from 'ts-morph';
import {
  BUILT_IN_NAMES,
  LIST_NAMES,
  UNKNOWN,
  type DeclaredClass,
  type DeclaredType,
  type Member,
  type Signature,
} from '../../subject/declared.js';
import type { Compiler } from './compiler.js';
import { isStandard, once } from './symbols.js';

/** Ends the reading of a generic type that grows at each level. */
const MAX_DEPTH = 10;
const UNDEFINED: DeclaredType = { kind: 'literal', value: undefined };
/** The types of the standard library that are met by another. */
const STAND_INS: Readonly<Record<string, string>> = {
  ReadonlyArray: 'Array',
  Iterable: 'Array',
  ArrayLike: 'Array',
  ReadonlySet: 'Set',
  ReadonlyMap: 'Map',
  ArrayBufferView: 'Uint8Array',
};

function union(...branches: DeclaredType[]): DeclaredType {
  return { kind: 'union', branches };
}

export class TypeReader {
  readonly #ts: Compiler['ts'];
  readonly #checker: ts.TypeChecker;
  readonly #implementersOf: (type: ts.Type) => DeclaredClass[];
  readonly #known = new Map<ts.Type, DeclaredType>();
  #depth = 0;

  constructor({ ts, checker }: Compiler, implementersOf: (type: ts.Type) => DeclaredClass[]) {
    this.#ts = ts;
    this.#checker = checker;
    this.#implementersOf = implementersOf;
  }

  /** A recursive type comes out as a cyclic object. */
  read(type: ts.Type): DeclaredType {
    const known = this.#known.get(type);
    if (known || this.#depth >= MAX_DEPTH) return known ?? { kind: 'never' };
    const result = { kind: 'never' } as const;
    this.#known.set(type, result);
    this.#depth++;
    Object.assign(result, this.#primitive(type) ?? this.#composite(type));
    this.#depth--;
    return result;
  }

  signature(signature: ts.Signature): Signature {
    const parameters: Member[] = [];
    for (const symbol of signature.parameters) {
      const declaration = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
      const type = this.read(this.#checker.getTypeOfSymbol(symbol));
      const name = symbol.name.startsWith('__') ? 'options' : symbol.name;
      if (declaration?.dotDotDotToken) {
        const list = type.kind === 'generic' ? type.bound : type;
        if (list.kind === 'tuple') return { parameters: [...parameters, ...list.parameters], rest: list.rest };
        return { parameters, rest: { name, type: list.kind === 'list' ? list.element : UNKNOWN, isOptional: true } };
      }
      const isOptional = declaration !== undefined && this.#checker.isOptionalParameter(declaration);
      parameters.push({
        name,
        type: isOptional || declaration?.initializer ? union(type, UNDEFINED) : type,
        isOptional,
      });
    }
    return { parameters };
  }

  #primitive(type: ts.Type): DeclaredType | undefined {
    const { TypeFlags: Flags } = this.#ts;
    const is = (flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0;
    const literal = (value: unknown): DeclaredType => ({ kind: 'literal', value });
    if (type.isStringLiteral() || type.isNumberLiteral()) return literal(type.value);
    if (is(Flags.BigIntLiteral)) return literal(BigInt(this.#checker.typeToString(type).slice(0, -1)));
    if (is(Flags.BooleanLiteral)) return literal(this.#checker.typeToString(type) === 'true');
    if (is(Flags.Null | Flags.Undefined | Flags.Void)) return literal(is(Flags.Null) ? null : undefined);
    if (is(Flags.TemplateLiteral)) return { kind: 'string', pattern: this.#pattern(type as ts.TemplateLiteralType) };
    if (is(Flags.StringMapping)) return { kind: 'string', brand: type.symbol.name };
    if (is(Flags.String | Flags.Number | Flags.BigInt))
      return { kind: is(Flags.String) ? 'string' : is(Flags.Number) ? 'number' : 'bigint' };
    if (is(Flags.ESSymbol | Flags.NonPrimitive | Flags.Never))
      return { kind: is(Flags.Never) ? 'never' : is(Flags.ESSymbol) ? 'symbol' : 'object' };
    if (!is(Flags.Any | Flags.Unknown)) return undefined;
    // A name that cannot be resolved passes for `any`, and must not be taken to allow anything.
    const name = type.aliasSymbol?.name;
    return name === undefined ? UNKNOWN : (this.#builtIn(name, []) ?? this.#opaque(name));
  }

  #pattern({ texts, types }: ts.TemplateLiteralType): string {
    const { TypeFlags: Flags } = this.#ts;
    const holes = types.map(({ flags }) => (flags & (Flags.Number | Flags.BigInt) ? String.raw`-?\d+` : '.*'));
    return `^${texts.map((text, index) => text.replace(/[^\w\s]/g, '\\$&') + (holes[index] ?? '')).join('')}$`;
  }

  #opaque(name: string): DeclaredType {
    return { kind: 'instance', name, classes: () => [], typeArguments: new Map() };
  }

  #composite(type: ts.Type): DeclaredType {
    const { TypeFlags: Flags } = this.#ts;
    const checker = this.#checker;
    if (type.isUnion()) return union(...type.types.map((branch) => this.read(branch)));
    if (type.flags & Flags.Enum) return { kind: 'number', brand: type.symbol.name };
    if (type.flags & Flags.Instantiable) {
      const bound = checker.getBaseConstraintOfType(type);
      return {
        kind: 'generic',
        name: type.getSymbol()?.name ?? '',
        bound: bound && bound !== type ? this.read(bound) : UNKNOWN,
      };
    }
    if (type.isIntersection()) {
      const parts = type.types.map((part) => this.read(part));
      const primitive = parts.find(({ kind }) => ['string', 'number', 'bigint', 'literal'].includes(kind));
      // `string & {}` only keeps an editor's suggestions, and brands nothing.
      const isBranded = type.types.some((part) => part.flags & Flags.Object && part.getProperties().length > 0);
      if (primitive) return { ...primitive, ...(isBranded && { brand: type.aliasSymbol?.name ?? '' }) };
      const whole = parts.find(({ kind }) => ['instance', 'list', 'tuple', 'built-in', 'generic'].includes(kind));
      if (whole) return union(whole);
    }
    if (checker.isTupleType(type)) return this.#tuple(type as ts.TupleTypeReference);
    const symbol = type.getSymbol();
    const builtIn = symbol?.declarations?.some(isStandard) && this.#builtIn(symbol.name, this.#argumentsOf(type));
    if (builtIn) return builtIn;
    const [call] = type.getCallSignatures();
    if (call === undefined) return this.#object(type);
    return { kind: 'function', arity: call.parameters.length, returns: once(() => this.read(call.getReturnType())) };
  }

  #argumentsOf(type: ts.Type): readonly ts.Type[] {
    const isReference = ((type as ts.ObjectType).objectFlags & this.#ts.ObjectFlags.Reference) !== 0;
    return isReference ? this.#checker.getTypeArguments(type as ts.TypeReference) : [];
  }

  #builtIn(declared: string, [first, second]: readonly ts.Type[]): DeclaredType | undefined {
    const name = Object.hasOwn(STAND_INS, declared) ? (STAND_INS[declared] as string) : declared;
    if (name === 'Function') return { kind: 'function', arity: 0, returns: () => UNDEFINED };
    if (name === 'Object') return union({ kind: 'string' }, { kind: 'number' }, { kind: 'object' });
    if (name === 'String' || name === 'Number') return { kind: name === 'String' ? 'string' : 'number' };
    const builtIn = BUILT_IN_NAMES.find((known) => known === name);
    if (builtIn) return { kind: 'built-in', name: builtIn };
    if (!LIST_NAMES.includes(name)) return undefined;
    if (!['Array', 'Set', 'Map'].includes(name))
      return { kind: 'list', name, element: { kind: name.startsWith('Big') ? 'bigint' : 'number' } };
    const member = (name: string, type: ts.Type | undefined): Member => ({
      name,
      type: type ? this.read(type) : UNKNOWN,
      isOptional: false,
    });
    const element: DeclaredType =
      name === 'Map'
        ? { kind: 'tuple', parameters: [member('key', first), member('', second)] }
        : member('', first).type;
    return { kind: 'list', name, element, isIterable: declared === 'Iterable' || declared === 'ArrayLike' };
  }

  #tuple(type: ts.TupleTypeReference): DeclaredType {
    const { ElementFlags: Flags } = this.#ts;
    const { elementFlags, labeledElementDeclarations: labels } = type.target;
    const types = this.#argumentsOf(type);
    const members = elementFlags.map((flags, index): Member => ({
      name: labels?.[index]?.name.getText() ?? '',
      type: this.read(types[index] as ts.Type),
      isOptional: !(flags & Flags.Required),
    }));
    const restAt = elementFlags.findIndex((flags) => flags & Flags.Variable);
    // Of `[...a[], b]`, only the shortest form is made.
    const parameters = members.filter((_, index) => index !== restAt);
    return { kind: 'tuple', parameters, rest: restAt === members.length - 1 ? members[restAt] : undefined };
  }

  #object(type: ts.Type): DeclaredType {
    const { SymbolFlags: Flags, IndexKind } = this.#ts;
    const checker = this.#checker;
    const properties = type.getProperties().filter(({ escapedName }) => !String(escapedName).startsWith('__@'));
    const isMethod = ({ flags, declarations = [] }: ts.Symbol): boolean =>
      !(flags & Flags.Optional) &&
      declarations.some((node) => this.#ts.isMethodSignature(node) || this.#ts.isMethodDeclaration(node));
    const fields = (): Member[] =>
      properties.map((symbol) => {
        const read = once(() => this.read(checker.getTypeOfSymbol(symbol)));
        return {
          name: symbol.name,
          // Few of a large record's fields may be built.
          get type() {
            return read();
          },
          isOptional: (symbol.flags & Flags.Optional) !== 0,
        };
      });

    if ((type.getSymbol()?.flags ?? 0) & Flags.Class || type.getProperties().some(isMethod)) {
      const parameters = (type as Partial<ts.TypeReference>).target?.typeParameters ?? [];
      const types = this.#argumentsOf(type);
      const typeArguments = new Map(
        parameters.map(({ symbol }, index) => [symbol.name, this.read(types[index] as ts.Type)]),
      );
      return {
        kind: 'instance',
        name: checker.typeToString(type),
        classes: once(() => this.#implementersOf(type)),
        typeArguments,
      };
    }
    // A type that is nothing but a brand stands for a value that is cast to it.
    if (properties.length === 1 && /^_+(?:brand|opaque|tag|type)/i.test(properties[0]?.name ?? ''))
      return this.#opaque(checker.typeToString(type));
    const values = checker.getIndexTypeOfType(type, IndexKind.String);
    if (properties.length === 0 && values === undefined) return this.#builtIn('Object', []) as DeclaredType;
    return { kind: 'record', fields: once(fields), values: values && this.read(values) };
  }
}
