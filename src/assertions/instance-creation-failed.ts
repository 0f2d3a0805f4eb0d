import { AssertionFailed, brandErrorClass } from './assertion-failed.js';

/**
 * An `AssertionFailed` for constructors and factories.
 *
 * @example
 * enforce(cents >= 0, 'needs an amount', { raising: InstanceCreationFailed });
 */
export class InstanceCreationFailed extends AssertionFailed {
  static {
    brandErrorClass(this, 'InstanceCreationFailed');
  }
}
