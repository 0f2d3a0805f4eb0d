import { privateStateIn, type PrivateState } from './private-fields.js';

// Plain literals, which a bundler can drop.
export const PRIVATE_FIELDS =
  'The class has #private fields, which cannot be seen. Implement Equatable, or name the parts to compare with equalityChecker().';
export const NO_VISIBLE_DATA =
  'The object shows no enumerable data, so its state is hidden. Implement Equatable, or name the parts to compare with equalityChecker().';
export const HOST_OBJECT =
  'This kind of object keeps its state hidden. Compare what it holds or yields, or use sameObject.';

export const REVOKED_PROXY =
  'This is a revoked proxy, such as an Immer draft after its recipe has ended. Keep a copy of it, as current(draft) gives.';

export function isRevoked(value: unknown): boolean {
  try {
    Array.isArray(value);
    return false;
  } catch {
    return true;
  }
}

export function ownValue(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

export function sourceOf(value: unknown): string {
  return typeof value === 'function' ? Function.prototype.toString.call(value) : '';
}

function isNative(value: unknown): boolean {
  return /^function[^{]*\{\s*\[native code\]\s*\}$/.test(sourceOf(value));
}

/** The name of the platform class that has this prototype, in any realm; nothing for a user's class. */
export function platformName(prototype: object): string | undefined {
  const constructor = ownValue(prototype, 'constructor') as { name: string } | undefined;
  // The language and Web IDL define the tag in just this way, also where a host writes the class in JavaScript.
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (typeof tag?.value === 'string' && tag.configurable && !tag.writable) {
    if (tag.value !== constructor?.name || tag.value in globalThis) return tag.value;
  }
  return isNative(constructor) ? constructor?.name : undefined;
}

/** Some platform classes, such as that of Intl's segments, have nothing but their methods to show it. */
export function isNamelessHost(prototype: object): boolean {
  return !Object.hasOwn(prototype, 'constructor') && isNative(ownValue(prototype, Symbol.iterator));
}

/** The class that has this prototype, unless its `constructor` was replaced or removed. */
export function classOf(prototype: object): object | undefined {
  const constructor = ownValue(prototype, 'constructor') as { prototype?: unknown } | undefined;
  return constructor?.prototype === prototype ? constructor : undefined;
}

export function methodsOf(prototype: object): object[] {
  return Reflect.ownKeys(prototype)
    .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(prototype, key) ?? {}) as unknown[])
    .filter((part): part is object => typeof part === 'function');
}

/** By the source of the class, or for want of that, of its methods. */
export function privateStateOf(prototype: object): PrivateState | undefined {
  const own = classOf(prototype);
  return (own ? [own] : methodsOf(prototype)).map((code) => privateStateIn(sourceOf(code), !!own)).find(Boolean);
}

export function gettersIn(prototype: object): string[] {
  return Object.getOwnPropertyNames(prototype).filter(
    (name) => Object.getOwnPropertyDescriptor(prototype, name)?.get !== undefined,
  );
}

/** `this` as a value, which may be the key of a table elsewhere; a private name; or code that cannot be read. */
const REACHES_OUT = /(?<!return )\bthis\b(?!\s*[.[?])|\.#|\[native code\]/;
/** A constructor that puts an argument into a variable outside the class. */
const KEEPS_ARGUMENT = /^[^]*?\bconstructor\s*\([^)]+\)\s*\{(?:[^}]*;)?\s*[\w$]+\s*=[^=]/;

/** Whether the getters of these classes may give state that an instance has no field for. */
export function gettersReachOut(classes: readonly object[]): boolean {
  const members = classes.flatMap((link) => Object.values(Object.getOwnPropertyDescriptors(link)));
  const sources = (part: 'get' | 'value'): string[] => members.map((member) => sourceOf(Reflect.get(member, part)));
  const getters = sources('get').filter(Boolean);
  if (getters.length === 0) return false;
  const methods = sources('value');
  if (methods.some((source) => KEEPS_ARGUMENT.test(source))) return true;
  // A getter that uses `this` may call any method.
  const reached = getters.some((source) => /\bthis\b/.test(source)) ? [...getters, ...methods] : getters;
  return reached.some((source) => REACHES_OUT.test(source));
}
