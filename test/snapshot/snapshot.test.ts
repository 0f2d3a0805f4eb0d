// Users store this format. A change to any text here would fail their snapshots.
import { format } from '@vitest/pretty-format';
import { List } from 'immutable';
import { DateTime } from 'luxon';
import { HashMap, HashSet } from 'lawful';
import serializer from 'lawful/snapshot';
import { expect, test } from 'vitest';
import { STORED_VALUES } from './stored-values.js';
import stored from './version-1.json' with { type: 'json' };

/* eslint-disable no-unused-private-class-members -- the serializer reads them */
class Money {
  currency = 'EUR';
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
}

class Ring {
  #next = this;
}

class Ledger extends Map {
  #isClosed = false;
}

class Stack extends Array {
  #limit = 3;
}

const print = (value, options?) => format(value, { plugins: [serializer], printBasicPrototype: false, ...options });
const form = new FormData();
form.append('name', 'North');

test.each([
  [new Money(1250), 'Money {\n  "currency": "EUR",\n  #cents: 1250,\n}'],
  [[new Money([1])], '[\n  Money {\n    "currency": "EUR",\n    #cents: [\n      1,\n    ],\n  },\n]'],
  [new Ring(), 'Ring {\n  #next: [Circular],\n}'],
  [new Ledger([['a', 1]]), 'Ledger {\n  "a" => 1,\n  #isClosed: false,\n}'],
  [Stack.from([1]), 'Stack [\n  1,\n  #limit: 3,\n]'],
  [new Headers({ accept: 'text/plain' }), 'Headers {\n  "accept" => "text/plain",\n}'],
  [new URLSearchParams('a=1'), 'URLSearchParams {\n  "a" => "1",\n}'],
  [new URLSearchParams(), 'URLSearchParams {}'],
  [form, 'FormData {\n  "name": "North",\n}'],
  [new Blob(['a']), 'Blob {\n  "bytes": [not read],\n  "size": 1,\n  "type": "",\n}'],
])('it prints value %#', (value, text) => expect(print(value)).toBe(text));

test("it follows the runner's settings", () => {
  expect(print([new Money(1)], { min: true })).toBe('[Money {"currency": "EUR", #cents: 1}]');
  expect(print([new Money(1)], { maxDepth: 1 })).toBe('[\n  [Money],\n]');
});

test('it leaves alone what the runner prints well', () => {
  const revocable = Proxy.revocable({}, {});
  revocable.revoke();
  const printsItself = Object.assign(new Money(1), { toJSON: () => '0.01 EUR' });
  const others = [1, null, {}, [], new Map(), new Date(), new Error('no'), new URL('https://example.test')];
  const ofLibraries = [List([1]), DateTime.now(), expect.any(Number), new (class Open {})()];
  for (const value of [...others, ...ofLibraries, printsItself, revocable.proxy])
    expect(serializer.test(value)).toBe(false);
});

// The serializer of commit 622b1e1 wrote that file. Never write it anew.
test.each(Object.entries(stored))('a stored snapshot of %s still matches', (name, text) => {
  expect(print(STORED_VALUES[name])).toBe(text);
});

test('keyed collections print their entries, and the fields of a subclass', () => {
  class Tags extends HashSet {
    #owner = 'north';
  }
  expect(print(new HashMap([[[1], 'a']]), { min: true })).toBe('HashMap {[1] => "a"}');
  expect(print(new HashSet([1, 2]), { min: true })).toBe('HashSet {1, 2}');
  expect(print(new HashSet([0, -0]), { min: true })).toBe('HashSet [0, -0]');
  expect(print(new Tags(['a']), { min: true })).toBe('Tags {"a", #owner: "north"}');
});

test('a File does not print the time of the run', () => {
  expect(print(new File([], 'a.txt'))).toBe(
    'File {\n  "bytes": null,\n  "name": "a.txt",\n  "size": 0,\n  "type": "",\n}',
  );
});

test('a class with a nodeType keeps its private fields', () => {
  class Leaf {
    nodeType = 1;
    #text = 'a';
  }
  expect(print(new Leaf(), { min: true })).toBe('Leaf {"nodeType": 1, #text: "a"}');
});
