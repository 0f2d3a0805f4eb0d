export type { DeclaredTypes } from '../contract/inputs/declared/declared-class.js';
export { declaredIn, type DeclaredOptions } from './declared-in.js';
