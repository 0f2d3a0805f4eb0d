// From a recipe to a value that shares nothing with any other, so that a comparison by reference shows.
import { disown, isObject, isThenable, misuse } from '../../../errors/misuse.js';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { equals } from '../../../equality/relations.js';
import { isSealed } from '../../../equality/shape.js';
import { isWindow } from '../../../report/source-text.js';
import { equalityMethodOf, hasHonouredEquality, widerEqualityKey } from '../../subject/own-methods.js';
import type { Answer } from '../../../errors/answer-of.js';
import { ask } from '../../subject/watchdog.js';
import { codeOf } from './print.js';
import { Call, classIdOf, mapRecipe, type Recipe } from './recipe.js';

/** The instances that have no equality of their own. Each is built once, since its identity is all it has. */
const identities = new WeakMap<Call, unknown>();

function copyView(view: ArrayBufferView): object {
  const { buffer, byteOffset, byteLength } = view;
  // Buffer's own slice would share the memory.
  if ('length' in view && !isWindow(view)) return Uint8Array.prototype.slice.call(view);
  const type = view.constructor as Uint8ArrayConstructor & { from(...args: unknown[]): object };
  if (classIdOf(view) === 'Buffer') return type.from(buffer.slice(0), byteOffset, byteLength);
  return new type(buffer.slice(0), byteOffset, 'length' in view ? (view.length as number) : byteLength);
}

/** An object without an equality of its own, such as a member of an enum, is its identity, and so stays itself. */
export function copyObject(value: object): object {
  const family = classIdOf(value);
  if (family === 'Date') return new Date(value as Date);
  if (family === 'RegExp') return new RegExp(value as RegExp);
  if (family === 'URL') return new URL((value as URL).href);
  if (family === 'URLSearchParams') return new URLSearchParams(value as URLSearchParams);
  if (family === 'ArrayBuffer') return (value as ArrayBuffer).slice(0);
  if (ArrayBuffer.isView(value)) return copyView(value);
  if (!hasHonouredEquality(value) || isSealed(value)) return value;
  const copy = Object.create(Object.getPrototypeOf(value) as object, Object.getOwnPropertyDescriptors(value)) as object;
  return unlessItThrows(() => equals(copy, value) && equals(value, copy)) ? copy : value;
}

function buildArgument(part: object): unknown {
  if (!(part instanceof Call)) return copyObject(part);
  const value = identities.get(part) ?? run(part);
  const isMade = part.maker.kind !== 'given' && isObject(value) && !identities.has(part);
  if (isMade && !equalityMethodOf(value) && !widerEqualityKey(value)) identities.set(part, value);
  return value;
}

export function buildPart(recipe: Recipe): unknown {
  return mapRecipe(recipe, buildArgument);
}

/** A factory may reject by returning nothing, or an error. From a constructor, an error is the instance. */
export function make({ maker }: Call, args: unknown[], receiver?: unknown): unknown {
  const value = maker.make(args, receiver);
  if (maker.kind !== 'factory' && maker.kind !== 'method') return value;
  if (value instanceof Error && !(receiver instanceof Error)) throw value;
  if (value === undefined || value === null) throw new RangeError(`it returned ${value}`);
  return value;
}

/** The values that have been built of the parts of some recipes. Builds that are handed the same one share them. */
export type SharedParts = Map<object, unknown>;

function buildShared(recipe: Recipe, shared: SharedParts): unknown {
  const once = (part: object): unknown => shared.get(part) ?? shared.set(part, buildArgument(part)).get(part);
  return mapRecipe(recipe, once, undefined, shared);
}

function run(call: Call, shared?: SharedParts): unknown {
  const argumentOf = (part: Recipe): unknown =>
    shared && call.steps.length === 0 ? buildShared(part, shared) : buildPart(part);
  const take = (step: Call, receiver?: unknown): unknown => make(step, step.args.map(argumentOf), receiver);
  const last = call.steps.findLastIndex(({ maker }) => maker.changes);
  // A factory may give a constant for some arguments, and a getter a shared list. A second build shows that.
  let [value, twin] = [take(call), last < 0 ? undefined : take(call)];
  for (const [index, step] of call.steps.entries()) {
    const { changes, target = (receiver: unknown): unknown => receiver } = step.maker;
    if (changes && target(value) === target(twin)) throw new RangeError('It would change a shared value.');
    [value, twin] = [take(step, value), index < last ? take(step, twin) : undefined];
  }
  return value;
}

/** The value, or why it was rejected. `about` is what the watchdog names if the call does not return. */
export function build(recipe: Call, about: object = { recipe }, shared?: SharedParts): Answer {
  const answer = ask('maker', () => run(recipe, shared), about);
  if (!('value' in answer && isThenable(answer.value)) || recipe.maker.kind === 'given') return answer;
  disown(answer.value);
  throw misuse(`${codeOf(recipe)} gives a promise. Await the values, and pass them as groups.`);
}
