// Values whose state is in closures, in lazy fields or in a host, in rows as in state-cases.mjs. Model-labelled.
import '@angular/compiler';
import { HttpHeaders, HttpParams } from '@angular/common/http';
import { computed, signal } from '@angular/core';
import { Result } from 'ethers';
import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';

const both = (name, make) => [
  [`${name}, the same`, () => [make(1), make(1)], true, true],
  [`${name}, different`, () => [make(1), make(2)], false, false],
];

function rowsOfWindow(host, window) {
  const element = (tag, fields) => Object.assign(window.document.createElement(tag), fields);
  const within = (html, change) => (n) => {
    const root = element('form', { innerHTML: html });
    change(root.firstChild, n);
    return root;
  };
  class Placed extends window.Event {
    #total;
    constructor(total) {
      super('placed');
      this.#total = total;
    }
    get total() {
      return this.#total;
    }
  }
  return [
    ...both("an input's value", (n) => element('input', { value: `${n}` })),
    ...both('a checkbox', (n) => element('input', { type: 'checkbox', checked: n === 1 })),
    ...both("a textarea's value", (n) => element('textarea', { value: `${n}` })),
    ...both(
      'a control in a form',
      within('<input name="a">', (input, n) => (input.value = `${n}`)),
    ),
    ...both(
      'a choice',
      within('<select><option>1</option><option>2</option></select>', (select, n) => (select.value = `${n}`)),
    ),
    ...both("an element's own field", (n) => element('div', { row: { n } })),
    ...both("a custom element's own field", (n) => element('order-line', { _quantity: n })),
    ...both("an event's type", (n) => new window.Event(`e${n}`)),
    ...both("an event's flag", (n) => new window.Event('open', { bubbles: n === 1 })),
    ...both("an event's detail", (n) => new window.CustomEvent('open', { detail: { n } })),
    ...both("an event's key", (n) => new window.KeyboardEvent('keyup', { key: `${n}` })),
    ...both("an event's data", (n) => new window.MessageEvent('message', { data: n })),
    ...both("an event's private field", (n) => new Placed(n)),
    ['events of two classes', () => [new window.Event('open'), new window.CustomEvent('open')], false, false],
  ].map(([name, ...rest]) => [`${host}: ${name}`, ...rest]);
}

const read = (table) => (table.keys(), table);
const struct = (...names) => Result.fromItems([1, 2], names);

export default [
  ...rowsOfWindow('jsdom', new JSDOM().window),
  ...rowsOfWindow('happy-dom', new Window()),
  ...both("Angular's signal", (n) => ({ count: signal({ n }) })),
  ...both("Angular's computed", (n) => [computed(() => n)]),
  ...both("a Set of Angular's signals", (n) => new Set([signal(0), signal(n).asReadonly()])),
  ...both('HttpHeaders', (n) => new HttpHeaders({ a: `${n}` })),
  ...both('HttpParams', (n) => new HttpParams().append('a', n)),
  ['HttpHeaders, read and not', () => [read(new HttpHeaders({ A: '1' })), new HttpHeaders().set('a', '1')], true, true],
  ['HttpParams, read and not', () => [new HttpParams({ fromString: 'a=1' }), new HttpParams().set('a', 1)], true, true],
  ...both("ethers' struct", (n) => (n === 1 ? struct('x', 'y') : struct('y', 'x'))),
];
