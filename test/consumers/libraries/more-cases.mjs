// More values of the kinds in state-cases.mjs, in rows of the same form. The labels are model-labelled.
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import dayjs from 'dayjs';
import * as effect3 from 'effect3';
import * as effect4 from 'effect4';
import { observable } from 'mobx';
import moment from 'moment';
import mongoose from 'mongoose';
import { h } from 'preact';
import { createElement } from 'react';
import { createElement as createElement18 } from 'react18';
import { DataTypes, Sequelize } from 'sequelize';
import { proxyMap } from 'valtio/vanilla/utils';
import { reactive, readonly } from 'vue';

/** Two rows: one value made twice, and two that differ. */
export const both = (name, make) => [
  [`${name}, the same`, () => [make(1), make(1)], true, true],
  [`${name}, different`, () => [make(1), make(2)], false, false],
];

class Wallet {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

const line = new mongoose.Schema({ quantity: Number }, { _id: false });
const schema = { at: Date, lines: [line], tags: [String], extras: { type: Map, of: Number }, address: { zip: Number } };
const Order = mongoose.model('Order', new mongoose.Schema(schema, { toObject: { transform: () => ({}) } }));
const order = (fields) => new Order({ _id: '64b000000000000000000001', ...fields });
const database = new Sequelize({ dialect: 'sqlite', dialectModule: {} });
const [Seat, Bench] = ['Seat', 'Bench'].map((name) => database.define(name, { row: DataTypes.INTEGER }));

function effectRows(
  name,
  { BigDecimal, Chunk, Data, Duration, Equal, Exit, Hash, HashMap, HashSet, Option, Redacted },
) {
  class Point extends Data.Class {}
  class Failed extends Data.TaggedError('Failed') {}
  class Entity extends Data.Class {
    [Equal.symbol](other) {
      return other.id === this.id;
    }
    [Hash.symbol]() {
      return this.id;
    }
  }
  return [
    ...both('Option', (n) => Option.some({ n })),
    ...both('Exit', (n) => Exit.succeed({ n })),
    ...both('a failed Exit', (n) => Exit.fail(new Failed({ message: `${n}` }))),
    ...both('HashMap', (n) => HashMap.make(['a', { n }])),
    ...both('HashSet', (n) => HashSet.make({ n }, 0)),
    ...both('Data.Class', (n) => new Point({ at: [n] })),
    ...both('an error', (n) => new Failed({ message: 'a', cause: { n } })),
    ...both('Redacted', (n) => Redacted.make(`${n}`)),
    ['Some and None', () => [Option.some(undefined), Option.none()], false, false],
    ['Chunks by two routes', () => [Chunk.make({}, 2), Chunk.append(Chunk.make({}), 2)], true, true],
    ['Durations', () => [Duration.seconds(60), Duration.minutes(1)], true, true],
    ['BigDecimals', () => [BigDecimal.make(10n, 1), BigDecimal.make(2n, 0)], false, false],
    ["a user's Equal", () => ['a', 'b'].map((note) => new Entity({ id: 1, note })), true, false],
  ].map(([title, ...rest]) => [`${name}: ${title}`, ...rest]);
}

export default [
  ...effectRows('Effect 3', effect3),
  ...effectRows('Effect 4', effect4),
  ...both('Data.array', (n) => effect3.Data.array([effect3.Data.struct({ at: [n] })])),
  ...both('big.js', (n) => new Big(n)),
  ...both('bignumber.js', (n) => new BigNumber(n)),
  ...both('Day.js', (n) => dayjs(n)),
  ['a day by two routes', () => [dayjs('2024-01-01').add(1, 'day'), dayjs('2024-01-02')], true, true],
  ['invalid moments', () => [moment.invalid(), moment.invalid()], true, true],
  ...both('a subdocument', (n) => order({ at: new Date(0), lines: [{ quantity: n }], tags: ['a'] })),
  ...both("a document's Map", (n) => order({ extras: { a: n } })),
  ...both('a nested path', (n) => order({ address: { zip: n } })),
  ['a path that was unset', () => [order({ at: 0 }).set('at', undefined), order({})], true, true],
  ...both('a Mongoose query', (n) => Order.find({ 'address.zip': n })),
  ...both('a Sequelize row', (n) => Seat.build({ id: 1, row: 0 }).set('row', n)),
  ['rows of two models', () => [Seat.build({ row: 1 }), Bench.build({ row: 1 })], false, false],
  ...both('a MobX map', (n) => observable.map({ a: { n } })),
  ...both('a MobX set', (n) => observable.set([{ n }])),
  ...both('a MobX object', (n) => observable({ list: [n] })),
  ...both('a Valtio map', (n) => proxyMap([['a', n]])),
  ...both('a readonly Set', (n) => readonly(new Set([{ n }]))),
  ...both('private fields behind a reactive proxy', (n) => reactive({ wallet: new Wallet(n) })),
  ...both('React 19', (n) => createElement('ul', null, createElement('li', { key: n }, 'a'))),
  ...both('React 18', (n) => createElement18(Wallet, { style: { top: n } })),
  ...both('Preact', (n) => h('b', null, h('i', { id: n }))),
];
