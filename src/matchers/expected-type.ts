/** What `expect.any(…)` and its kin return. */
export interface Asymmetric {
  asymmetricMatch(other: unknown): boolean;
}

type Action = (...args: never[]) => unknown;

/** Objects that no literal can stand for. */
type Whole = Action | Date | RegExp | PromiseLike<unknown> | ArrayBuffer | ArrayBufferView;

/** A literal may stand for an instance, and then has no methods. */
type ExpectedFields<T> = object & { [K in keyof T as T[K] extends Action ? never : K]: Expected<T[K]> } & {
  [K in keyof T as T[K] extends Action ? K : never]?: T[K] | Asymmetric;
};

/** A `T`, with an asymmetric matcher in place of any part. */
export type Expected<T> = unknown extends T
  ? unknown
  : | Asymmetric
    | (T extends string | number | bigint | boolean | symbol | null | undefined | Whole
        ? T
        : T extends readonly unknown[]
          ? Readonly<{ [K in keyof T]: Expected<T[K]> }>
          : T extends ReadonlyMap<infer Key, infer Value>
            ? ReadonlyMap<Key, Expected<Value>>
            : T extends ReadonlySet<infer Member>
              ? ReadonlySet<Expected<Member>>
              : T | ExpectedFields<T>);

/** Keeps the compiler from inferring `T`, as `NoInfer` does from TypeScript 5.4 on. */
export type Given<T> = [T][T extends unknown ? 0 : never];
