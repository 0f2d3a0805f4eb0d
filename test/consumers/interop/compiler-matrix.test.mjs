// Each compiler, at each target that lowers private fields, minified or not, against many shapes of class.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import babel from '@babel/core';
import swc from '@swc/core';
import esbuild from 'esbuild';
import { Equatable, equals } from 'lawful';
import { matchers } from 'lawful/matchers';
import { minify_sync as terser } from 'terser';
import ts from 'typescript';

const made = 'constructor(n) { this.#n = n; } read() { return this.#n; }';
const heir = 'constructor(n) { super(); this.#n = n; } read() { return this.#n; }';

/** Each has a private field that holds the argument, and a public one. */
const SEALED = {
  Plain: `class Plain { #n; id = 1; ${made} }`,
  Tagged: `class Tagged { #n; id = 1; ${made} get [Symbol.toStringTag]() { return 'Wallet'; } }`,
  Iterable: `class Iterable { #n; id = 1; ${made} [Symbol.iterator]() { return [].values(); } }`,
  KeyedField: `class KeyedField { #n; [Symbol.for('id')] = 1; ${made} }`,
  ComputedFirst: `class ComputedFirst { [Symbol.for('first')]() {} #n; id = 1; ${made} }`,
  Static: `class Static { #n; id = 1; ${made} static zero = new Static(0); static #count = 0; static { Static.#count++; } }`,
  Methods: `class Methods { #n; id = 1; ${made} #twice() { return 2 * this.#n; } get #half() { return this.#n / 2; } both() { return this.#twice() + this.#half; } }`,
  Heir: `class Heir extends Base { #n; ${heir} }`,
  LateSuper: `class LateSuper extends Base { #n; constructor(n) { const m = n + 1; super(m); const set = () => { this.#n = m; }; set(); } read() { return this.#n; } }`,
  Inherits: `class Inherits extends Plain { more = 1; }`,
  Shadows: `class Shadows extends Plain { #n = 0; other() { return this.#n; } }`,
  Defaults: `class Defaults { #n; id = 1; constructor(n = 0, { id = 1 } = {}, ...rest) { this.#n = n + id + rest.length; } read() { return this.#n; } }`,
  Nested: `class Nested { #n; id = 1; constructor(n) { this.#n = { list: [new Plain(n)] }; } read() { return this.#n; } }`,
  Several: `class Several { #a = 0; #n; #z = 'z'; id = 1; ${made} rest() { return this.#a + this.#z; } }`,
  Brand: `class Brand { #n; id = 1; ${made} static is(other) { return #n in other; } }`,
  Failure: `class Failure extends Error { #n; ${heir} }`,
  Table: `class Table extends Map { #n; ${heir} }`,
  Expression: `const Expression = class { #n; id = 1; ${made} };`,
  Mixed: `const Mixed = ((Parent) => class extends Parent { #n; ${heir} })(Base);`,
  Replaced: `class Replaced { #n; id = 1; ${made} } Replaced.prototype.constructor = function Other() {};`,
  ById: `class ById { #n; id = 1; ${made} [Equatable.equals](other) { return other.id === this.id; } [Equatable.hashCode]() { return 1; } }`,
};
const OPEN = {
  Open: `class Open extends Base { constructor(n) { super(); this.n = n; } get [Symbol.toStringTag]() { return 'Open'; } }`,
  Saved: `class Saved { constructor(n) { this.n = n; } save(database) { const batch = database.batch(); batch.set(this, { n: this.n }); } }`,
};
const ALL = { ...SEALED, ...OPEN };
const SOURCE = `class Base { id = 1; }\n${Object.values(ALL).join('\n')}\nkeep({ ${Object.keys(ALL).map((name) => `'${name}': ${name}`)} });`;

const each = (names, compile) => names.split(' ').map((name) => [name, () => compile(name)]);
const byBabel = (targets, assumptions) =>
  babel.transformSync(SOURCE, { presets: [['@babel/preset-env', { targets }]], assumptions }).code;
const COMPILERS = {
  tsc: each('es2015 es2017 es2021 es2022', (target) => ts.transpile(SOURCE, { target })),
  esbuild: each('es2015 es2019 es2021 es2022', (target) => esbuild.transformSync(SOURCE, { target }).code),
  SWC: each('es5 es2015 es2021 es2022', (target) => swc.transformSync(SOURCE, { jsc: { target } }).code),
  'loose SWC': each('es5 es2021', (target) => swc.transformSync(SOURCE, { jsc: { target, loose: true } }).code),
  Babel: each('ie_11 chrome_70 chrome_80', (browser) => byBabel(browser.replace('_', ' '))),
  'loose Babel': each('ie_11 chrome_70', (browser) =>
    byBabel(browser.replace('_', ' '), { privateFieldsAsProperties: true }),
  ),
};
const MINIFIERS = {
  'as it is': (code) => code,
  'minified by esbuild': (code) => esbuild.transformSync(code, { minify: true, format: 'iife' }).code,
  'minified by Terser': (code) => terser(code, { toplevel: true }).code,
  'minified by SWC': (code) => swc.minifySync(code, { toplevel: true, compress: true, mangle: true }).code,
};

/** One has an equality of its own. The other has lost the constructor, which alone shows lowered fields to the core. */
const isBeyondCore = (name, target) => name === 'ById' || (name === 'Replaced' && !/2022|chrome_80/.test(target));

const same = (a, b) => matchers.toHaveSameState.call({}, a, b).pass;

for (const [compiler, targets] of Object.entries(COMPILERS)) {
  for (const [target, compile] of targets) {
    for (const [how, minify] of Object.entries(MINIFIERS)) {
      test(`${compiler} for ${target}, ${how}`, () => {
        let types;
        new Function('keep', 'Equatable', minify(compile()))((kept) => (types = kept), Equatable);
        const wrong = Object.entries(types).flatMap(([name, Type]) => [
          ...(same(new Type(1), new Type(2)) ? [`${name}: two values pass`] : []),
          ...(same(new Type(1), new Type(1)) ? [] : [`${name}: one value fails`]),
          ...(!isBeyondCore(name, target) && equals(new Type(1), new Type(2))
            ? [`${name}: two values are equal in the core`]
            : []),
          ...(name in OPEN && !equals(new Type(1), new Type(1)) ? [`${name}: the core refuses it`] : []),
        ]);
        assert.deepEqual(wrong, []);
      });
    }
  }
}
