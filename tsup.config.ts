import { copyFile, readdir } from 'node:fs/promises';
import { basename } from 'node:path';
import { defineConfig } from 'tsup';
import { classNamesPlugin } from './scripts/class-names.mjs';
import { LAZY_PARTS, lazyPartsPlugin, writeLoaders } from './scripts/lazy-parts.mjs';

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    contract: 'src/verifier/entries/contract.ts',
    'fast-check': 'src/verifier/entries/fast-check.ts',
    typescript: 'src/verifier/entries/project/index.ts',
    path: 'src/path/index.ts',
    matchers: 'src/matchers/index.ts',
    snapshot: 'src/snapshot/index.ts',
    setup: 'setup.ts',
    guard: 'src/runners/guard.ts',
    vitest: 'src/runners/vitest.ts',
    jest: 'src/runners/jest.ts',
    'jest-dependencies': 'src/verifier/entries/project/jest-dependencies.ts',
    cli: 'src/verifier/entries/command/index.ts',
    ...Object.fromEntries(Object.keys(LAZY_PARTS).map((part) => [part, `src/matchers/${part}.ts`])),
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Without it, each CommonJS entry would get a copy of the core of its own.
  splitting: true,
  // Has Rollup write the CommonJS files. The default converter turns each ?. and ?? into slow helper calls.
  treeshake: { moduleSideEffects: false },
  dts: {
    banner: '// @ts-nocheck: these declarations name every runner, and a project installs only one.',
    compilerOptions: { ignoreDeprecations: '6.0' },
  },
  // It is CommonJS, which a browser cannot import from a set-up file.
  noExternal: ['@jest/diff-sequences'],
  external: [/^\.\/load-[\w-]+\.cjs$/, /^node:/],
  esbuildPlugins: [lazyPartsPlugin],
  plugins: [classNamesPlugin],
  async onSuccess() {
    await writeLoaders('dist');
    await copyFile('node_modules/@jest/diff-sequences/LICENSE', 'dist/diff-sequences.LICENSE');
    // Each loads something at first need, with a require that the bundler must leave as it is.
    for (const file of await readdir('src', { recursive: true }))
      if (/^load-.*\.c?js$/.test(basename(file))) await copyFile(`src/${file}`, `dist/${basename(file)}`);
  },
  removeNodeProtocol: false,
  clean: true,
});
