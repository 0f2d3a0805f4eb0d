import { isObject } from '../errors/misuse.js';
import type { Failure } from './failure.js';

/** Not enumerable, like `AggregateError.errors`: the values inside may not survive a logger or a worker. */
export function attachFailures(error: object, failures: readonly Failure[]): void {
  Reflect.defineProperty(error, 'failures', { value: failures, configurable: true, writable: true });
}

/** Names an error class past any minifier, and lets `instanceof` see the errors of another copy of the package. */
export function brandErrorClass(type: { prototype: object }, name: string): void {
  const brand = Symbol.for(`lawful.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type.prototype, 'name', { value: name, configurable: true, writable: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, error: unknown): boolean {
      return (
        isObject(error) && (this === type ? brand in error : Object.prototype.isPrototypeOf.call(this.prototype, error))
      );
    },
  });
}

/**
 * What `enforce`, `refuse` and `check` throw by default.
 *
 * @example
 * if (error instanceof AssertionFailed) respond(422, error.failures);
 */
export class AssertionFailed extends Error {
  declare readonly failures: readonly Failure[];

  static {
    brandErrorClass(this, 'AssertionFailed');
  }

  constructor(message: string, failures: readonly Failure[] = [{ message, path: [] }]) {
    super(message);
    attachFailures(this, failures);
  }
}
