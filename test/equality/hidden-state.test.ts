// Private fields as real compilers lower them are tested in test/consumers.
import { createHash, createSecretKey } from 'node:crypto';
import vm from 'node:vm';
import { differences } from 'lawful';
import { expect, test } from 'vitest';
import { expectEqual, expectUnequal } from '../verdicts.js';

// Evaluated as text, so that no compiler rewrites the class.
const twoOf = (source) => {
  const Type = vm.runInThisContext(`(${source})`);
  return [new Type(1), new Type(1)];
};

test.each([
  'class { #a; }',
  'class{#a=1;b=2}',
  'class { b = 1\n #é }',
  'class { url = "http://x"; #a; }',
  'class { quote = /["\']/; #a; }',
  'class { text = `${{ a: `}` }.a}`; #a; }',
  'class { half(a, b) { return (a) / 2 + "/" } #a; }',
  'class { static #count; #a; }',
  'class { #run() {} #a = () => 1; }',
  'class extends (class { #a; }) { b = 1; }',
  'class extends (class extends Map { #a; }) { constructor() { super(); } }',
  'class extends Error { #a; }',
  '((state) => class { b = 1; read() { return state.get(this); } })(new WeakMap())',
  'class extends Array { #a; }',
  'class extends Date { #a; }',
  '((state) => class { constructor(a) { this.b = 1; state.set(this, a); } })(new WeakMap())',
  '((a) => class { constructor(b) { a = b; } get a() { return a; } })()',
  'class { constructor(a) { Object.defineProperty(this, "a", { value: a }); } }',
])('hidden: %s', (source) => {
  const [a, b] = twoOf(source);
  expectUnequal(a, b);
  expectEqual([a], [a]);
  expect(differences(a, b)).toMatchObject([
    { reason: 'hidden-state', note: expect.stringContaining('Implement Equatable') },
  ]);
});

test.each([
  'class {}',
  'class { run() {} }',
  'class { colour = "#fff"; }',
  "class { text = 'this.#a'; }",
  'class { text = `#${1} this.#a; ${`#b`}`; }',
  'class { a = 1; /* #a; */ // this.#b\n }',
  'class { pattern = /#a;[/]#b/; }',
  'class { a = 1; test(text) { if (text) /#a/.test(text); } }',
  'class { "#a" = 1; }',
  'class { a = 1; static #count = 0; }',
  'class { a = 1; #check() {} get #twice() { return 2; } }',
  'class { a = 1; make() { return class { #inner; }; } }',
  'class { a = 1; get twice() { return 2; } }',
  'class { accessor = 1; }',
  'class { constructor(a) { Object.assign(this, { a }); Reflect.set(this, "b", a); } }',
  'class { a = 1; clone(context, seen = new Map()) { context.seen.set(this, 1); seen.set(this, 1); } }',
  '((A) => (Object.defineProperty(A.prototype, Symbol.toStringTag, { value: "A", configurable: true }), A))(class A { a = 1; })',
  'class { a = 1; register(map) { map.set(this, 1); } }',
  'function Point(a) { this.a = a; this.colour = "#fff"; }',
])('visible: %s', (source) => expectEqual(...twoOf(source)));

test.each([
  () => Promise.resolve(1),
  () => new WeakSet(),
  () => new WeakRef(Math),
  () => new FinalizationRegistry(() => {}),
  () => new Map().entries(),
  () => 'a'.matchAll(/a/g),
  () => 'a'[Symbol.iterator](),
  () => (function* () {})(),
  () => (async function* () {})(),
  () => new Intl.Collator('en'),
  () => new Intl.Segmenter().segment('a'),
  () => new Blob(['a']),
  () => new Request('https://example.test/'),
  () => new Response('a'),
  () => new FormData(),
  () => new AbortController(),
  () => new TextDecoder(),
  () => new ReadableStream(),
  () => new WebAssembly.Memory({ initial: 0 }),
  () => vm.runInNewContext('Promise.resolve(1)'),
  () => new (class extends Promise {})(() => {}),
])('a host object is never equal: %s', (make) => {
  expectUnequal(make(), make());
});

test("Node's wrappers of native handles are not equal when their contents differ", () => {
  expectUnequal(createHash('sha256').update('a'), createHash('sha256').update('b'));
  expectUnequal(createSecretKey('a', 'utf8'), createSecretKey('b', 'utf8'));
  expectUnequal(Math, JSON);
});

test('what can be seen beside hidden state is reported too', () => {
  const [a, b] = twoOf('class { #a; b = 1; }');
  b.b = 2;
  expect(differences(a, b).map(({ reason }) => reason)).toEqual(['hidden-state', 'value']);
});
