/** Objects whose members no path names. */
type Leaf = Date | RegExp | Promise<unknown> | ArrayBuffer | ArrayBufferView | ((...args: never[]) => unknown);

type FieldNames<T> = { [K in keyof T & string]-?: T[K] extends (...args: never[]) => unknown ? never : K }[keyof T &
  string];

/** The steps that can follow in a `T`. */
type StepsOf<T> = T extends Leaf
  ? never
  : T extends readonly unknown[] | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
    ? '*'
    : T extends object
      ? FieldNames<T>
      : never;

type PartOf<T, Step> = T extends readonly (infer Part)[] | ReadonlySet<infer Part> | ReadonlyMap<unknown, infer Part>
  ? Part
  : Step extends keyof T
    ? T[Step]
    : Step extends '*'
      ? T[keyof T]
      : never;

/** The steps of a `T` and of its parts, a few levels down. A union holds each name once, so this stays small. */
type StepsBelow<T, Levels extends unknown[] = []> = Levels['length'] extends 3
  ? StepsOf<T>
  : StepsOf<T> | StepsBelow<T extends Leaf ? never : T extends object ? PartOf<T, StepsOf<T>> : never, [...Levels, 0]>;

type Next<T, Typed extends string, Start extends string> = Typed extends `${infer Head}.${infer Rest}`
  ? Head extends '**'
    ? `${Start}**.${Exclude<StepsBelow<T>, '*'>}`
    : Next<PartOf<T, Head>, Rest, `${Start}${Head}.`>
  : `${Start}${StepsOf<T>}`;

/**
 * Any string, and the paths that an editor offers once `Typed` is written. Only the steps along `Typed` are looked at,
 * so the size of `T` does not matter, nor whether it is recursive.
 */
export type PathHints<T, Typed> = Typed extends string ? Typed | Next<T, Typed, ''> : Typed;

/** The type of the parts at a path. */
export type PartAt<T, Path> = Path extends `${infer Head}.${infer Rest}`
  ? PartAt<PartOf<T, Head>, Rest>
  : [PartOf<T, Path>] extends [never]
    ? unknown
    : PartOf<T, Path>;
