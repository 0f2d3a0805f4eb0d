import { copyFile } from 'node:fs/promises';
import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    contract: 'src/contract/index.ts',
    'fast-check': 'src/contract/fast-check.ts',
    typescript: 'src/project/index.ts',
    path: 'src/path/index.ts',
    matchers: 'src/matchers/index.ts',
    setup: 'setup.ts',
    guard: 'src/runners/guard.ts',
    vitest: 'src/runners/vitest.ts',
    jest: 'src/runners/jest.ts',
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
  external: ['./load-matcher-utils.cjs', './load-compiler.cjs', './load-parser.cjs', './load-file.cjs', /^node:/],
  async onSuccess() {
    await copyFile('node_modules/@jest/diff-sequences/LICENSE', 'dist/diff-sequences.LICENSE');
    await copyFile('src/report/load-matcher-utils.cjs', 'dist/load-matcher-utils.cjs');
    await copyFile('src/declarations/load-compiler.cjs', 'dist/load-compiler.cjs');
    await copyFile('src/project/load-file.cjs', 'dist/load-file.cjs');
    for (const name of ['load-parser.cjs', 'load-parser.browser.js'])
      await copyFile(`src/contract/source/${name}`, `dist/${name}`);
  },
  removeNodeProtocol: false,
  clean: true,
});
