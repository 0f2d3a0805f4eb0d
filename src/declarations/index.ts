export type { DeclaredTypes } from '../contract/recipes/declared/declared-class.js';
export { declaredIn, type DeclaredOptions } from './declared-in.js';
