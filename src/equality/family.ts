import type { Fields } from './keys.js';

/** What a value stands for, where its fields do not say. The one view serves comparing, hashing and printing. */
export interface View {
  /** A primitive, a record, an array, a Map or a Set. Rules reach into it. */
  readonly contents: unknown;
  /** The name that it prints by. Without one, the contents stand in for the value, and their class is its type. */
  readonly type?: string;
  /** The keys or members of the contents, where their order counts too. */
  readonly order?: readonly unknown[];
  /** Whether the value's own equality says more than the contents, and so decides where it may be asked. */
  readonly defers?: boolean;
  /** Whether the runners' own matchers may see none of the contents. */
  readonly isOpaque?: boolean;
  /** Whether the value's own fields show all of the contents, as a runner's snapshot prints them. */
  readonly showsInFields?: boolean;
  /** Why the contents are not all of the value's state. */
  readonly hidden?: string;
  /** Finds the nearest of the family's own classes. Its private fields and its bases' are internals, and are not read. */
  readonly isOwnClass?: (prototype: object) => boolean;
  /** Recognises the private fields whose values the contents give. */
  readonly replaces?: (name: string) => boolean;
  /** For a value that prints as markup. */
  readonly markup?: Markup;
}

export interface Markup {
  readonly tag: string;
  readonly attributes: Fields;
  readonly children: readonly unknown[];
}

/** Values that are not read by their fields. */
export interface Family {
  /** The names of the platform classes that it is about. Without them it is asked about every object. */
  readonly classes?: RegExp;
  /** For a family of object literals, which are too many to ask about: a quick test for a key that its own have. */
  readonly isMarked?: (value: object) => boolean;
  /**
   * Gives nothing for a value of another family. It must not run a builder, a query or a `then`, and asks with `in`
   * before it reads a key. `prototype` is that of the platform class, and reads past the overrides of a subclass.
   */
  view(value: object, prototype: object): View | undefined;
}

/** Calls a method of a platform class, past the overrides of a subclass. */
export function callOn(value: object, prototype: object, method: string): unknown {
  return (Reflect.get(prototype, method, value) as () => unknown).call(value);
}
