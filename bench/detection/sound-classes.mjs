// Sound classes in the styles that applications use. Each has two natural rows, and a pool for each parameter, from
// which the benchmark draws the values that tell whether a mutant behaves differently. The verifier sees the rows only.
import { combineHashes, combineHashesUnordered, hash } from '../../dist/index.js';

export function textHash(text) {
  let sum = 0;
  for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0;
  return sum;
}

export const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export function demand(fact) {
  if (!fact) throw new RangeError('invalid');
}

class Money {
  #cents; #currency;
  constructor(cents, currency) { demand(Number.isSafeInteger(cents) && /^[A-Z]{3}$/.test(currency)); this.#cents = cents + 0; this.#currency = currency; }
  equals(other) { return other instanceof Money && this.#cents === other.#cents && this.#currency === other.#currency; }
  hashCode() { return (Math.imul(this.#cents, 31) + textHash(this.#currency)) | 0; }
  compareTo(other) { return order(this.#currency, other.#currency) || this.#cents - other.#cents; }
}

class Point {
  constructor(x, y, z) { this.x = x + 0; this.y = y + 0; this.z = z + 0; }
  equals(other) { return other instanceof Point && this.x === other.x && this.y === other.y && this.z === other.z; }
  hashCode() { return combineHashes(hash(this.x + 0), hash(this.y + 0), hash(this.z + 0)); }
}

class Email {
  constructor(text) { demand(/^\S+@\S+$/.test(text)); this.text = text; }
  equals(other) { return other instanceof Email && this.text.toLowerCase() === other.text.toLowerCase(); }
  hashCode() { return textHash(this.text.toLowerCase()); }
  compareTo(other) { return order(this.text.toLowerCase(), other.text.toLowerCase()); }
}

class Version {
  constructor(major, minor, patch) { demand([major, minor, patch].every((part) => Number.isInteger(part) && part >= 0)); Object.assign(this, { major, minor, patch }); }
  equals(other) {
    if (!(other instanceof Version)) return false;
    return this.major === other.major && this.minor === other.minor && this.patch === other.patch;
  }
  hashCode() { return ((this.major * 31 + this.minor) * 31 + this.patch) | 0; }
  compareTo(other) {
    if (this.major !== other.major) return this.major - other.major;
    if (this.minor !== other.minor) return this.minor - other.minor;
    return this.patch - other.patch;
  }
}

class Path {
  constructor(segments) { this.segments = [...segments]; }
  equals(other) {
    if (!(other instanceof Path) || this.segments.length !== other.segments.length) return false;
    for (let index = 0; index < this.segments.length; index++) if (this.segments[index] !== other.segments[index]) return false;
    return true;
  }
  hashCode() { return this.segments.reduce((sum, segment) => (Math.imul(sum, 31) + textHash(segment)) | 0, 1); }
  compareTo(other) {
    for (let index = 0; index < Math.min(this.segments.length, other.segments.length); index++) {
      const sign = order(this.segments[index], other.segments[index]);
      if (sign !== 0) return sign;
    }
    return this.segments.length - other.segments.length;
  }
}

class Tags {
  #tags;
  constructor(tags) { this.#tags = new Set(tags); }
  equals(other) { return other instanceof Tags && this.#tags.size === other.#tags.size && [...this.#tags].every((tag) => other.#tags.has(tag)); }
  hashCode() { return combineHashesUnordered(...[...this.#tags].map((tag) => hash(tag))); }
}

class Period {
  constructor(start, end) { demand(start <= end); this.start = start; this.end = end; }
  equals(other) { return other instanceof Period && this.start.getTime() === other.start.getTime() && this.end.getTime() === other.end.getTime(); }
  hashCode() { return combineHashes(hash(this.start.getTime()), hash(this.end.getTime())); }
  compareTo(other) { return this.start - other.start || this.end - other.end; }
}

class Name {
  constructor(given, family, middle = null) { Object.assign(this, { given, family, middle }); }
  equals(other) { return other instanceof Name && this.given === other.given && this.family === other.family && this.middle === other.middle; }
  hashCode() { return combineHashes(hash(this.given), hash(this.family), this.middle === null ? 0 : textHash(this.middle)); }
}

class Customer {
  constructor({ name, address }) { this.name = name; this.address = { ...address }; }
  equals(other) {
    return other instanceof Customer && this.name === other.name && this.address.street === other.address.street &&
      this.address.city === other.address.city && this.address.zip === other.address.zip;
  }
  hashCode() { return combineHashes(hash(this.name), hash(this.address.street), hash(this.address.city), hash(this.address.zip)); }
}

class Basket {
  constructor(lines) { this.lines = lines.map((line) => ({ ...line })); }
  equals(other) {
    return other instanceof Basket && this.lines.length === other.lines.length &&
      this.lines.every((line, index) => line.sku === other.lines[index].sku && line.quantity === other.lines[index].quantity);
  }
  hashCode() { return this.lines.reduce((sum, line) => combineHashes(sum, hash(line.sku), line.quantity | 0), 0); }
}

class Settings {
  constructor(entries) { this.entries = { ...entries }; }
  equals(other) {
    if (!(other instanceof Settings)) return false;
    const keys = Object.keys(this.entries);
    return keys.length === Object.keys(other.entries).length && keys.every((key) => Object.hasOwn(other.entries, key) && this.entries[key] === other.entries[key]);
  }
  hashCode() { return Object.keys(this.entries).sort().reduce((sum, key) => combineHashes(sum, hash(key), hash(this.entries[key])), 0); }
}

class Fraction {
  constructor(top, bottom) { demand(Number.isInteger(top) && Number.isInteger(bottom) && bottom > 0 && Math.abs(top) + bottom < 1e6); this.top = top; this.bottom = bottom; }
  equals(other) { return other instanceof Fraction && this.top * other.bottom === other.top * this.bottom; }
  hashCode() { return hash(this.top / this.bottom + 0); }
  compareTo(other) { return this.top * other.bottom - other.top * this.bottom; }
}

class Length {
  static METRES = { m: 1, km: 1000 };
  constructor(amount, unit) { demand(Number.isInteger(amount) && Object.hasOwn(Length.METRES, unit)); this.amount = amount; this.unit = unit; }
  equals(other) { return other instanceof Length && this.amount * Length.METRES[this.unit] === other.amount * Length.METRES[other.unit]; }
  hashCode() { return hash(this.amount * Length.METRES[this.unit] + 0); }
  compareTo(other) { return this.amount * Length.METRES[this.unit] - other.amount * Length.METRES[other.unit]; }
}

class Colour {
  constructor(red, green, blue) { demand([red, green, blue].every((part) => Number.isInteger(part) && part >= 0 && part < 256)); Object.assign(this, { red, green, blue }); }
  equals(other) {
    if (this === other) return true;
    if (other === null || other === undefined || other.constructor !== this.constructor) return false;
    return this.red === other.red && this.green === other.green && this.blue === other.blue;
  }
  hashCode() { return (this.red << 16) | (this.green << 8) | this.blue; }
}

class Bytes {
  constructor(bytes) { this.bytes = Uint8Array.from(bytes); }
  equals(other) {
    if (!(other instanceof Bytes) || other.bytes.length !== this.bytes.length) return false;
    let index = this.bytes.length;
    while (index-- > 0) if (this.bytes[index] !== other.bytes[index]) return false;
    return true;
  }
  hashCode() {
    let sum = 7;
    for (const byte of this.bytes) sum = (sum * 31 + byte) | 0;
    return sum;
  }
}

class Matrix {
  constructor(rows) { this.rows = rows.map((row) => [...row]); }
  equals(other) {
    return other instanceof Matrix && this.rows.length === other.rows.length &&
      this.rows.every((row, y) => row.length === other.rows[y].length && row.every((cell, x) => Object.is(cell, other.rows[y][x])));
  }
  hashCode() { return hash(this.rows); }
}

class Stock {
  constructor(counts) { this.counts = new Map(counts); }
  equals(other) {
    if (!(other instanceof Stock) || this.counts.size !== other.counts.size) return false;
    for (const [sku, count] of this.counts) if (other.counts.get(sku) !== count) return false;
    return true;
  }
  hashCode() {
    let sum = 0;
    for (const [sku, count] of this.counts) sum = (sum + (textHash(sku) ^ count)) | 0;
    return sum;
  }
}

class Card {
  static SUITS = ['clubs', 'diamonds', 'hearts', 'spades'];
  constructor(rank, suit) { demand(Number.isInteger(rank) && rank >= 2 && rank <= 14 && Card.SUITS.includes(suit)); this.rank = rank; this.suit = suit; }
  equals(other) { return other instanceof Card && other.rank === this.rank && other.suit === this.suit; }
  hashCode() { return this.rank * 4 + Card.SUITS.indexOf(this.suit); }
  compareTo(other) { return this.rank === other.rank ? Card.SUITS.indexOf(this.suit) - Card.SUITS.indexOf(other.suit) : this.rank - other.rank; }
}

class Endpoint {
  constructor({ host, port = 443, isSecure = true }) { demand(typeof host === 'string' && Number.isInteger(port)); Object.assign(this, { host, port, isSecure }); }
  equals(other) { return other instanceof Endpoint && this.host.toLowerCase() === other.host.toLowerCase() && this.port === other.port && this.isSecure === other.isSecure; }
  hashCode() { return (textHash(this.host.toLowerCase()) + this.port * 2 + (this.isSecure ? 1 : 0)) | 0; }
}

class Edge {
  constructor(from, to) { this.from = from; this.to = to; }
  equals(other) { return other instanceof Edge && ((this.from === other.from && this.to === other.to) || (this.from === other.to && this.to === other.from)); }
  hashCode() { return (hash(this.from) + hash(this.to)) | 0; }
}

class Serial {
  constructor(prefix, number) { this.prefix = prefix; this.number = number; }
  equals(other) { return other instanceof Serial && this.compareTo(other) === 0; }
  hashCode() { return combineHashes(hash(this.prefix), hash(this.number)); }
  compareTo(other) {
    if (this.prefix !== other.prefix) return this.prefix < other.prefix ? -1 : 1;
    return this.number < other.number ? -1 : this.number > other.number ? 1 : 0;
  }
}

class Clock {
  constructor(hours, minutes) { demand(Number.isInteger(hours) && hours >= 0 && hours < 24 && Number.isInteger(minutes) && minutes >= 0 && minutes < 60); this.hours = hours; this.minutes = minutes; }
  equals(other) { return other instanceof Clock && this.hours * 60 + this.minutes === other.hours * 60 + other.minutes; }
  hashCode() { return this.hours * 60 + this.minutes; }
  compareTo(other) { return (this.hours - other.hours) * 60 + (this.minutes - other.minutes); }
}

class Tree {
  constructor(node) { this.node = structuredClone(node); }
  equals(other) {
    const same = (a, b) => a.label === b.label && a.children.length === b.children.length && a.children.every((child, index) => same(child, b.children[index]));
    return other instanceof Tree && same(this.node, other.node);
  }
  hashCode() {
    const of = (node) => combineHashes(hash(node.label), ...node.children.map(of));
    return of(this.node);
  }
}

class Keyword {
  #cached;
  constructor(text, language) { this.text = text; this.language = language; }
  equals(other) { return other instanceof Keyword && this.language === other.language && this.text.trim().normalize() === other.text.trim().normalize(); }
  hashCode() { return (this.#cached ??= combineHashes(hash(this.language), hash(this.text.trim().normalize()))); }
}

const NUMBERS = [0, 1, 2, 3, 7, 10, 31, 59, 255, 1000, -1, -7];
const WORDS = ['', 'a', 'A', 'b', 'ab', 'tea', 'Tea', ' tea', 'é', 'e\u0301'];
const DATES = [0, 1, 1000, 86_400_000, 1.7e12].map((time) => new Date(time));
const lists = (a, b, c) => [[], [a], [b], [a, a], [a, b], [b, a], [a, c], [c, b], [a, b, c], [a, c, c], [c, b, c], [a, b, b]];
const line = (sku, quantity) => ({ sku, quantity });
const node = (label, ...children) => ({ label, children });
const crossed = (pools) => Object.entries(pools).reduce((all, [key, pool]) => all.flatMap((record) => pool.map((value) => (value === undefined ? record : { ...record, [key]: value }))), [{}]);
const ADDRESSES = crossed({ street: ['a', 'b'], city: ['a', 'b'], zip: ['1', '2'] });

/** Each entry: the class, its two rows, and its pools. */
export const CLASSES = [
  [Money, [[1250, 'EUR'], [300, 'USD']], [NUMBERS, ['EUR', 'USD', 'GBP']]],
  [Point, [[1, 2, 3], [4, 5, 6]], [[0, 1, -1, 2.5], [0, 1, -1, 2.5], [0, 1, -1, 2.5]]],
  [Email, [['info@example.test'], ['sales@example.test']], [['a@b', 'A@B', 'a@c', 'b@b', 'B@b', 'ab@b', '_@b']]],
  [Version, [[1, 2, 3], [2, 0, 1]], [[0, 1, 2, 40], [0, 1, 2, 40], [0, 1, 2, 40]]],
  [Path, [[['usr', 'lib']], [['home', 'docs', 'tax']]], [lists('a', 'b', 'c')]],
  [Tags, [[['red', 'sale']], [['new']]], [lists('a', 'b', 'c')]],
  [Period, [[new Date('2024-01-01'), new Date('2024-09-01')], [new Date('2024-03-01'), new Date('2024-12-31')]], [DATES, DATES]],
  [Name, [['Given', 'Family', 'Middle'], ['First', 'Last', 'Second']], [['a', 'b', ''], ['a', 'b', ''], [null, '', 'a', 'b']]],
  [Customer, [[{ name: 'North', address: { street: 'Quay 1', city: 'Oslo', zip: '0150' } }], [{ name: 'South', address: { street: 'Rua 2', city: 'Faro', zip: '8000' } }]], [crossed({ name: ['a', 'b'], address: ADDRESSES })]],
  [Basket, [[[line('tea', 2), line('cup', 1)]], [[line('pot', 3)]]], [lists(line('a', 1), line('a', 2), line('b', 1))]],
  [Settings, [[{ theme: 'dark', size: 'm' }], [{ theme: 'light', size: 's' }]], [[...crossed({ a: [undefined, '1', '2'], b: [undefined, '1', '2'] }), { b: '1', a: '1' }]]],
  [Fraction, [[1, 2], [3, 4]], [[0, 1, 2, 3, 4, -1, -2], [1, 2, 3, 4, 6]]],
  [Length, [[500, 'm'], [2, 'km']], [[0, 1, 2, 999, 1000, 2000, -1], ['m', 'km']]],
  [Colour, [[255, 128, 0], [10, 20, 30]], [[0, 1, 128, 255], [0, 1, 128, 255], [0, 1, 128, 255]]],
  [Bytes, [[Uint8Array.of(1, 2, 3)], [Uint8Array.of(9, 8)]], [lists(0, 1, 255)]],
  [Matrix, [[[[1, 2], [3, 4]]], [[[5, 6, 7]]]], [[...lists([1], [1, 2], [2, 2]), [[]], [[1, 1]]]]],
  [Stock, [[new Map([['tea', 2], ['cup', 5]])], [new Map([['pot', 1]])]], [lists(['a', 1], ['b', 1], ['a', 2])]],
  [Card, [[10, 'hearts'], [3, 'spades']], [[2, 3, 4, 10, 14], Card.SUITS]],
  [Endpoint, [[{ host: 'a.test', port: 80, isSecure: false }], [{ host: 'b.test', port: 8443, isSecure: true }]], [crossed({ host: ['a', 'A', 'b'], port: [undefined, 80, 81], isSecure: [true, false] })]],
  [Edge, [['a', 'b'], ['c', 'd']], [['a', 'b', 'c'], ['a', 'b', 'c']]],
  [Serial, [['INV', 17n], ['ORD', 4n]], [['a', 'b', 'c'], [0n, 1n, 2n, -1n]]],
  [Clock, [[9, 30], [17, 5]], [[0, 1, 2, 23], [0, 1, 2, 30, 59]]],
  [Tree, [[node('root', node('left'), node('right', node('leaf')))], [node('top', node('only'))]], [lists(node('a'), node('b'), node('a', node('b'))).flatMap((children) => [node('a', ...children), node('b', ...children)])]],
  [Keyword, [['tea', 'en'], ['café', 'fr']], [WORDS, ['en', 'fr']]],
];
