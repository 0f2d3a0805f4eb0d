import { defineHidden } from '../errors/define-hidden.js';
import { isObject, wrongArgument } from '../errors/misuse.js';
import { describeFailures, failuresOf, type Failure } from './failure.js';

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

  /**
   * Builds one error of this class from failures, or from their messages. It returns the error, for you to throw.
   *
   * @example
   * throw InstanceCreationFailed.signalAll(['needs a name', 'needs an amount']);
   */
  static signalAll(failures: readonly (Failure | string)[]): AssertionFailed {
    const all =
      Array.isArray(failures) &&
      failures.map((message: Failure | string) => (typeof message === 'string' ? { message, path: [] } : message));
    if (!all || !failuresOf({ failures: all }))
      throw wrongArgument('The failures', 'one or more failures or texts', failures);
    // A subclass's constructor may have another second parameter.
    return defineHidden(new this(describeFailures(all)), 'failures', all);
  }

  constructor(message: string, failures: readonly Failure[] = [{ message, path: [] }]) {
    super(message);
    defineHidden(this, 'failures', failures);
  }
}
