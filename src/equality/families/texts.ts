import { callOn, type Family } from '../family.js';

/** Values that their text says all about. */
export const texts: Family = {
  classes: /^(?:RegExp|URL|URLSearchParams)$/,
  view: (value, prototype) => ({ contents: callOn(value, prototype, 'toString') }),
};
