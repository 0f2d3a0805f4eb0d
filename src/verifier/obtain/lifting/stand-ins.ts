// What lifted code gets in place of something that it may not have, for as long as it only passes that on.
import { stop, type StopCause } from '../../subject/meter.js';

const causes = new WeakMap<object, StopCause>();

/** A value that stops the code which calls it or looks into it. Its members are stand-ins too. */
export function standInFor(cause: StopCause): object {
  const refuse = (): never => stop(cause);
  const standIn: object = new Proxy(function () {}, {
    ...{ apply: refuse, construct: refuse, has: refuse, ownKeys: refuse, set: refuse, defineProperty: refuse },
    get: (_target, key) => (typeof key === 'symbol' || key === 'prototype' ? refuse() : standIn),
  });
  causes.set(standIn, cause);
  return standIn;
}

export function causeBehind(value: unknown): StopCause | undefined {
  return typeof value === 'function' ? causes.get(value) : undefined;
}

/** A static field that holds a stand-in stops whoever reads it. A plain read would take it for a truthy value. */
export function sealStatics(type: object): void {
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
    const cause = causeBehind(value);
    if (cause) Object.defineProperty(type, key, { get: () => stop(cause), enumerable: false });
  }
}

export function errorClassNamed(name: string): unknown {
  const type = class extends Error {
    override name = name;

    constructor(message?: unknown) {
      super(typeof message === 'string' ? message : undefined);
    }
  };
  return Object.defineProperty(type, 'name', { value: name });
}
