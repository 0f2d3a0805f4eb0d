// Functions of two values of one type, which may compare or order them, and those of one, which may hash it.
import type { ts } from 'ts-morph';
import { ANY_PRESENT, type DeclaredFunction, type Home } from '../../subject/declared.js';
import type { Classes } from './classes.js';
import { cluesOf } from './clues.js';
import type { Compiler } from './compiler.js';
import { resultsOf } from './functions-in.js';
import { isCode, lastName, once, signaturesOf, withoutWrapping } from './symbols.js';

/** What a function's signature lets it be. */
export interface FunctionForm {
  readonly form: 'equality' | 'order' | 'hash';
  readonly type: ts.Type;
  readonly call: ts.Signature;
}

/** Whether a function whose result is `any` shows that it gives a number. */
function countsInItsAnswers(compiler: Compiler, code: ts.Node | undefined): boolean {
  const { ts } = compiler;
  const isNumber = (wrapped: ts.Node): boolean => {
    const node = withoutWrapping(compiler, wrapped);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].some(isNumber);
    if (ts.isCallExpression(node))
      return /^(?:localeCompare|compareTo|sign)$/.test(lastName(compiler, node.expression));
    if (!ts.isBinaryExpression(node)) return /^-?\d+$/.test(node.getText());
    const operator = node.operatorToken.getText();
    return /^[-*]$/.test(operator) || (/^(?:\|\||\?\?)$/.test(operator) && [node.left, node.right].some(isNumber));
  };
  return isCode(compiler, code) && resultsOf(compiler, code).some(isNumber);
}

function shapeOfCall({ compiler }: Classes, call: ts.Signature): FunctionForm | undefined {
  const { ts, checker } = compiler;
  const { TypeFlags: Flags } = ts;
  const isOptional = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    node !== undefined && ts.isParameter(node) && checker.isOptionalParameter(node);
  const [first, second] = call.parameters.map((parameter) => checker.getTypeOfSymbol(parameter));
  const result = call.getReturnType();
  const parts = result.isUnion() ? result.types : [result];
  const gives = (flags: ts.TypeFlags, besides = 0): boolean =>
    parts.some((part) => part.flags & flags) && parts.every((part) => part.flags & (flags | besides));
  const takes = (count: number): boolean =>
    call.parameters.length >= count && call.parameters.slice(count).every(isOptional);
  if (first === undefined) return undefined;

  const bound = (type: ts.Type): ts.Type =>
    type.isTypeParameter() ? (checker.getBaseConstraintOfType(type) ?? checker.getAnyType()) : type;
  const fits = (a: ts.Type, b: ts.Type): boolean =>
    checker.isTypeAssignableTo(checker.getNonNullableType(bound(a)), bound(b));
  const isOpen = (type: ts.Type): boolean => (bound(type).flags & (Flags.Any | Flags.Unknown)) !== 0;
  if (
    second &&
    takes(2) &&
    (first === second || (fits(first, second) && fits(second, first) && isOpen(first) === isOpen(second)))
  ) {
    // Each value stands on both sides, so it must fit the narrower.
    const type =
      checker.isTypeAssignableTo(first, second) || !checker.isTypeAssignableTo(second, first) ? first : second;
    if (result.flags & Flags.Any && countsInItsAnswers(compiler, call.declaration))
      return { form: 'order', type, call };
    if (gives(Flags.BooleanLike | Flags.Any, Flags.Undefined | Flags.Null | Flags.StringLiteral | Flags.NumberLiteral))
      return { form: 'equality', type, call };
    if (gives(Flags.NumberLike, Flags.Undefined)) return { form: 'order', type, call };
  }
  return takes(1) && gives(Flags.NumberLike | Flags.StringLike | Flags.BigIntLike)
    ? { form: 'hash', type: first, call }
    : undefined;
}

export function shapeOfFunction(classes: Classes, symbol: ts.Symbol): FunctionForm | undefined {
  return signaturesOf(classes.compiler, symbol)
    .map((call) => shapeOfCall(classes, call))
    .find(Boolean);
}

/** The names in a type as it is written, and as the compiler prints it. */
function typeNamesOf({ compiler }: Classes, { type, call }: FunctionForm): string[] {
  const written = (call.parameters[0]?.valueDeclaration as ts.ParameterDeclaration | undefined)?.type?.getText() ?? '';
  const bound = compiler.checker.getBaseConstraintOfType(type) ?? type;
  const names = `${written} ${compiler.checker.typeToString(bound)}`.match(/\b[A-Z]\w*/g) ?? [];
  return [...new Set(names)].filter((name) => !/^(?:Readonly\w*|Partial|Pick|Omit|Record)$/.test(name));
}

/** The words by which a function shows that it means to take values of every kind. */
const TAKES_EVERY_KIND = /\b(?:typeof|instanceof|isArray|stringify|Object\.(?:keys|entries|is))\b|[a-z]Equals?\(/;

/** A type that does not resolve passes for `any`, but allows only what the author had in mind. */
function isUntyped({ compiler }: Classes, { form, type, call }: FunctionForm, roots: readonly ts.Node[]): boolean {
  const { ts, checker } = compiler;
  const isUnresolved = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.Any) !== 0 && part !== checker.getAnyType();
  const whole = checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
  if ([type, whole, whole.getNumberIndexType() ?? whole].some(isUnresolved)) return true;
  if (!(type.flags & ts.TypeFlags.Any)) return false;
  const body = (call.declaration as Partial<ts.FunctionLikeDeclaration> | undefined)?.body ?? roots[0];
  return form === 'order' || !TAKES_EVERY_KIND.test(body?.getText() ?? '');
}

export function readFunction(classes: Classes, symbol: ts.Symbol, home: Home, shape: FunctionForm): DeclaredFunction {
  const { compiler, reader, effects } = classes;
  const { TypeFlags: Flags } = compiler.ts;
  const read = reader.read(shape.type);
  const result = shape.call.getReturnType();
  const name = shape.call.parameters[0]?.name ?? '';
  const roots = effects.codeOf(symbol);
  return {
    home,
    // An equality of any type at all takes anything. An order takes values of one type at a time.
    takes: read.kind === 'generic' && read.bound.kind === 'unknown' && shape.form !== 'order' ? ANY_PRESENT : read,
    typeNames: typeNamesOf(classes, shape),
    parameterName: name.startsWith('__') ? 'value' : name,
    isLoose: shape.form === 'equality' && !(result.flags & (Flags.Boolean | Flags.BooleanLiteral)),
    isUntyped: isUntyped(classes, shape, roots),
    effect: once(() => (roots.length > 0 ? effects.of(roots.map((root) => ({ root }))) : undefined)),
    clues: once(() => cluesOf(compiler, symbol)),
  };
}
