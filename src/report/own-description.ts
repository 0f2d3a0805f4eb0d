import { disown } from '../errors/misuse.js';
import { methodAt } from '../equality/foreign-protocols.js';
import { platformName } from '../equality/hidden-state.js';
import { withoutColour } from './palette.js';
import { unlessItThrows } from './unless-it-throws.js';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** `isComplete` says that the text needs no class name around it. */
type Description = { readonly text: string; readonly isComplete: boolean } | { readonly data: unknown };

function tryMethod(value: object, key: PropertyKey, ...args: unknown[]): unknown {
  return unlessItThrows(() => {
    const result: unknown = Reflect.apply(methodAt(value, key) as () => unknown, value, args);
    disown(result);
    return result === value ? undefined : result;
  });
}

function isTelling(text: string): boolean {
  return !/^\[object .*\]$|\[object Object\]/.test(text);
}

/** How an object presents itself: by its inspect method, its toString or its toJSON. */
export function ownDescription(value: object, isBuiltIn: boolean): Description | undefined {
  const inspected = isBuiltIn
    ? undefined
    : tryMethod(value, INSPECT, 2, { depth: 2, stylize: String }, (part: unknown) => JSON.stringify(part));
  if (typeof inspected === 'string' && isTelling(inspected))
    return { text: withoutColour(inspected).replace(/\n\s*/g, ' '), isComplete: true };
  if (inspected !== undefined && typeof inspected !== 'string') return { data: inspected };

  const text = tryMethod(value, 'toString');
  if (typeof text === 'string' && isTelling(text)) return { text, isComplete: false };
  const data = tryMethod(value, 'toJSON');
  return data === undefined ? undefined : { data };
}

/** The getters of the user's classes, which are often the only view of private fields. */
export function gettersOf(value: object): string[] {
  const names = new Set<string>();
  const parentOf = (object: object): object | null => Object.getPrototypeOf(object) as object | null;
  for (
    let prototype = parentOf(value);
    prototype && platformName(prototype) === undefined;
    prototype = parentOf(prototype)
  ) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (descriptor.get !== undefined && !Object.hasOwn(value, name)) names.add(name);
    }
  }
  return [...names];
}

/** The fields and getters under which an object shows one of its components. */
export function namesOfComponent(holder: unknown, component: unknown): string[] {
  const keys = unlessItThrows(() => [...Object.keys(holder as object), ...gettersOf(holder as object)]) ?? [];
  return keys.filter((key) => unlessItThrows(() => Object.is((holder as Record<string, unknown>)[key], component)));
}
