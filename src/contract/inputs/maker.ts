import { escapeText } from '../../errors/escape-text.js';
import { isObject } from '../../errors/misuse.js';
import type { Row } from '../sample.js';

export type Type = (new (...args: never[]) => unknown) | ((...args: never[]) => unknown);

/** Makes values from rows, by a class or a factory. */
export interface Maker {
  /** The code that goes before the arguments, such as `new Money`. */
  readonly callee: string;
  /** The code that goes after them, such as `.value`. */
  readonly suffix?: string;
  /** The class or the factory. */
  readonly type: Type;
  /** Whether it goes through a static member of the class, whose constructor may be private. */
  readonly isStatic?: boolean;
  /** Whether it gives an instance that was built before, and whose arguments are no longer known. */
  readonly isAbridged?: boolean;
  /** Whether it only reads the static constant that its argument names. */
  readonly isConstant?: boolean;
  make(row: Row): unknown;
}

type Constructor = new (...args: unknown[]) => object;

export function isClass(type: Type): boolean {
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

export function nameOf(type: Type, fallback: string): string {
  return escapeText(typeof type.name === 'string' ? type.name.replace(/^bound /, '') : '') || fallback;
}

export function classMaker(type: Type, name: string): Maker {
  return { callee: `new ${name}`, type, make: (row) => new (type as Constructor)(...row) };
}

export function makerOf(type: Type): Maker {
  if (isClass(type)) return classMaker(type, nameOf(type, 'Type'));
  return { callee: nameOf(type, 'factory'), type, make: (row) => Reflect.apply(type, undefined, row) as unknown };
}

/** A factory may reject its arguments by returning an error. From a constructor, an error is the instance. */
export function isReturnedError({ callee }: Maker, value: unknown): boolean {
  return value instanceof Error && !callee.startsWith('new ');
}
