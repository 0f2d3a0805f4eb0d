import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import { differences } from 'lawful';
import ts from 'typescript';

const SOURCE = `
export class Sealed { unit = 'm'; #n; constructor(n) { this.#n = n; } read() { return this.#n; } }
export class Initialised { unit = 'm'; #n = Math.random(); read() { return this.#n; } }
export class Heir extends Sealed { more = 1; }
class Base { unit = 'm'; }
export class Derived extends Base { #n; constructor(n) { super(); this.#n = n; } read() { return this.#n; } }
export class Open { colour = '#fff'; constructor(n) { this.n = n; this.text = 'this.#n'; } }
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

for (const [compiler, compile] of Object.entries(COMPILERS)) {
  test(`private fields are found in the output of ${compiler}`, () => {
    const code = compile();
    const module = { exports: {} };
    new Function('module', 'exports', 'require', code)(module, module.exports, createRequire(import.meta.url));
    const reasons = Object.entries(module.exports).map(([name, Type]) => [
      name,
      differences(new Type(1), new Type(1))[0]?.reason,
    ]);
    const hidden = 'hidden-state';
    assert.deepEqual(
      Object.fromEntries(reasons),
      { Sealed: hidden, Initialised: hidden, Heir: hidden, Derived: hidden, Open: undefined, OpenHeir: undefined },
      `${JSON.stringify(reasons)}\n${code}`,
    );
  });
}
