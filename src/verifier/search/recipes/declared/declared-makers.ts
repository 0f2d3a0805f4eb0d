// Declared code as makers. This is where it is decided what may be called.
import { escapeText } from '../../../../errors/escape-text.js';
import { isObject } from '../../../../errors/misuse.js';
import { ownValue } from '../../../../equality/hidden-state.js';
import { prototypesOf } from '../../../../equality/shape.js';
import { partsOf } from '../../../../checkers/rules/parts.js';
import { TestReader } from '../../../../views/test-reader.js';
import type { Callable } from '../../../subject/callables.js';
import { membersNamed } from '../../../subject/clues.js';
import { INERT, isAtMost, worseOf, type Effect, type Grade } from '../../../subject/effect.js';
import { runningEffectOf } from '../../../obtain/running-effect.js';
import {
  access,
  classMaker,
  factoryMaker,
  fieldMaker,
  givenMaker,
  innerMethodMaker,
  methodMaker,
  readMaker,
} from '../maker.js';
import { isPlainRecord, type Maker } from '../recipe.js';
import { sketchOf } from '../print.js';
import { UNSTEADY_NAME } from '../undeclared.js';
import { branchesOf, type DeclaredClass, type DeclaredMaker, type DeclaredStep } from '../../../subject/declared.js';

type Members = Record<string, (...args: unknown[]) => unknown>;

export function prototypeChainOf(type: Callable): object[] {
  return prototypesOf(Object.create((ownValue(type, 'prototype') as object | undefined) ?? null) as object).slice(
    0,
    -1,
  );
}

const PLAIN_FACTORY = /^(?:of|create|from|parse|new|make)$/;

/** The way that is run whatever it does, once the user has named its class. */
export function isPlainest({ kind, member = '', home }: DeclaredMaker, declared: DeclaredClass): boolean {
  const hasConstructor = declared.makers().some((maker) => maker.kind === 'constructor');
  return home === declared.home && (kind === 'constructor' || (PLAIN_FACTORY.test(member) && !hasConstructor));
}

/** The lower, the sooner it is tried. */
export function rankOf({ kind, member = '', parameters, rest }: DeclaredMaker): number {
  const takesInstances = parameters.some(
    ({ type, isOptional }) => !isOptional && branchesOf(type).every((branch) => branch.kind === 'instance'),
  );
  if (UNSTEADY_NAME.test(member)) return 8;
  if (kind === 'constant') return 6;
  if (parameters.length === 0 && !rest) return kind === 'factory' ? 7 : 1;
  if (kind === 'constructor') return 0;
  return takesInstances ? 5 : PLAIN_FACTORY.test(member) ? 3 : 4;
}

function memberOf({ member }: DeclaredMaker, holder: Callable): unknown {
  return member === undefined ? holder : (holder as unknown as Members)[member];
}

/**
 * Why a maker is not to be called, if it is not. A constructor is run unless it plainly acts, since many count their
 * instances or draw an id. A library's own factories come without source, and may call what is out of sight.
 */
export function objectionTo(declared: DeclaredMaker, holder: Callable): Effect | undefined {
  const { kind, member, home } = declared;
  if (kind === 'constant') return undefined;
  const read = declared.effect();
  if (kind === 'builder' && read === undefined) return { grade: 'unseen', cause: 'has no source' };
  const effect = read ?? runningEffectOf(memberOf(declared, holder), holder);
  const isOfClass = member !== undefined || /(?:^|\.)[A-Z]\w*$/.test(home.name);
  const limit: Grade = kind === 'constructor' ? 'unread' : read === undefined && isOfClass ? 'unseen' : 'inert';
  return isAtMost(effect, limit) ? undefined : effect;
}

function plainMakerFor(declared: DeclaredMaker, holder: Callable): Maker {
  const { kind, member, home } = declared;
  const name = escapeText(home.name) + (member === undefined ? '' : access(member));
  if (kind === 'constructor') return classMaker(holder, name);
  if (kind === 'constant')
    return givenMaker(
      () => memberOf(declared, holder),
      () => name,
      name,
    );
  if (kind === 'factory') return factoryMaker(memberOf(declared, holder) as Callable, name, holder);
  const step = methodMaker(member as string, true, false);
  return {
    kind: 'factory',
    name,
    make: ([builder, ...args]) => step.make(args, builder),
    write: ([builder = '', ...args]) => step.write(args, builder),
  };
}

function holdsInstance(wrapper: unknown, isInstance: (value: unknown) => boolean): boolean {
  const isWanted = (part: unknown): boolean => isInstance(part) && !(part instanceof Error);
  if (!isObject(wrapper)) return false;
  const held =
    Object.values(wrapper).some(isWanted) || [...partsOf(wrapper, new TestReader())].some(([, part]) => isWanted(part));
  // What a closure holds cannot be seen.
  return held || (isPlainRecord(wrapper) && Object.values(wrapper).some((part) => typeof part === 'function'));
}

/** `isInstance` tells what is wanted, as a factory may also give null, an error or another class. */
export function makerFor(declared: DeclaredMaker, holder: Callable, isInstance: (value: unknown) => boolean): Maker {
  const maker = { ...plainMakerFor(declared, holder), signature: declared };
  const { kind, unwrap } = declared;
  if (kind === 'constructor') return maker;
  const make = (args: unknown[]): unknown => {
    const made = maker.make(args);
    const wrapper = made as Members;
    // A Result that has failed may log or throw when it is asked for its value.
    const value =
      unwrap === undefined
        ? made
        : holdsInstance(made, isInstance) && (unwrap.isMethod ? wrapper[unwrap.key]?.() : wrapper[unwrap.key]);
    if (isInstance(value)) return value;
    // What a failed Result holds says which check has failed.
    throw made instanceof Error
      ? made
      : new RangeError(`it returned ${unwrap || !isObject(made) ? sketchOf(made) : 'another class'}`);
  };
  const suffix = unwrap ? `${access(unwrap.key)}${unwrap.isMethod ? '()' : ''}` : '';
  return { ...maker, make, write: (args) => maker.write(args, '') + suffix };
}

/** Nothing unless it is contained, or its source shows it to be inert. */
export function stepMakerFor(step: DeclaredStep, type: Callable | undefined, isContained: boolean): Maker | undefined {
  const { kind, key, chains } = step;
  const running = (): Effect =>
    membersNamed(key, prototypeChainOf(type as Callable))
      .map((code) => runningEffectOf(code, type as Callable))
      .reduce(worseOf, INERT);
  if (!isContained && (step.effect() ?? (type && running()))?.grade !== 'inert') return undefined;
  if (kind === 'getter') return readMaker(access(key), (value) => (value as Members)[key]);
  if (kind === 'query') return readMaker(`${access(key)}()`, (value) => (value as Members)[key]?.());
  if (kind === 'field') return { ...fieldMaker(key), signature: step };
  if (step.through) return { ...innerMethodMaker(step.through.key, step.through.isMethod, key), signature: step };
  const maker = methodMaker(key, chains, step.changes());
  const make = (args: unknown[], receiver: unknown): unknown =>
    [maker.make(args, receiver)].find((value) => type === undefined || value instanceof type);
  return { ...maker, make, signature: step, answers: step.answers === true };
}
