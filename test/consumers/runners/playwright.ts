import { expect as baseExpect } from '@playwright/test';
import { matchers } from 'lawful/matchers';

export { test } from '@playwright/test';
export const expect = baseExpect.extend(matchers);
export const has = { testers: false, asymmetric: true, collectingExpect: false };
