export type { ContractOptions } from './options.js';
export type { ContractResult, LawName, Violation, Witness } from './verdict.js';
export { verifyEqualityContract } from './verify-equality-contract.js';
export { verifyEqualityContracts, type ContractsOptions, type ContractsResult } from './verify-equality-contracts.js';
