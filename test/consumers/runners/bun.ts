export { expect, test } from 'bun:test';
export const has = { testers: false, asymmetric: true, collectingExpect: true };
