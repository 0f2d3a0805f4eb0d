import { disown } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import { methodAt } from '../equality/foreign-protocols.js';
import type { Fields } from '../equality/keys.js';
import { gettersOf } from '../equality/shape.js';
import type { Shape } from '../equality/rule.js';
import { allFields } from '../checkers/rules/parts.js';
import { TestReader } from '../views/test-reader.js';
import { withoutColour } from './palette.js';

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

function saysAnything(text: string): boolean {
  return !/^\[object .*\]$|\[object Object\]/.test(text);
}

/** How an object presents itself: by its inspect method, its toString or its toJSON. */
export function ownDescription(value: object, { isHost, ownClasses }: Shape): Description | undefined {
  // The platform's method knows nothing of what a subclass adds.
  const isInherited = isHost && ownClasses.length > 0 && !ownClasses.some((link) => Object.hasOwn(link, INSPECT));
  const inspected = isInherited
    ? undefined
    : tryMethod(value, INSPECT, 2, { depth: 2, stylize: String }, (part: unknown) => JSON.stringify(part));
  if (typeof inspected === 'string' && saysAnything(inspected))
    return { text: withoutColour(inspected).replace(/\n\s*/g, ' '), isComplete: true };
  if (inspected !== undefined && typeof inspected !== 'string') return { data: inspected };

  const text = tryMethod(value, 'toString');
  if (typeof text === 'string' && saysAnything(text)) return { text, isComplete: false };
  const data = tryMethod(value, 'toJSON');
  return data === undefined ? undefined : { data };
}

/** The fields and getters under which an object shows one of its components, or else its private fields. */
export function namesOfComponent(holder: unknown, component: unknown): PropertyKey[] {
  const holding = (source: Fields, keys: PropertyKey[]): PropertyKey[] =>
    keys.filter((key) => unlessItThrows(() => Object.is(source[key], component)));
  return (
    unlessItThrows(() => {
      const shown = holding(holder as Fields, [
        ...new Set([...Object.keys(holder as object), ...gettersOf(holder as object)]),
      ]);
      if (shown.length > 0) return shown;
      const fields = allFields(new TestReader().read(holder as object));
      return holding(fields, Reflect.ownKeys(fields));
    }) ?? []
  );
}
