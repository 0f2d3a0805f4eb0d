import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const OF_VERIFIER = 'test/{command,contract,declarations,in-place,lifting,project}/**/*.test.ts';

/** These reach into src/, and so cannot tell anything of the build. */
function testsOfInternals(): string[] {
  return readdirSync(source('test'), { recursive: true, encoding: 'utf8' })
    .map((file) => `test/${file}`)
    .filter((file) => file.endsWith('.test.ts') && /from '(?:\.\.\/)+src\//.test(readFileSync(source(file), 'utf8')));
}

export default defineConfig(({ mode }) => ({
  // Tests and examples import the package by its name, as a user does. They get the source, or with --mode built, dist/.
  resolve: {
    alias:
      mode === 'built'
        ? []
        : [
            { find: /^lawful$/, replacement: source('src/index.ts') },
            { find: 'lawful/setup', replacement: source('setup.ts') },
            { find: 'lawful/guard', replacement: source('src/runners/guard.ts') },
            { find: 'lawful/fast-check', replacement: source('src/verifier/entries/fast-check.ts') },
            { find: 'lawful/typescript', replacement: source('src/verifier/entries/project/index.ts') },
            { find: 'lawful/contract', replacement: source('src/verifier/entries/contract.ts') },
            { find: /^lawful\/(matchers|path|snapshot)$/, replacement: source('src/$1/index.ts') },
          ],
  },
  test: {
    exclude: ['test/consumers/**', '**/node_modules/**', ...(mode === 'built' ? testsOfInternals() : [])],
    setupFiles: [mode === 'built' ? 'lawful/setup' : './setup.ts', './test/seed.ts'],
    maxWorkers: '100%',
    projects: [
      // To load and warm up the compiler takes longer than most of these files do.
      { extends: true, mode, test: { name: 'verifier', include: [OF_VERIFIER], isolate: false } },
      {
        extends: true,
        mode,
        test: { name: 'others', include: ['{test,examples}/**/*.test.ts'], exclude: [OF_VERIFIER] },
      },
    ],
    testTimeout: 60_000,
    env: { NO_COLOR: '1' },
    server: { deps: { external: [/\/dist\//] } },
  },
}));
