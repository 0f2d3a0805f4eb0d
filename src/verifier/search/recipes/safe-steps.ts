// A step must change nothing but the fresh value that it is taken on.
import { classesOf } from '../../subject/clues.js';
import { valueOf } from '../../subject/watchdog.js';
import { build } from './build.js';
import type { Call } from './recipe.js';
import { allParts, stateOf, type State } from './state.js';

export const CHANGING_NAME = /^(?:set|add|remove|push|put|append|update|delete|clear)/;

/** Whether two builds have an object in common that a step could change: a constant, or one of the user's. */
function sharesState(a: State, b: State): boolean {
  const objects = new Set([...allParts(b)].map(([, { object }]) => object));
  const mayChange = ({ object, label, parts }: State): boolean => {
    if (object === undefined || !objects.has(object)) return [...(parts?.values() ?? [])].some(mayChange);
    const methods = classesOf(object).flatMap((prototype) => Object.getOwnPropertyNames(prototype));
    return typeof label === 'string' ? !Object.isFrozen(object) : methods.some((name) => CHANGING_NAME.test(name));
  };
  return mayChange(a);
}

/** Where builds share state, only the value's own fields may be assigned to. */
export function safeSteps(recipe: Call, steps = recipe.maker.steps?.() ?? []): readonly Call[] {
  if (!steps.some(({ maker }) => maker.changes)) return steps;
  const [a, b] = [stateOf(valueOf(build(recipe))), stateOf(valueOf(build(recipe)))];
  const isShared = sharesState(a, b);
  const isSafe = ({ maker }: Call): boolean =>
    !maker.changes ||
    (a.object !== b.object && (!isShared || (maker.kind === 'field' && a.parts?.has(maker.name) === true)));
  return steps.filter(isSafe);
}
