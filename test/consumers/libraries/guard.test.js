import { signal } from '@angular/core';
import { signal as preactSignal } from '@preact/signals-core';
import { JSDOM } from 'jsdom';
import { HashMap, HashSet } from 'lawful';
import 'lawful/guard';
import { Subject } from 'rxjs';
import { ref } from 'vue';
import { Sealed, thrownBy } from './shared.mjs';

const { window } = new JSDOM();

class Newsletter {
  #subscribers;
  constructor(...subscribers) {
    this.#subscribers = subscribers;
  }
  get size() {
    return this.#subscribers.length;
  }
}

class Reader {
  constructor(email) {
    this.email = email;
  }
  unsubscribe() {}
}

test.each([
  ["an event's type", (n) => new window.Event(`e${n}`), 'type'],
  ["an event's detail", (n) => new window.CustomEvent('open', { detail: n }), 'detail'],
  ["a private signal of Angular's", (n) => new Sealed(signal(n)), '#held.value'],
  ["a private signal of Preact's", (n) => new Sealed(preactSignal(n)), '#held.value'],
  ['a private ref', (n) => new Sealed(ref(n)), '#held.value'],
  ['readers who can unsubscribe', (n) => new Newsletter(new Reader(`${n}@example.com`)), 'email'],
  ['records that can unsubscribe', (n) => new Newsletter({ id: n, unsubscribe: Reader }), 'id'],
  ["an error's code", (n) => Object.assign(new Error('failed'), { code: `E${n}` }), 'E1'],
  ['a HashSet', (n) => new HashSet([`member ${n}`]), 'member 1'],
  ['a HashMap', (n) => new HashMap([['key', `part ${n}`]]), 'part 1'],
])('the guard sees %s', (_name, make, shown) => {
  expect(make(1)).toEqual(make(1));
  const { message, actual } = thrownBy(() => expect(make(1)).toEqual(make(2)));
  expect(message + actual?.code).toContain(shown);
});

test('subscriptions are still no data', () => {
  expect(new Newsletter(new Subject().subscribe(), { unsubscribe() {} })).toEqual(new Newsletter());
});
