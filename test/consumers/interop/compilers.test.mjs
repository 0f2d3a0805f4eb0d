import assert from 'node:assert/strict';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import { differences } from 'lawful';
import { matchers } from 'lawful/matchers';
import * as tsup from 'tsup';
import ts from 'typescript';

const SOURCE = `
export class Sealed { unit = 'm'; #n; constructor(n) { this.#n = n; } read() { return this.#get(); } #get() { return this.#n; } }
export class Initialised { unit = 'm'; #n = Math.random(); read() { return this.#n; } }
export class Heir extends Sealed { more = 1; }
class Base { unit = 'm'; }
export class Derived extends Base { #n; constructor(n) { super(); this.#n = n; } read() { return this.#n; } }
export class Open { colour = '#fff'; constructor(n) { this.n = n; this.text = 'this.#n'; } }
export class WithMethod { unit = 'm'; #twice(n) { return 2 * n; } read() { return this.#twice(1); } }
export class Pool { unit = 'm'; #instances; constructor(n) { this.#instances = n; } #run() {} read() { this.#run(); return this.#instances; } }
export class Slot { unit = 'm'; #held; constructor(n) { this.#held = { get: n, set: n }; } }
export class Cell { unit = 'm'; #held; constructor(n) { this.#held = { value: 0, writable: n }; } }
export class OpenHeir extends Base { n = 1; }
`;

const byTsc = (options) => () =>
  ts.transpileModule(SOURCE, { compilerOptions: { module: 'commonjs', ignoreDeprecations: '6.0', ...options } })
    .outputText;
const byEsbuild = (options) => () =>
  esbuild.transformSync(SOURCE, { format: 'cjs', target: 'es2020', ...options }).code;
const byBabel =
  (targets, assumptions, plugins = []) =>
  () =>
    babel.transformSync(SOURCE, { presets: [['@babel/preset-env', { targets }]], assumptions, plugins }).code;
const bySwc =
  (jsc, minify = false) =>
  () =>
    swc.transformSync(SOURCE, { module: { type: 'commonjs' }, jsc: { target: 'es2020', ...jsc }, minify }).code;

const COMPILERS = {
  'tsc, native': byTsc({ target: 'es2022' }),
  tsc: byTsc({ target: 'es2015' }),
  'tsc, imported helpers': byTsc({ target: 'es2020', importHelpers: true, useDefineForClassFields: true }),
  'tsc, minified': () => esbuild.transformSync(byTsc({ target: 'es2020' })(), { minify: true, format: 'cjs' }).code,
  esbuild: byEsbuild(),
  'esbuild, minified': byEsbuild({ minify: true }),
  'esbuild, native and minified': byEsbuild({ minify: true, target: 'es2022' }),
  Babel: byBabel('chrome 70'),
  'Babel, ES5': byBabel('ie 11'),
  'Babel, imported helpers': byBabel('ie 11', {}, ['@babel/plugin-transform-runtime']),
  'Babel, as properties': byBabel('chrome 70', { privateFieldsAsProperties: true }),
  'Babel, as symbols': byBabel('chrome 70', { privateFieldsAsSymbols: true }),
  SWC: bySwc(),
  'SWC, ES5': bySwc({ target: 'es5' }),
  'SWC, loose': bySwc({ loose: true }),
  'SWC, imported helpers': bySwc({ externalHelpers: true }),
  'SWC, minified': bySwc({ minify: { compress: true, mangle: { toplevel: true } } }, true),
};

/** Bundles two entries, so that the helpers go into a chunk that both import. */
async function bySplitting(format, options) {
  const folder = mkdtempSync(resolve('split-'));
  const entry = ['a', 'b'].map((name) => join(folder, `${name}.js`));
  for (const file of entry) writeFileSync(file, SOURCE);
  const outDir = join(folder, 'out');
  await tsup.build({
    entry,
    outDir,
    format,
    splitting: true,
    target: 'es2020',
    silent: true,
    config: false,
    ...options,
  });
  return format === 'cjs'
    ? createRequire(import.meta.url)(join(outDir, 'a.cjs'))
    : import(pathToFileURL(join(outDir, 'a.js')));
}

function evaluated(code) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', code)(module, module.exports, createRequire(import.meta.url));
  return module.exports;
}

const LOADERS = {
  ...Object.fromEntries(Object.entries(COMPILERS).map(([name, compile]) => [name, () => evaluated(compile())])),
  'tsup, split': () => bySplitting('esm'),
  'tsup, split into CommonJS': () => bySplitting('cjs'),
  'tsup, split into minified CommonJS': () => bySplitting('cjs', { minify: true }),
  'tsup, split by Rollup': () => bySplitting('cjs', { treeshake: true }),
};

const WITH_STATE = ['Sealed', 'Initialised', 'Heir', 'Derived', 'Pool', 'Slot', 'Cell'];

for (const [compiler, load] of Object.entries(LOADERS)) {
  test(`private fields are found and read in the output of ${compiler}`, async () => {
    const types = await load();
    const same = (a, b) => matchers.toHaveSameState.call({}, a, b);
    for (const name of [...WITH_STATE, 'Open', 'WithMethod', 'OpenHeir']) {
      const Type = types[name];
      const context = `${name}: ${Type}`;
      const hasState = WITH_STATE.includes(name);
      // In minified source a private method reads like a field, so the core refuses it. The matchers look, and know.
      if (name !== 'WithMethod' || !compiler.includes('minified'))
        assert.equal(differences(new Type(1), new Type(1))[0]?.reason, hasState ? 'hidden-state' : undefined, context);
      assert.equal(same(new Type(1), new Type(1)).pass, name !== 'Initialised', context);
      if (hasState) assert.match(same(new Type(1), new Type(2)).message(), /\n +#\S+\n +Expected: \d/, context);
    }
    // A minifier drops the names, and most compilers number one that two classes share.
    if (!/minified|ES5/.test(compiler))
      assert.match(same(new types.Sealed(1), new types.Sealed(2)).message(), /\n +#n\n/);
  });
}
