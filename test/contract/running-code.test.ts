// What the verifier learns from running code alone, with rows and no types.
import { hash } from 'lawful';
import { verifyEqualityContract } from 'lawful/contract';
import { expect, test } from 'vitest';

const args = [['a'], ['b']];
const lawsOf = (type, options) => {
  const { violations, warnings } = verifyEqualityContract(type, { args, ...options });
  return [violations, warnings].map((list) => list.map(({ law }) => law));
};
const classOf = (body, scope = {}) =>
  new Function(
    ...Object.keys(scope),
    `return class Value {
      constructor(name) { this.name = name; }
      equals(other) { return other instanceof Value && other.name === this.name; }
      hashCode() { return this.name.length + this.name.charCodeAt(0) | 0; }
      ${body}
    }`,
  )(...Object.values(scope));

test('a setter that equals overlooks is a warning, until its field is ignored', () => {
  const Value = classOf('setNote(note) { this.note = note; }');
  expect(lawsOf(Value)).toEqual([[], ['distinct']]);
  expect(lawsOf(Value, { ignored: ['note'] })).toEqual([[], []]);
});

test('a hash that a setter leaves stale is found', () => {
  const cached = 'hashCode() { return (this.code ??= this.name.charCodeAt(0) | 0); }';
  expect(lawsOf(classOf(`${cached} setName(name) { this.name = name; }`))[0]).toEqual(['equal-hashes']);
  expect(lawsOf(classOf(`${cached} setName(name) { this.name = name; this.code = undefined; }`))[0]).toEqual([]);
});

test('constants and factories without parameters meet the rows', () => {
  const equals = 'equals(other) { return other instanceof Value && other.name.trim() === this.name?.trim(); }';
  const hashed = 'hashCode() { return this.name?.trim().charCodeAt(0) | 0; }';
  expect(lawsOf(classOf(`${equals} ${hashed}`))[0]).toEqual([]);
  expect(lawsOf(classOf(`${equals} ${hashed} static none() { return new Value(null); }`))[0]).toEqual(['consistent']);
  expect(lawsOf(classOf(`${equals} ${hashed} static NONE = new Value(null);`))[0]).toEqual(['consistent']);
});

test('a setter or a factory that reaches outside is left alone', () => {
  const log = [];
  const body = `setNote(note) { log.push(note); } setTitle(title) { save(title); } static load() { save('x'); return new Value('x'); }`;
  expect(lawsOf(classOf(body, { log, save: (text) => log.push(text) }))).toEqual([[], []]);
  expect(log).toEqual([]);
});

test("a default is read through Istanbul's counters", () => {
  const cov_1x = () => ({ b: [[0]], s: [0] });
  const Value = new Function(
    'cov_1x',
    `return class Value {
      constructor(name, note = (cov_1x().b[0][0]++, null)) { cov_1x().s[0]++; this.name = name; this.note = note; }
      equals(other) { return other instanceof Value && other.name === this.name && other.note === this.note; }
      hashCode() { return this.name.length + this.note.length; }
    }`,
  )(cov_1x);
  expect(
    lawsOf(Value, {
      args: [
        ['a', 'x'],
        ['bb', 'yy'],
      ],
    })[0],
  ).toEqual(['integer-hash']);
});

test('a first call that fills a table for seconds is left to finish', () => {
  const table = [];
  class Value {
    constructor(name) {
      this.name = name;
    }
    equals(other) {
      for (const end = Date.now() + 2500; table.length === 0 && Date.now() < end;);
      if (table.length === 0) table.push('filled');
      return other instanceof Value && other.name === this.name;
    }
    hashCode() {
      return hash(this.name);
    }
  }
  expect([lawsOf(Value), table]).toEqual([[[], []], ['filled']]);
});

test('a wider name serves for a single class', () => {
  const body = (test) =>
    class {
      constructor(name) {
        this.name = name;
      }
      sameValueAs(other) {
        return test(this.name, other.name);
      }
    };
  expect(
    lawsOf(
      body((a, b) => a === b),
      { skip: ['has-hash'] },
    ),
  ).toEqual([[], []]);
  expect(
    lawsOf(
      body((a, b) => a.startsWith(b)),
      { skip: ['has-hash'] },
    )[0],
  ).toEqual(['symmetric']);
});
