// The further ways and steps that a running class shows, where no types declare them.
import { isObject } from '../../../errors/misuse.js';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { ownValue } from '../../../equality/hidden-state.js';
import { privateNameOf } from '../../../equality/private-key.js';
import type { Callable } from '../../subject/callables.js';
import { classesOf } from '../../subject/clues.js';
import { runningEffectOf } from '../../obtain/running-effect.js';
import { access, factoryMaker, fieldMaker, givenMaker, methodMaker, nameOf, readMaker } from './maker.js';
import { Call, type Maker, type Recipe } from './recipe.js';
import type { Way } from './seeds.js';
import { stateOf } from './state.js';

/** A value by such a name is unequal to its like on purpose. */
export const UNSTEADY_NAME = /^(?:now|today|random|generate|current|system|unique|next)|invalid|^nan$/i;

function isInert(code: unknown, type: object): boolean {
  return typeof code === 'function' && runningEffectOf(code, type).grade === 'inert';
}

/** The static constants of a class, and its static factories that take nothing. */
export function constantWays(type: Callable): Way[] {
  const isInstance = (value: unknown): boolean => unlessItThrows(() => value instanceof type) === true;
  const makers = Object.getOwnPropertyNames(type).flatMap((key): Maker[] => {
    const [member, name] = [ownValue(type, key), nameOf(type, 'Type') + access(key)];
    if (key === 'prototype' || key.startsWith('_') || UNSTEADY_NAME.test(key)) return [];
    if (isInstance(member))
      return [
        givenMaker(
          () => member,
          () => name,
          name,
        ),
      ];
    if (typeof member !== 'function' || !/^\w+\s*\(\s*\)/.test(String(member)) || !isInert(member, type)) return [];
    const maker = factoryMaker(member as Callable, name, type);
    return [{ ...maker, make: () => [maker.make([])].find(isInstance) }];
  });
  return makers.map((maker) => ({ maker, recipes: [new Call(maker)] }));
}

/** Two values like the one that a field by this name holds, or else like the row's own. */
function argumentsFor(name: string, example: unknown, row: readonly Recipe[]): Recipe[] {
  const isNamed = (key: unknown): boolean =>
    (privateNameOf(key) ?? String(key)).replace(/^_/, '').toLowerCase() === name.toLowerCase();
  const [, field] = [...(stateOf(example).parts ?? [])].find(([key]) => isNamed(key)) ?? [];
  const elements = row.filter((part) => Array.isArray(part)).flat();
  const model: unknown = field && !field.parts ? field.label : elements[0];
  if (typeof model === 'number') return [model + 1, model + 2];
  if (typeof model === 'boolean') return [!model, model];
  return isObject(model) ? [model] : ['alpha', 'bravo'];
}

/** The setters and getters of a value, and its methods whose names say that they set or add one thing. */
export function undeclaredSteps(example: unknown, row: readonly Recipe[]): Call[] {
  const prototypes = classesOf(example);
  const type = prototypes[0]?.constructor ?? Object;
  const members = prototypes.flatMap((prototype) => Object.entries(Object.getOwnPropertyDescriptors(prototype)));
  const stepsOf = ([key, member]: (typeof members)[number]): Call[] => {
    const { get, set, value } = member as Record<string, unknown>;
    const [, verb, noun = ''] = /^(set|with|add)([A-Z]\w*)?$/.exec(key) ?? [];
    const isStep = verb !== undefined && typeof value === 'function' && value.length === 1;
    const withArguments = (maker: Maker, name: string): Call[] =>
      argumentsFor(name, example, row).map((part) => new Call(maker, [part]));
    const read = readMaker(access(key), (receiver) => Reflect.get(receiver as object, key));
    return [
      ...(isInert(get, type) ? [new Call(read)] : []),
      ...(isInert(set, type) ? withArguments(fieldMaker(key), key) : []),
      ...(isStep && isInert(value, type) ? withArguments(methodMaker(key, verb === 'with', true), noun) : []),
    ];
  };
  const isCandidate = ([key, member]: (typeof members)[number]): boolean =>
    !key.startsWith('_') && (!('value' in member) || /^(?:set|with|add)/.test(key));
  return members.filter(isCandidate).flatMap(stepsOf);
}
