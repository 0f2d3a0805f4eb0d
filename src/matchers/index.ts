export { matchers } from './all-matchers.js';
export { guard } from './guard/guard.js';
export type { LawfulMatchers } from './matcher-types.js';
export { equatableTester, valueTester } from './testers.js';
