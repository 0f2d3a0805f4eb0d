import { hasPrivateFields } from './private-fields.js';

const CURE = 'Implement Equatable, or name the parts to compare with equalityChecker().';

export const PRIVATE_FIELDS = `The class has #private fields, which cannot be seen. ${CURE}`;
export const NO_VISIBLE_DATA = `The object shows no enumerable data, so its state is hidden. ${CURE}`;
export const HOST_OBJECT =
  'This kind of object keeps its state hidden. Compare what it holds or yields, or use sameObject.';

export function ownValue(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

function constructorSource(prototype: object): string {
  const constructor = ownValue(prototype, 'constructor');
  return typeof constructor === 'function' ? Function.prototype.toString.call(constructor) : '';
}

/** The name of the platform class that has this prototype, in any realm; nothing for a user's class. */
export function platformName(prototype: object): string | undefined {
  // The language and Web IDL define the tag in just this way, also where a host writes the class in JavaScript.
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (typeof tag?.value === 'string' && tag.configurable && !tag.writable) return tag.value;
  if (!/^function[^{]*\{\s*\[native code\]\s*\}$/.test(constructorSource(prototype))) return undefined;
  return (prototype.constructor as { name: string }).name;
}

export function declaresPrivateFields(prototype: object): boolean {
  return hasPrivateFields(constructorSource(prototype));
}

export function declaresAccessors(prototype: object): boolean {
  return Object.getOwnPropertyNames(prototype).some(
    (name) => Object.getOwnPropertyDescriptor(prototype, name)?.get !== undefined,
  );
}
