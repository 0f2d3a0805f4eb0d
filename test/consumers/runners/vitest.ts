import { vi } from 'vitest';

export { expect, test } from 'vitest';
export const has = { testers: true, asymmetric: true, collectingExpect: true };
export const mockFunction = vi.fn;
