import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  // Tests and examples import the package by its name, as a user does, and get the source.
  resolve: {
    alias: [
      { find: /^lawful$/, replacement: source('src/index.ts') },
      { find: 'lawful/setup', replacement: source('setup.ts') },
      { find: 'lawful/guard', replacement: source('src/runners/guard.ts') },
      { find: 'lawful/fast-check', replacement: source('src/contract/fast-check.ts') },
      { find: 'lawful/typescript', replacement: source('src/project/index.ts') },
      { find: /^lawful\/(contract|matchers|path|snapshot)$/, replacement: source('src/$1/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts', 'examples/**/*.test.ts'],
    exclude: ['test/consumers/**', '**/node_modules/**'],
    setupFiles: ['./setup.ts', './test/seed.ts'],
    testTimeout: 60_000,
    env: { NO_COLOR: '1' },
  },
});
