// What the rewrites of `beliefs.ts` call at run time.
import type { ts } from 'ts-morph';
import type { Classes } from '../../find/declarations/classes.js';
import { functionOf, withoutWrapping } from '../../find/declarations/symbols.js';
import { stop } from '../../subject/meter.js';
import type { Snippet } from '../../obtain/lifting/snippets.js';
import { isProvidedFor } from './beliefs.js';
import { DROPPED } from './fields.js';
import { MADE, type Made } from './maker.js';
import { admits, membersOf, shapeOf } from './shapes.js';
import type { Surroundings } from './surroundings.js';

/** What the hooks know of the call that is under way, and what they tell of it. */
export interface Call {
  surroundings: Surroundings | undefined;
  isLiteralTie: boolean;
}

/** Whether a made-up record is of a type. One of a wider type may be, and then gets its members too. */
function becomes({ compiler: { checker } }: Classes, made: Made, type: ts.Type, agrees: () => boolean): boolean {
  if (made.types.some((own) => own !== checker.getAnyType() && checker.isTypeAssignableTo(own, type))) return true;
  if (!made.types.every((own) => checker.isTypeAssignableTo(type, own)) || !agrees()) return false;
  made.types.push(type);
  return true;
}

function isOfType(classes: Classes, value: unknown, type: ts.Type): boolean {
  const { checker } = classes.compiler;
  const made = typeof value === 'object' && value !== null ? MADE.get(value) : undefined;
  if (made === undefined) return admits(classes, type, value);
  const shape = shapeOf(classes, type);
  if (shape.kind === 'union') return shape.branches.some((branch) => isOfType(classes, value, branch));
  if (shape.kind !== 'record') return shape.kind === 'open';
  // What has been read must fit, as the tag of a union must.
  const fits = ([key, part]: [string, unknown]): boolean => {
    const member = membersOf(shape.type).get(key);
    return member === undefined || admits(classes, checker.getTypeOfSymbol(member), part);
  };
  if (![...made.parts].every(fits)) return false;
  if (!made.types.includes(shape.type) && membersOf(shape.type).size > 0) made.types.push(shape.type);
  return true;
}

/** The hooks for code that is lifted without its class, whatever it is held to. */
export function memberHooks({ compiler }: Classes, call: Pick<Call, 'surroundings'>, { numbered }: Snippet): object {
  return {
    privatesOf: (value: object) => (MADE.has(value) ? value : stop({ kind: 'captures' })),
    inherited(self: object, index: number): unknown {
      const code = functionOf(compiler, compiler.checker.getSymbolAtLocation(numbered[index] as ts.Node));
      if (!code || !call.surroundings) return stop({ kind: 'unreadable', what: 'super' });
      const method = (call.surroundings.evaluate(code, self) as () => unknown).bind(self);
      return compiler.ts.isGetAccessor(code) ? method() : method;
    },
  };
}

export function beliefHooks(classes: Classes, call: Call, believesLookups: boolean, { numbered }: Snippet): object {
  const { compiler } = classes;
  const { checker } = compiler;
  const unless = (isFalse: boolean, value: unknown): unknown => {
    if (isFalse && call.surroundings) throw DROPPED;
    return value;
  };
  return {
    present: (value: unknown) => unless(value === null || value === undefined, value),
    found: (value: unknown) => unless(value === undefined && believesLookups, value),
    tie: () => ((call.isLiteralTie = true), 0),
    cast(value: unknown, index: number): unknown {
      const node = numbered[index] as ts.AssertionExpression;
      const type = checker.getTypeFromTypeNode(node.type);
      if (isOfType(classes, value, type) || ((value ?? null) === null && isProvidedFor(compiler, node))) return value;
      // A cast that no value of its operand can meet only silences the compiler.
      const declared = checker.getTypeAtLocation(withoutWrapping(compiler, node));
      const parts = declared.isUnion() ? declared.types : [declared];
      const overlaps = parts.some(
        (part) => checker.isTypeAssignableTo(part, type) || checker.isTypeAssignableTo(type, part),
      );
      return unless(overlaps, value);
    },
    isInstance(value: unknown, typeOf: () => typeof Object, index: number): boolean {
      const made = Object(value) === value ? MADE.get(value as object) : undefined;
      if (made === undefined) return Object(value) === value && value instanceof typeOf();
      const node = numbered[index] as ts.Node;
      const prototype = checker.getTypeAtLocation(node).getProperty('prototype');
      const type = prototype && checker.getTypeOfSymbol(prototype);
      const agrees = (): boolean => call.surroundings?.scene.choose(`${made.place.path} is ${node.getText()}`, 2) === 1;
      if (type === undefined) return agrees();
      return (
        node.getText() === 'Object' ||
        (shapeOf(classes, type).kind === 'record' && becomes(classes, made, type, agrees))
      );
    },
  };
}
