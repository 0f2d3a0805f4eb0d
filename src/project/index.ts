export type { DeclaredTypes } from '../contract/recipes/declared/declared.js';
export { declaredIn, type DeclaredOptions } from '../declarations/declared-in.js';
export type { ProjectOptions } from './options.js';
export { testContracts } from './test-contracts.js';
export type { ProjectResult } from './findings.js';
export { verifyContractsIn } from './verify-contracts-in.js';
