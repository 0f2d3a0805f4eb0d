export { CrossPath, type PathSource } from './cross-path.js';
export type { Convention } from './path-syntax.js';
