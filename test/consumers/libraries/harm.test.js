// Reading a value must leave it, and all that watches it, as it was.
import { effect, signal } from '@preact/signals-core';
import { Redacted } from 'effect4';
import Emitter from 'eventemitter3';
import { Seq } from 'immutable';
import { guard } from 'lawful/matchers';
import { autorun } from 'mobx';
import { Subject } from 'rxjs';
import { computed, ref, watchEffect } from 'vue';
import { z } from 'zod';
import { Basket } from './basket-esbuild.mjs';
import { Counter, runsOf, SvelteMap } from './runes.mjs';
import { reportOn, Sealed } from './shared.mjs';

const runsIn = (watch) => (read, write) => {
  let runs = 0;
  watch(() => void (runs++, read()));
  write();
  return runs;
};
const inVue = runsIn((action) => watchEffect(action, { flush: 'sync' }));
const source = ref(1);

test.each([
  ['a Vue ref', inVue, () => ref({ n: 1 }), (cell) => cell.value.n++],
  ['a computed ref', inVue, () => computed(() => source.value), () => source.value++],
  ['a signal', runsIn(effect), () => signal(1), (cell) => cell.value++],
  ['a MobX accessor', runsIn(autorun), () => new Basket(1), (basket) => (basket.total++, basket.items.push(1))],
  ['a rune', runsOf, () => new Counter(), (counter) => counter.count++],
  ['a SvelteMap', runsOf, () => new SvelteMap([[1, 1]]), (map) => map.set(1, 2)],
])('reading %s subscribes to nothing', (_name, countRuns, make, change) => {
  const [cell, twin] = [make(), make()];
  // A derived rune that has never run is worked out by its own function, which does subscribe.
  void [cell.double, twin.double];
  expect(
    countRuns(
      () => reportOn(cell, twin),
      () => change(cell),
    ),
  ).toBe(1);
});

test('no secret is printed', () => {
  const [a, b] = ['hunter2', 'swordfish'].map((text) => Redacted.make(text, { label: 'token' }));
  expect(reportOn(a, b)).toMatch(/^(?![^]*(?:hunter2|swordfish))[^]*1 difference/);
});

test('two classes of Zod that share a name get no hint of a second copy', () => {
  const { error } = z.string().safeParse(1);
  expect(reportOn(error, new z.ZodError(error.issues))).toMatch(/two different classes, both named ZodError\.$/m);
});

describe('the guard', () => {
  beforeAll(() => guard(expect));

  test('leaves a generator behind a Seq unread', () => {
    const generators = [1, 2].map((n) =>
      (function* () {
        yield n;
      })(),
    );
    const [a, b] = generators.map((generator) => new Sealed(Seq(generator).map(String)));
    expect(a).toEqual(b);
    expect(generators.map((generator) => [...generator])).toEqual([[1], [2]]);
  });

  test('overlooks listeners and subscribers', () => {
    expect(new Sealed(new Emitter().on('a', () => 1))).toEqual(new Sealed(new Emitter()));
    const watched = new Subject();
    watched.subscribe();
    expect(new Sealed(watched)).toEqual(new Sealed(new Subject()));
  });

  test('sees a MobX accessor and a rune', () => {
    expect(new Basket(1)).toEqual(new Basket(1));
    expect(new Basket(1)).not.toEqual(new Basket(2));
    expect(Object.assign(new Counter(), { count: 1 })).not.toEqual(new Counter());
  });
});
