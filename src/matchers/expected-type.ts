/** What `expect.any(…)` and its kin return. */
export interface Asymmetric {
  asymmetricMatch(other: unknown): boolean;
}

type Action = (...args: never[]) => unknown;

/** Objects that no literal can stand for. */
type Whole = Action | Date | RegExp | PromiseLike<unknown> | ArrayBuffer | ArrayBufferView;

type DataOf<T> = { [K in keyof T as T[K] extends Action ? never : K]: Expected<T[K]> };

/** Only a tuple is mapped. The compiler does that at once, which on a recursive type would never end. */
type ExpectedElements<T extends readonly unknown[]> = T[number][] extends T
  ? readonly Expected<T[number]>[]
  : Readonly<{ [K in keyof T]: Expected<T[K]> }>;

/** A literal may stand for an instance that has public data, and then has no methods. */
type ExpectedFields<T> = object &
  DataOf<T> & {
    [K in keyof T as T[K] extends Action ? K : never]?: T[K] | Asymmetric;
  };

/** A `T`, with an asymmetric matcher in place of any part. */
export type Expected<T> = unknown extends T
  ? unknown
  : | Asymmetric
    | (T extends string | number | bigint | boolean | symbol | null | undefined | Whole
        ? T
        : T extends readonly unknown[]
          ? ExpectedElements<T>
          : T extends ReadonlyMap<infer Key, infer Value>
            ? ReadonlyMap<Key, Expected<Value>>
            : T extends ReadonlySet<infer Member>
              ? ReadonlySet<Expected<Member>>
              : T | (keyof DataOf<T> extends never ? never : ExpectedFields<T>));

/** Keeps the compiler from inferring `T`, as `NoInfer` does from TypeScript 5.4 on. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** An `Expected<T>` that may lack any field, since a rule may leave that out. */
export type PartlyExpected<T> =
  | Expected<T>
  | (T extends Whole | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? never
      : T extends readonly unknown[]
        ? readonly PartlyExpected<T[number]>[]
        : T extends object
          ? { [K in keyof T]?: PartlyExpected<T[K]> }
          : never);
