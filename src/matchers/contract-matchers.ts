// The matchers that need the verifier. They are an entry of their own, which the built package loads at first use.
export { toHaveConsistentHash } from './to-have-consistent-hash.js';
export { toSatisfyEqualityContract } from './to-satisfy-equality-contract.js';
export { toSatisfyEqualityContracts } from './to-satisfy-equality-contracts.js';
