import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { table, target } from '../measure.mjs';

const rows = [];
for (const [names, limit] of [
  ['{ enforce }', 1600],
  ['{ equals }', 9822],
  ['*', 21_000],
]) {
  const stdin = { contents: `export ${names} from '../../dist/index.js';`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  const { length } = gzipSync(outputFiles[0].contents, { level: 9 });
  rows.push([
    `\`${names}\``,
    length.toLocaleString('en'),
    limit ? target(length < limit, limit.toLocaleString('en')) : '',
  ]);
}
table('Bundle size, minified by esbuild and gzipped', ['Import from `lawful`', 'Bytes', 'Limit'], rows);
