// Lifted code gets the public API as a whole. A namespace of index.ts itself would be built into the core's own chunk,
// and keep a bundler from dropping any of it.
// eslint-disable-next-line no-restricted-imports
export * from '../../../index.js';
