import { escapeText } from '../errors/escape-text.js';
import { isObject } from '../errors/misuse.js';
import { methodAt } from '../equality/foreign-protocols.js';
import { publicEqualsKey } from './raw-methods.js';
import type { Row } from './slots.js';

export type Type = (new (...args: never[]) => unknown) | ((...args: never[]) => unknown);

/** Makes values from rows, by a class or a factory. */
export interface Maker {
  /** The code that goes before the arguments, such as `new Money`. */
  readonly callee: string;
  make(row: Row): unknown;
}

type Constructor = new (...args: unknown[]) => object;

function isClass(type: Type): boolean {
  try {
    Reflect.construct(Object, [], type);
  } catch {
    return false;
  }
  // A plain function can be either. A factory leaves its prototype empty, and never uses this.
  const prototype = type.prototype as object | undefined;
  return (
    !isObject(prototype) ||
    Reflect.ownKeys(prototype).length > 1 ||
    /^class\b|\bthis\b|\bnew\.target\b/.test(Function.prototype.toString.call(type))
  );
}

function nameOf(type: Type, fallback: string): string {
  return escapeText(typeof type.name === 'string' ? type.name.replace(/^bound /, '') : '') || fallback;
}

function classMaker(type: Type, name: string): Maker {
  return { callee: `new ${name}`, make: (row) => new (type as Constructor)(...row) };
}

export function makerOf(type: Type): Maker {
  if (isClass(type)) return classMaker(type, nameOf(type, 'Type'));
  return { callee: nameOf(type, 'factory'), make: (row) => Reflect.apply(type, undefined, row) as unknown };
}

export function subclassMaker(type: Type): Maker | undefined {
  if (!isClass(type) || !isObject(type.prototype)) return undefined;
  return classMaker(class extends (type as Constructor) {}, `(class extends ${nameOf(type, 'Type')} {})`);
}

/** The superclass, if the class adds an argument and overrides its public equality: the classic way to lose symmetry. */
export function superclassMaker(type: Type): Maker | undefined {
  const prototype = type.prototype as object | undefined;
  const parent = isObject(prototype) ? (Object.getPrototypeOf(prototype) as object | null) : null;
  const key = publicEqualsKey(parent);
  if (!parent || key === undefined || methodAt(parent, key) === methodAt(prototype as object, key)) return undefined;
  if (type.length <= parent.constructor.length) return undefined;
  return classMaker(parent.constructor as Type, nameOf(parent.constructor as Type, 'Superclass'));
}
