import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { table, target } from '../measure.mjs';

const rows = [];
for (const [names, from, limit] of [
  ['{ enforce }', 'lawful', 1600],
  ['{ equals }', 'lawful', 7000],
  ['*', 'lawful', 21_000],
  ['{ deepEqual }', 'fast-equals'],
  ['{ isEqual }', 'es-toolkit'],
]) {
  const specifier = from === 'lawful' ? '../../dist/index.js' : from;
  const stdin = { contents: `export ${names} from '${specifier}';`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  const { length } = gzipSync(outputFiles[0].contents, { level: 9 });
  rows.push([
    `\`${names}\` from ${from}`,
    length.toLocaleString('en'),
    limit ? target(length < limit, limit.toLocaleString('en')) : '',
  ]);
}
table('Bundle size, minified by esbuild and gzipped', ['Import', 'Bytes', 'Limit'], rows);
