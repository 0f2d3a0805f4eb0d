import { defineHidden } from '../errors/define-hidden.js';
import { isObject } from '../errors/misuse.js';
import type { Failure } from './failure.js';

/** Names an error class past any minifier, and lets `instanceof` see the errors of another copy of the package. */
export function brandErrorClass(type: { prototype: object }, name: string): void {
  const brand = Symbol.for(`lawful.${name}`);
  defineHidden(type.prototype, brand, true);
  defineHidden(type.prototype, 'name', name);
  defineHidden(type, Symbol.hasInstance, function (this: typeof type, error: unknown) {
    return this === type ? isObject(error) && brand in error : Object[Symbol.hasInstance].call(this, error);
  });
}

/**
 * What `enforce`, `refuse` and `check` throw by default.
 *
 * @example
 * if (error instanceof AssertionFailed) respond(422, error.failures);
 */
export class AssertionFailed extends Error {
  /** Not enumerable, like `AggregateError.errors`: the values inside may not survive a logger or a worker. */
  declare readonly failures: readonly Failure[];

  /** @internal A field, unlike a static block, lets a bundler drop the class. */
  static readonly _brand = /* @__PURE__ */ brandErrorClass(this, 'AssertionFailed');

  constructor(message: string, failures: readonly Failure[] = [{ message, path: [] }]) {
    super(message);
    defineHidden(this, 'failures', failures);
  }
}
