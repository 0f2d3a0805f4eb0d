import { callOn, type Family } from '../family.js';

/** Dates and boxed primitives. */
export const wrappers: Family = {
  classes: /^(?:Date|Number|String|Boolean|BigInt|Symbol)$/,
  view: (value, prototype) => ({ contents: callOn(value, prototype, 'valueOf') }),
};
