// Reactive cells, drafts, secrets and rows, in the form of state-cases.mjs. The labels are model-labelled.
import { computed as preactComputed, effect, signal } from '@preact/signals-core';
import { AxiosHeaders } from 'axios';
import { Redacted } from 'effect4';
import { createDraft, enableMapSet, finishDraft } from 'immer';
import { JSDOM } from 'jsdom';
import { computed as mobxComputed, makeAutoObservable, observable } from 'mobx';
import mongoose from 'mongoose';
import { BehaviorSubject } from 'rxjs';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { Signal } from 'signal-polyfill';
import { computed, ref, shallowRef, toRef } from 'vue';
import { z } from 'zod';
import { Basket as EsbuildBasket } from './basket-esbuild.mjs';
import { Basket as TscBasket } from './basket-tsc.mjs';
import { both } from './more-cases.mjs';
import { Counter, SvelteDate, SvelteMap, SvelteSet, SvelteURL } from './runes.mjs';

enableMapSet();

/** Rows for a cell: one value by two histories, and two values. */
function cell(name, make, set) {
  const after = (...values) => values.reduce((made, value) => (set(made, value), made), make());
  return [
    [`${name} with two histories`, () => [after(1, 2, 3), after(3)], true, true],
    [`${name} with two values`, () => [after(1), after(2)], false, false],
  ];
}
const setValue = (made, value) => (made.value = value);

class Store {
  total = 0;
  constructor() {
    makeAutoObservable(this);
  }
}

class Tagged extends SvelteMap {
  #tag;
  constructor(tag) {
    super();
    this.#tag = tag;
  }
  label() {
    return this.#tag;
  }
}

const { window } = new JSDOM('');
class Badge extends window.HTMLElement {
  #count = 0;
  add(count) {
    this.#count += count;
    return this;
  }
  get count() {
    return this.#count;
  }
}
window.customElements.define('x-badge', Badge);

class Ticket extends Model {
  #note;
  noted(note) {
    this.#note = note;
    return this;
  }
  note() {
    return this.#note;
  }
}
Ticket.init({ row: DataTypes.STRING }, { sequelize: new Sequelize({ dialect: 'sqlite', dialectModule: {} }) });

const hidden = { type: String, select: false };
const toObject = { useProjection: true, versionKey: false, transform: () => ({}) };
const device = new mongoose.Schema({ token: hidden }, { _id: false, toObject });
const Login = mongoose.model(
  'Login',
  new mongoose.Schema({ secret: hidden, device, meta: Object, key: Buffer }, { toObject }),
);
const login = (fields) => new Login({ _id: '64b000000000000000000001', ...fields });

function draft(n) {
  const state = createDraft({ stock: new Map([['tea', { n: 0 }]]), tags: new Set() });
  state.stock.get('tea').n = n;
  state.tags.add(n);
  return state;
}
const finished = (part) => {
  const state = draft(1);
  const kept = part(state);
  finishDraft(state);
  return { kept };
};

export default [
  ...cell('a Vue ref', () => ref(0), setValue),
  ...cell('a shallow ref', () => shallowRef(0), setValue),
  ...cell('the ref of a key', () => toRef({ n: 0 }, 'n'), setValue),
  ...both('a computed ref', (n) => computed(() => n)),
  ...cell('a Preact signal', () => signal(0), setValue),
  ...both('a computed signal', (n) => preactComputed(() => n)),
  [
    'a signal with a subscriber',
    () => [signal(1), signal(1)].map((made, index) => (index && effect(() => void made.value), made)),
    true,
    true,
  ],
  ...cell(
    'a signal of the proposal',
    () => new Signal.State(0),
    (made, n) => made.set(n),
  ),
  ...cell(
    'a BehaviorSubject',
    () => new BehaviorSubject(0),
    (made, n) => (made.subscribe(), made.next(n)),
  ),
  ...cell(
    'a class with runes',
    () => new Counter(),
    (made, n) => (n === 2 ? made.double : (made.count = n)),
  ),
  ...cell(
    'a deep rune',
    () => new Counter(),
    (made, n) => (made.tags[0] = n),
  ),
  ['a rune that was overridden', () => [Object.assign(new Counter(), { double: 5 }), new Counter()], false, false],
  ...cell(
    'a SvelteMap',
    () => new SvelteMap(),
    (made, n) => made.set('a', n).get('a'),
  ),
  ...cell(
    'a SvelteSet',
    () => new SvelteSet(),
    (made, n) => (made.clear(), made.add(n)),
  ),
  ...cell(
    'a SvelteDate',
    () => new SvelteDate(0),
    (made, n) => (made.setTime(n), made.getTime()),
  ),
  ...cell(
    'a SvelteURL',
    () => new SvelteURL('https://example.test'),
    (made, n) => made.searchParams.set('n', n),
  ),
  ...both('a private field of a subclass of SvelteMap', (n) => new Tagged(n)),
  ...Object.entries({ esbuild: EsbuildBasket, tsc: TscBasket }).flatMap(([compiler, Basket]) => [
    ...cell(
      `a MobX accessor, by ${compiler},`,
      () => new Basket(0),
      (made, n) => (made.total = n),
    ),
    ...cell(
      `a list in a MobX accessor, by ${compiler},`,
      () => new Basket(0),
      (made, n) => made.items.replace([n]),
    ),
    ...both(`a private field beside accessors, by ${compiler}`, (n) => new Basket(0, n)),
  ]),
  ...cell(
    'a MobX store',
    () => new Store(),
    (made, n) => (made.total = n),
  ),
  ...cell(
    'a MobX box',
    () => observable.box(0),
    (made, n) => made.set(n),
  ),
  ...both('a MobX computed', (n) => mobxComputed(() => n)),
  ...both('a draft', draft),
  ['a draft and its result', () => [draft(1), finishDraft(draft(1))], true, true],
  ['revoked drafts', () => [1, 2].map(() => finished((state) => state)), 'unseen', 'unseen'],
  ['revoked drafts of a Map', () => [1, 2].map(() => finished((state) => state.stock)), 'unseen', 'unseen'],
  ...both('a labelled secret', (n) => Redacted.make(`${n}`, { label: 'token' })),
  ...both('a private field of a custom element', (n) => new Badge().add(n)),
  ...both('a private field of a Sequelize model', (n) => Ticket.build({ row: 'A' }).noted(n)),
  ...both('a field that toObject leaves out', (n) => login({ secret: `${n}` })),
  ...both("one that a subdocument's leaves out", (n) => login({ device: { token: `${n}` } })),
  ...both('a version key', (n) => login({ __v: n })),
  ...both('a buffer in a document', (n) => login({ key: Buffer.of(n) })),
  ['an empty object in a document', () => [login({ meta: {} }), login({})], false, false],
  ['empty headers of Axios', () => [new AxiosHeaders(), new AxiosHeaders()], true, true],
  ...both('headers of Axios', (n) => new AxiosHeaders({ n })),
  ...both('a Zod error', (n) => z.number().min(n).safeParse(0).error),
];
