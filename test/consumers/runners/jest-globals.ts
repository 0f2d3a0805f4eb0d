import { jest } from '@jest/globals';

export { expect, test } from '@jest/globals';
export const has = { testers: true, asymmetric: true, collectingExpect: true };
export const mockFunction = jest.fn;
