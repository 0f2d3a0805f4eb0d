// Other libraries' values are tested in test/consumers/libraries.
import { createSecretKey, generateKeyPairSync, webcrypto } from 'node:crypto';
import { MIMEType } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import vm from 'node:vm';
import fc from 'fast-check';
import { differences, equals, hash } from 'lawful';
import ts from 'typescript';
import { describe, expect, test, vi } from 'vitest';
import { stateRelation } from '../../src/checkers/rules/deep-relation.js';
import { Hasher } from '../../src/equality/walk/hasher.js';
import { TestReader } from '../../src/views/test-reader.js';
import { Sealed } from '../sealed.js';
import { buildHeld, heldRecipe, revoked } from '../held-values.js';
import { expectBoth, expectMatcher, messageOf } from '../verdicts.js';

const report = (a, b) => messageOf(() => expect(a).toHaveSameState(b));
const classOf = (source) => vm.runInThisContext(`(${source})`);
const lowered = (source) =>
  vm.runInThisContext(`(() => {${ts.transpile(`const Type = ${source}`, { target: 'es2020' })}; return Type; })()`);
const refused = (code) => Object.defineProperty(new Error('refused'), 'code', { value: code });
const used = (value, use) => (use(value), value);

describe.each([
  ...['Response', 'Blob', 'FormData', 'AbortController', 'Intl.NumberFormat', 'URLSearchParams'].map((base) => {
    const Type = classOf(`class extends ${base} { #n; constructor(n) { super(); this.#n = n; } }`);
    return [`a private field of a subclass of ${base}`, (n) => new Type(n)];
  }),
  ...[
    'class Slot { #held; id = 1; constructor(n) { this.#held = { get: n, set: n }; } }',
    'class Slot { #held; id = 1; constructor(n) { this.#held = { value: 0, writable: n }; } }',
    'class Pool { #instances; id = 1; constructor(n) { this.#instances = n; } }',
  ].map((source) => [
    `lowered: ${source}`,
    (
      (Type) => (n) =>
        new Type(n)
    )(lowered(source)),
  ]),
  ['a secret key', (n) => createSecretKey(Buffer.of(n))],
  ['a number format', (n) => new Intl.NumberFormat('de', { minimumFractionDigits: n })],
  ['a collator', (n) => new Intl.Collator(['de', 'fr'][n - 1])],
  ['a locale', (n) => new Intl.Locale(['de', 'fr'][n - 1])],
  ['an aborted signal', (n) => AbortSignal.abort(n)],
  ['a controller', (n) => used(new AbortController(), (controller) => n > 1 && controller.abort(0))],
  ['a MIME type', (n) => new MIMEType(`text/html; level=${n}`)],
])('%s', (_name, make) => {
  test('is the same as its twin', () => expectBoth([make(1), make(1)], true));
  test('differs from another', () => expectBoth([make(1), make(2)], false));
});

test("an error's fields count for its state, enumerable or not", () => {
  expectBoth([refused('E1'), refused('E1')], true);
  expectBoth([refused('E1'), refused('E2')], true, false);
  expectBoth([refused('E1'), new Error('refused')], true, false);
  expect(report(refused('E1'), refused('E2'))).toMatch(/code\n +Expected: "E2"/);
  expectMatcher(true, refused('E1'), 'toHaveSameState', refused('E2'), (same) => same.ignoring('code'));
  const other = Object.setPrototypeOf(refused('E2'), class extends Error {}.prototype);
  expectMatcher(false, refused('E1'), 'toHaveSameState', other, (same) => same.anyType());
});

test('a MIME type that has been read is the same as a fresh one', () => {
  expectBoth([used(new MIMEType('a/b; c=d'), ({ params }) => params.get('c')), new MIMEType('a/b; c=d')], true);
});

test('keys are compared, and never printed', async () => {
  const webKey = (text, usage = 'sign') =>
    webcrypto.subtle.importKey('raw', Buffer.from(text), { name: 'HMAC', hash: 'SHA-256' }, false, [usage]);
  expectBoth([await webKey('hunter2'), await webKey('hunter2')], true);
  expectBoth([await webKey('hunter2'), await webKey('hunter2', 'verify')], false);
  const pairs = [
    [await webKey('hunter2'), await webKey('hunter3')],
    ['hunter2', 'hunter3'].map((text) => createSecretKey(text, 'utf8')),
    [1, 2].map(() => generateKeyPairSync('ed25519').privateKey),
  ];
  for (const [a, b] of pairs)
    expect(report(a, b)).toMatch(/key\n +Expected: Secret\(not shown\)\n +Received: Secret\(not shown\)/);
});

test.each([
  ['class { get pi() { return 3; } }', true],
  ['class { get twice() { return 2 * this.pi; } get pi() { return 3; } same() { return this; } }', true],
  ['((find) => class { get n() { return find(this); } })(Math.random)', 'unseen'],
  ['((find) => class { get n() { return this.data(); } data() { return find(this); } })(Math.random)', 'unseen'],
])('an instance with no field, of %s, is %s', (source, verdict) => {
  const Type = classOf(source);
  expectBoth([new Type(), new Type()], verdict);
  expect(equals(new Type(), new Type())).toBe(verdict === true);
});

test('a revoked proxy is hidden state, with a path', () => {
  expectBoth([{ draft: revoked() }, { draft: revoked() }], 'unseen');
  expect(report({ draft: revoked() }, { draft: [] })).toMatch(
    /draft\n +Expected: \[\]\n +Received: \[revoked proxy\]\n.*Immer/,
  );
  expect(differences([{}], [revoked()])).toMatchObject([{ path: [0], reason: 'hidden-state' }]);
  const proxy = revoked();
  expect(hash([proxy])).toBe(hash([proxy]));
  expectMatcher('unseen', [proxy], 'toHaveSameState', [{}], (same) => same.ignoring(Date, 'id').anyType());
});

test.each([
  { id: 1 },
  new (class Row {
    id = 1;
  })(),
])('a strict proxy is asked for no key that it lacks', (target) => {
  const strict = (id) =>
    new Proxy(Object.assign(Object.create(Object.getPrototypeOf(target)), { id }), {
      get(holder, key) {
        // The runner's own toEqual asks for these.
        if (
          key in holder ||
          (isLenient &&
            ['asymmetricMatch', '$$typeof', Symbol.toStringTag, Symbol.iterator, 'nodeType', 'isEqualNode'].includes(
              key,
            ))
        )
          return holder[key];
        throw new Error(`There is no ${String(key)}.`);
      },
    });
  let isLenient = false;
  expectBoth([[strict(1)], [strict(1)]], true);
  expect(report([strict(1)], [strict(2)])).toMatch(/id\n +Expected: 2/);
  expect(report([strict(1)], [0])).toContain('{ id: 1 }');
  isLenient = true;
  expect([strict(1)]).toEqual([strict(1)]);
});

test('a subclass of EventTarget shows its fields, and those that differ', () => {
  const Channel = classOf(
    'class Channel extends EventTarget { #n; name = "a"; constructor(n) { super(); this.#n = n; } }',
  );
  expectBoth([new Channel(1), new Channel(1)], 'unseen');
  expectBoth([new Channel(1), new Channel(2)], false);
  expect(report([new Channel(1)], [0])).toContain('Channel { name: "a", #n: 1 }');
});

describe('private fields in a batch', () => {
  const many = (make) => Array.from({ length: 50 }, (_, n) => make(n));

  test('each object gets its own, past a copy, a proxy and a subclass that declares the name again', () => {
    class Heir extends Sealed {
      #n = 'heir';
      get own() {
        return this.#n;
      }
    }
    const odd = { 10: () => new Proxy(new Sealed(10), {}), 20: () => new Heir(20) };
    const copy = Object.create(Sealed.prototype);
    const make = (n) => ({ part: odd[n]?.() ?? (n === 30 ? copy : new Sealed(new Sealed(n))) });
    expectBoth([many(make), many(make)], true);
    for (const n of [0, 10, 20, 31, 49])
      expectBoth([many(make), many(make).with(n, make(n === 20 ? 21 : n + 50))], false);
    const withCopies = () => many((n) => (n === 30 ? Object.create(Sealed.prototype) : new Sealed(n)));
    expectBoth([withCopies(), withCopies()], 'unseen');
    expectBoth([withCopies(), withCopies().with(31, new Sealed(0))], false);
  });

  test('the garbage collector may run before the inspector has replied', () => {
    setFlagsFromString('--expose-gc');
    const collect = vm.runInNewContext('gc');
    for (let round = 0; round < 3; round++) {
      expect(many((n) => new Sealed(n))).toHaveSameState(many((n) => new Sealed(n)));
      collect();
    }
  });

  test('they are still read while a test has stubbed process', () => {
    const Fresh = classOf('class { #n; constructor(n) { this.#n = n; } }');
    vi.stubGlobal('process', { ...process, getBuiltinModule: undefined });
    try {
      expectBoth([new Fresh(1), new Fresh(1)], true);
    } finally {
      vi.unstubAllGlobals();
    }
  });
});

test("the reader's users agree: equal values hash alike, and unequal ones print a difference", () => {
  const hashOf = (value) => new Hasher({ reader: new TestReader() }).of(value, stateRelation());
  const verdicts = new Set();
  fc.assert(
    fc.property(heldRecipe, heldRecipe, fc.boolean(), (first, second, areTwins) => {
      const [a, b] = [buildHeld(first), buildHeld(areTwins ? first : second)];
      let message;
      try {
        expect([a]).toHaveSameState([b]);
      } catch (error) {
        message = error.message;
      }
      verdicts.add(message === undefined);
      if (message === undefined) return void expect(hashOf(a)).toBe(hashOf(b));
      expect(areTwins).toBe(false);
      const [, expected, received] = /Expected: (.*)\n +Received: (.*)/.exec(message) ?? [];
      expect(message).not.toMatch(/unreadable|threw/);
      expect(expected !== received || /Missing:|Unexpected:|Secret|in another order/.test(message), message).toBe(true);
    }),
    { numRuns: Number(process.env.RUNS ?? 300) },
  );
  expect(verdicts.size).toBe(2);
});
