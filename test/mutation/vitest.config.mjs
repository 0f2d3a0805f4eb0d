import base from '../../vitest.config.js';

export default { ...base, test: { ...base.test, include: [`test/{${process.env.MUTATION_TESTS}}/*.test.ts`] } };
