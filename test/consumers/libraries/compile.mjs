// Writes the classes that need a compiler, so that both runners can load them as plain JavaScript.
import { writeFileSync } from 'node:fs';
import { buildSync, transformSync } from 'esbuild';
import { compileModule } from 'svelte/compiler';
import ts from 'typescript';

const RUNES = `
import { flushSync } from 'svelte';
export { SvelteDate, SvelteMap, SvelteSet, SvelteURL } from 'svelte/reactivity';
export class Counter {
  count = $state(0);
  tags = $state([]);
  double = $derived(this.count * 2);
}
export function runsOf(read, write) {
  let runs = 0;
  const stop = $effect.root(() => { $effect(() => { runs++; read(); }); });
  flushSync();
  write();
  flushSync();
  stop();
  return runs;
}`;
const contents = compileModule(RUNES, { filename: 'runes.svelte.js', generate: 'client' }).js.code;
buildSync({
  stdin: { contents, resolveDir: '.' },
  bundle: true,
  format: 'esm',
  platform: 'browser',
  outfile: 'runes.mjs',
});

const BASKET = `
import { computed, observable } from 'mobx';
export class Basket {
  @observable accessor total = Math.random();
  @observable accessor items = [];
  #owner;
  constructor(total, owner) { this.total = total; this.#owner = owner; }
  @computed get double() { return 2 * this.total; }
}`;
writeFileSync('basket-esbuild.mjs', transformSync(BASKET, { loader: 'ts', target: 'es2022' }).code);
writeFileSync('basket-tsc.mjs', ts.transpile(BASKET, { target: 'es2022', module: 'esnext' }));
