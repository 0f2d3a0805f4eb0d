import { AssertionFailed, brandErrorClass } from './assertion-failed.js';

/**
 * An `AssertionFailed` for constructors and factories.
 *
 * @example
 * enforce(cents >= 0, 'needs an amount', { raising: InstanceCreationFailed });
 */
export class InstanceCreationFailed extends AssertionFailed {
  /** @internal A field, unlike a static block, lets a bundler drop the class. */
  static override readonly _brand = /* @__PURE__ */ brandErrorClass(this, 'InstanceCreationFailed');
}
