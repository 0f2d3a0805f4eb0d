import { BaseSequencer } from 'vitest/node';
import configFor from '../../vitest.config.js';

const base = configFor({ mode: 'test' });

const folders = process.env.MUTATION_TESTS.split(',');

const WALKS = ['comparison', 'hasher', 'explanation'];

// A mutant that survives runs every test that covers it, so the slowest files are left out.
const SLOW = [
  '**/{path-hints,legibility}.test.ts',
  ...(WALKS.includes(process.env.MUTATION_PART) ? [] : ['**/graphs.test.ts']),
];

/** A run ends at its first failure, so the part's own tests come first, and the walks' large graphs last. */
class LikelyFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) =>
      moduleId.endsWith('graphs.test.ts')
        ? folders.length
        : folders.findIndex((name) => moduleId.includes(`/test/${name}/`));
    return files.toSorted((a, b) => rank(a) - rank(b) || a.moduleId.localeCompare(b.moduleId));
  }
}

export default {
  ...base,
  test: {
    ...base.test,
    projects: undefined,
    maxWorkers: 1,
    include: folders.map((name) => `test/${name}/*.test.ts`),
    exclude: [...base.test.exclude, ...SLOW],
    setupFiles: [...base.test.setupFiles, './test/mutation/skip-slowest.mjs', './test/mutation/working-folder.mjs'],
    sequence: { sequencer: LikelyFirst },
    env: { ...base.test.env, RUNS: '20' },
    isolate: false,
  },
};
