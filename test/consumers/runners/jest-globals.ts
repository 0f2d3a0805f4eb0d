export { expect, test } from '@jest/globals';
export const has = { testers: true, asymmetric: true };
