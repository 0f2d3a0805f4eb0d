import { declaredIn } from 'lawful/typescript';
import { expect, test } from 'vitest';
import * as domain from './domain/index.js';

test('every value of the domain keeps the equality contract', () => {
  expect(domain).toSatisfyEqualityContracts({ types: declaredIn('examples/domain/index.ts') });
});
