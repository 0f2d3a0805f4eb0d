// What can be done to an instance after it is made: its public methods, setters and fields, and what only reads it.
import type { ts } from 'ts-morph';
import type { DeclaredStep } from '../../subject/declared.js';
import { INERT, type Effect } from '../../subject/effect.js';
import { ORDER_NAMES, saysEqual } from '../../subject/method-names.js';
import type { ClassIndex, ClassSource } from './class-index.js';
import { hasModifier, isStandard, once, publicMembersOf, signaturesOf } from './symbols.js';

const QUERY = /^(?:(?:get|is|has|to|as)[A-Z]\w*|valueOf|size|length|key|describe|serialize|format)$/;
/** These say that they move on, or that they are no part of the value. */
const NOT_A_STEP =
  /^_|next|increment|uncommitted|^cache(?:d|$)|^(?:clear|invalidate|reset)\w*cache|^hash(?:Code)?$|^(?:dispose|destroy)$/i;

function stepsBy(classes: ClassIndex, { instance }: ClassSource, member: ts.Symbol): DeclaredStep[] {
  const { compiler, reader, effects } = classes;
  const { ts, checker } = compiler;
  const { name: key, declarations = [] } = member;
  const hasSource = declarations.some((node) => !node.getSourceFile().isDeclarationFile);
  const effectOf = (roots: readonly ts.Node[], isThisOutside = false): Effect | undefined =>
    hasSource && roots.length > 0
      ? effects.of(roots.map((root) => ({ root, self: instance, isThisOutside })))
      : undefined;
  const step = (kind: DeclaredStep['kind'], roots: readonly ts.Node[], more?: Partial<DeclaredStep>): DeclaredStep => ({
    ...{ kind, key, chains: false, parameters: [] },
    effect: once(() => effectOf(roots)),
    changes: once(() => effectOf(roots, true)?.grade !== 'inert'),
    ...more,
  });

  // Whoever gets a list that is not readonly may add to it.
  const adding = (type: ts.Type, roots: readonly ts.Node[], isMethod: boolean): DeclaredStep[] => {
    const [name, declared] = [type.getSymbol()?.name, reader.read(type)];
    if (!hasSource || declared.kind !== 'list' || (name !== 'Array' && name !== 'Set')) return [];
    const parameters = [{ name: key, type: declared.element, isOptional: false }];
    const effect = once(() => effectOf(roots) ?? INERT);
    return [
      step('method', roots, { key: name === 'Set' ? 'add' : 'push', through: { key, isMethod }, parameters, effect }),
    ];
  };

  const calls = signaturesOf(compiler, member);
  if (calls.length === 0) {
    const parameters = [{ name: key, type: reader.read(checker.getTypeOfSymbol(member)), isOptional: false }];
    const [getters, setters] = [declarations.filter(ts.isGetAccessor), declarations.filter(ts.isSetAccessor)];
    const isField =
      !(member.flags & ts.SymbolFlags.Accessor) &&
      hasSource &&
      !hasModifier(compiler, member.valueDeclaration, ts.ModifierFlags.Readonly);
    return [
      ...(getters.length > 0 ? [step('getter', getters)] : []),
      ...adding(checker.getTypeOfSymbol(member), getters, false),
      ...(setters.length > 0 &&
      setters.every((node) => !hasModifier(compiler, node, ts.ModifierFlags.NonPublicAccessibilityModifier))
        ? [step('field', setters, { parameters })]
        : []),
      ...(isField ? [step('field', [], { parameters, effect: () => INERT })] : []),
    ];
  }
  const roots = effects.codeOf(member);
  return calls.slice(0, 2).flatMap((call): DeclaredStep[] => {
    const result = call.getReturnType();
    const chains = (checker.getBaseConstraintOfType(result) ?? result).getSymbol() === instance.getSymbol();
    const isSilent = (result.flags & (ts.TypeFlags.Void | ts.TypeFlags.Undefined)) !== 0;
    if (!chains && !isSilent && call.parameters.length === 0 && QUERY.test(key))
      return [step('query', roots), ...adding(result, roots, true)];
    const method = step('method', roots, {
      chains,
      answers: !chains && !isSilent && !/^(?:set|add|put|push|append|insert)/.test(key),
      ...reader.signature(call),
    });
    return chains || (hasSource ? method.changes() : isSilent) ? [method] : [];
  });
}

/** Those that set or add something come first. */
export function stepsOf(classes: ClassIndex, source: ClassSource): DeclaredStep[] {
  const rankOf = ({ kind, key, through }: DeclaredStep): number =>
    through ? 3 : kind === 'field' || /^(?:set|with|add)/.test(key) ? 0 : kind === 'method' ? 2 : 1;
  return publicMembersOf(classes.compiler, source.instance)
    .filter(
      ({ name, declarations }) =>
        !NOT_A_STEP.test(name) && !saysEqual(name) && !ORDER_NAMES.includes(name) && !declarations?.some(isStandard),
    )
    .flatMap((member) => stepsBy(classes, source, member))
    .toSorted((a, b) => rankOf(a) - rankOf(b));
}
