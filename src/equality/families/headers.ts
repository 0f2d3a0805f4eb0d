import { callOn, type Family } from '../family.js';

export const headers: Family = {
  classes: /^Headers$/,
  view: (value, prototype) => ({ contents: JSON.stringify([...(callOn(value, prototype, 'entries') as [])]) }),
};
