export { expect, test } from 'vitest';
export const has = { testers: true, asymmetric: true };
