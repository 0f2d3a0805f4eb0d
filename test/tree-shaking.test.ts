import { resolve } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const entry = resolve(import.meta.env.MODE === 'built' ? 'dist/index.js' : 'src/index.ts');

async function bundleOf(name) {
  const stdin = { contents: `export { ${name} } from ${JSON.stringify(entry)};`, resolveDir: '.' };
  return (await build({ stdin, bundle: true, format: 'esm', write: false })).outputFiles[0].text;
}

test.each([
  ['enforce', 'AssertionFailed', ['Comparison', 'HashSet']],
  ['combineHashes', 'avalanche', ['Comparison', 'AssertionFailed']],
  ['equals', 'Comparison', ['Explanation', 'DeepRelation', 'HashSet']],
])('a bundle of %s holds %s, and none of %s', async (name, needed, others) => {
  const code = await bundleOf(name);
  const declared = [needed, ...others].filter((one) => new RegExp(`^(?:var|function) ${one}\\b`, 'm').test(code));
  expect(declared).toEqual([needed]);
});
