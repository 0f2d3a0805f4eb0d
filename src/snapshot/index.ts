import { serialize, test } from './serializer.js';

// Jest takes the module itself for the serializer, and Vitest its default export.
export { serialize, test };

/**
 * A snapshot serializer that shows #private fields, and the contents of platform objects and reactive cells.
 *
 * @example
 * export default { test: { snapshotSerializers: ['lawful/snapshot'] } };
 */
export default { serialize, test };
