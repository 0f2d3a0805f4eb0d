// Many test files use no matcher of ours, and few the verifier, so the built package loads each part at first use.
// In the source, load-<part>.ts simply imports its part. The build writes the loaders that stand in for it.
import { writeFile } from 'node:fs/promises';

/** The entries that are no exports of the package, and the functions that load them. */
export const LAZY_PARTS = { engine: 'loadEngine', 'contract-matchers': 'loadContractMatchers' };

const loaderName = (part, format) => `load-${part}${format === 'esm' ? '.esm' : ''}.cjs`;

/** CommonJS, which alone can load on demand without waiting. */
const nodeLoader = (
  part,
  format,
) => `${format === 'esm' ? 'const requiresModules = process.features?.require_module;\n' : ''}let loaded;

function load() {${
  format === 'esm'
    ? `
  try {
    // Where require takes an ES module, the core is not loaded a second time.
    if (requiresModules) return require('./${part}.js');
  } catch {
    // A runner's sandbox has a require of its own.
  }`
    : ''
}
  try {
    return require('./${part}.cjs');
  } catch (cause) {
    const cure = 'If the test mocks the file system, call the same matcher once before it does.';
    throw new Error('lawful loads a matcher at its first use, and that has failed. ' + cure, { cause });
  }
}

exports.${LAZY_PARTS[part]} = () => (loaded ??= load());
`;

/** A browser cannot load on demand without waiting, so package.json gives it this instead. */
const browserLoader = (part) => `import * as loaded from './${part}.js';

export const ${LAZY_PARTS[part]} = () => loaded;
`;

export const lazyPartsPlugin = {
  name: 'lazy parts',
  setup(build) {
    const format = build.initialOptions.define.TSUP_FORMAT.replaceAll('"', '');
    for (const part of Object.keys(LAZY_PARTS)) {
      const filter = new RegExp(`/load-${part}\\.js$`);
      build.onResolve({ filter }, () => ({ path: `./${loaderName(part, format)}`, external: true }));
    }
  },
};

export async function writeLoaders(folder) {
  for (const part of Object.keys(LAZY_PARTS)) {
    for (const format of ['esm', 'cjs'])
      await writeFile(`${folder}/${loaderName(part, format)}`, nodeLoader(part, format));
    await writeFile(`${folder}/load-${part}.browser.js`, browserLoader(part));
  }
}
