export type { ContractOptions } from '../subject/options.js';
export type { ContractResult, LawName, Violation, Witness } from '../subject/verdict.js';
export { verifyEqualityContract } from './verify-equality-contract.js';
export { verifyEqualityContracts, type ContractsOptions } from './verify-equality-contracts.js';
export { type ContractsResult } from '../subject/verdict.js';
