import base from '../../vitest.config.js';

// A mutant that survives runs every test that covers it, so the slowest files are left out.
const SLOW = ['**/{graphs,path-hints,complaints}.test.ts'];

export default {
  ...base,
  test: {
    ...base.test,
    include: [`test/{${process.env.MUTATION_TESTS}}/*.test.ts`],
    exclude: [...base.test.exclude, ...(process.env.MUTATION_PART === 'walks' ? [] : SLOW)],
    env: { ...base.test.env, RUNS: '40' },
    isolate: false,
  },
};
