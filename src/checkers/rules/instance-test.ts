import { isObject, wrongArgument } from '../../errors/misuse.js';
import { platformName } from '../../equality/hidden-state.js';
import { shapeOf } from '../../equality/shape.js';

/** A class, even an abstract one or one with a private constructor. */
export type Class<T> = { readonly prototype: T; readonly name: string };

export function requireClass(type: unknown): void {
  // The prototype of Function is itself a function.
  if (typeof type !== 'function' || Object(type.prototype) !== type.prototype)
    throw wrongArgument('The type', 'a class', type);
}

/** Like `instanceof`, but a built-in also claims its primitives and its instances from other realms. */
export function instanceTest(type: Class<unknown>): (value: unknown) => boolean {
  requireClass(type);
  const builtIn = platformName(type.prototype as object);
  const primitive = builtIn?.toLowerCase();
  return (value) =>
    isObject(value)
      ? value instanceof (type as new () => unknown) || shapeOf(value).builtIn === builtIn
      : value !== null && typeof value === primitive;
}
