import type { Fields } from '../equality/kinds/fields.js';

/** An object as a name and plain contents. The one view serves comparing, hashing and printing. */
export interface View {
  readonly name: string;
  /**
   * Values of two types are never equal. Without one, the contents stand in for the value, and are compared as any
   * other object would be, but past its own equality.
   */
  readonly type?: string;
  /** A record, an array, a Map or a Set. Rules reach into it. */
  readonly contents: object;
  /** The keys or members of the contents, where their order counts too. */
  readonly order?: readonly unknown[];
  /** Whether the value's own equality says more than the contents, and so decides where it may be asked. */
  readonly defers?: boolean;
  /** Whether the runners' own matchers may see none of the contents. */
  readonly isOpaque?: boolean;
  /** For a value that prints as markup. */
  readonly markup?: Markup;
}

export interface Markup {
  readonly tag: string;
  readonly attributes: Fields;
  readonly children: readonly unknown[];
}

/** Recognises the values of one family, by duck typing. It must not run a builder, a query or a `then`. */
export type Family = (value: object) => View | undefined;

/** Stands among the contents for a part that cannot be read at once. It is equal to nothing. */
export class Unread {
  readonly note: string;

  constructor(note: string) {
    this.note = note;
  }
}

export function named(name: string, contents: object): View {
  return { name, type: name, contents };
}

export function opaque(name: string, contents: object): View {
  return { ...named(name, contents), isOpaque: true };
}

/** Asks with `in` first, since a proxy may invent or refuse the keys that it lacks. */
export function hasMethods(value: object, ...names: PropertyKey[]): boolean {
  return names.every((name) => name in value && typeof (value as Fields)[name] === 'function');
}

export function constructorName(value: object): string {
  const name: unknown = (value.constructor as { name?: unknown } | undefined)?.name;
  return typeof name === 'string' ? name : '';
}
