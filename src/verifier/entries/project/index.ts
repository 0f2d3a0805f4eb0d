export type { DeclaredTypes } from '../../subject/declared.js';
export { declaredIn, type DeclaredOptions } from '../declared-in.js';
export type { ProjectOptions } from '../../find/options.js';
export { testContracts } from './test-contracts.js';
export type { ProjectResult } from './findings.js';
export { verifyContractsIn } from './verify-contracts-in.js';
