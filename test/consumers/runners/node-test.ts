import { expect } from 'expect';
import { equatableTester, matchers } from 'lawful/matchers';

expect.extend(matchers);
expect.addEqualityTesters([equatableTester]);

export { test } from 'node:test';
export { expect };
export const has = { testers: true, asymmetric: true, collectingExpect: true };
