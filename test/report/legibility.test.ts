import fc from 'fast-check';
import { inAnyOrder } from 'lawful';
import { matchers } from 'lawful/matchers';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Box } from '../arbitraries.js';
import { valueType } from '../contract/value-type.js';
import { thrownBy } from '../verdicts.js';

const report = (actual, expected) => thrownBy(() => expect(actual).toEqualValue(expected)).message;
const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const nest = (depth, wrap, leaf) => times(depth, String).reduce(wrap, leaf);
const LONG = 'long\u0007'.repeat(20_000);

afterEach(() => vi.unstubAllEnvs());

describe('a wall of text', () => {
  test.each([
    ['bytes', (n) => Buffer.alloc(8000, n)],
    ['a long string', (n) => LONG + n],
    ['many lines', (n) => times(5000, (line) => `${line % 3 ? '' : n}${LONG.slice(0, 500)}`).join('\n')],
    ['many rows', (n) => times(5000, (id) => ({ id, n, note: LONG.slice(0, 300) }))],
    ['long keys', (n) => Object.fromEntries(times(50, (key) => [LONG + key, n]))],
    ['a large Set', (n) => new Set(times(5000, (id) => [id, n, LONG.slice(0, 300)]))],
    ['a deep path', (n) => nest(20_000, (inner) => ({ inner }), n)],
    ['nested Equatables', (n) => nest(500, (inner) => new Box([inner, LONG + n, n]), n)],
    ['a huge bigint and symbol', (n) => [10n ** 20_000n + BigInt(n), Symbol(LONG)]],
  ])('%s stay under 8,000 characters', (_name, make) => {
    const [a, b] = [make(1), make(2)];
    const messages = [
      report(a, b),
      thrownBy(() => expect(a).not.toEqualValue(a)).message,
      thrownBy(() => expect(a).toBeSameObject(b)).message,
      thrownBy(() => expect(a).toHaveConsistentHash(b)).message,
      thrownBy(() => expect(a).toSatisfyAssertions((asserter) => times(3, () => asserter.equal(a, b, LONG)))).message,
    ];
    for (const message of messages) expect(message.length).toBeLessThan(8000);
  });

  test('so do thousands of failures, and a contract with long arguments', () => {
    const { message } = thrownBy(() =>
      expect(0).toSatisfyAssertions((asserter) => times(5000, (n) => asserter.enforce(false, `rule ${n}`))),
    );
    const listed = message.match(/^ +\d+\) /gm).length;
    expect([message.length < 8000, message]).toEqual([
      true,
      expect.stringContaining(`and ${(5000 - listed).toLocaleString('en')} more`),
    ]);
    const Broken = valueType({ equals: Math.random, hashCode: () => LONG });
    expect(
      thrownBy(() => expect(Broken).toSatisfyEqualityContract({ args: [[LONG], [`${LONG}!`]] })).message.length,
    ).toBeLessThan(8000);
  });

  test('the rest is counted, the change has a window, and a long path is elided', () => {
    expect(
      report(
        times(100, (n) => ({ n })),
        times(100, (n) => ({ n: -n - 1 })),
      ),
    ).toMatch(/100 differences[^]*… and 90 more/);
    expect(report(`${'a'.repeat(9000)}HERE${'b'.repeat(9000)}`, `${'a'.repeat(9000)}THERE${'b'.repeat(9000)}`)).toMatch(
      /…a+THEREb+…[^]*index 9,000/,
    );
    expect(report(Buffer.alloc(8000).fill(255, 7000, 7001), Buffer.alloc(8000))).toMatch(/00 \[ff\] 00[^]*index 7,000/);
    expect(report(...[1, 2].map((n) => nest(1000, (next) => ({ next }), n)))).toMatch(/next … 988 steps … next/);
  });
});

describe('noise', () => {
  const rows = times(1000, (id) => ({ id }));

  test('an insertion is one difference', () => {
    expect(report([{ id: -1 }, ...rows], structuredClone(rows))).toMatch(
      /1 difference\n\n {2}\[0\]\n +Unexpected: \{ id: -1 \}$/,
    );
    expect(report([{ id: -1 }, ...rows.toSpliced(500, 1), 0], rows)).toContain('3 differences');
  });

  test('unordered collections show what is missing and what is unexpected', () => {
    expect(report(new Set([1, 2]), new Set([3, 1]))).toMatch(/Missing: +3\n +Unexpected: 2$/);
    expect(
      report(
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
        new Map([
          ['c', 3],
          ['a', 1],
        ]),
      ),
    ).toMatch(/c\n +Missing: +3[^]*b\n +Unexpected: 2$/);
    expect(() => expect([1, 2]).toEqualBy(inAnyOrder(), [3, 1])).toThrow(/Missing: +3\n +Unexpected: 2/);
  });

  test('text of several lines gets a line diff', () => {
    const lines = times(100, (n) => `line ${n}`);
    const message = report(lines.with(50, 'changed').join('\n'), lines.join('\n'));
    expect(message).toMatch(/line 49\n +- line 50\n +\+ changed\n +line 51/);
    expect(message).not.toContain('line 10');
  });

  test('parts that matched do not show', () => {
    const message = report({ id: 7, same: 'kept', n: 1 }, { id: expect.any(Number), same: 'kept', n: 2 });
    expect(message).toContain('1 difference');
    expect(message).not.toMatch(/Any|kept|id/);
  });
});

describe('values that print alike', () => {
  const Value = valueType();
  const namesake = () => class Item {};
  test.each([
    [() => () => 1, /two different functions/],
    [() => new (namesake())(), /two different classes, both named Item/],
    [() => Symbol('a'), /two different symbols/],
    [() => Promise.resolve(), /state hidden/],
    [() => new Set([() => 1]), /print alike, but differ[^]*two different functions/],
    [() => new Map([[() => 1, 1]]), /keys print alike, but differ[^]*two different functions/],
    [() => new Value({}), /own equality method/],
  ])('%s says why', (make, why) => expect(report(make(), make())).toMatch(why));

  test('values that differ beyond the end of the line show the change', () => {
    const url = (end) => new URL(`https://example.test/${'a'.repeat(500)}/${end}`);
    expect(report(url('here'), url('there'))).toMatch(/Expected: …a+\/there[^]*Received: …a+\/here/);
  });

  test('zeros and Unicode forms say why', () => {
    expect(report(-0, 0)).toMatch(/Received: -0\n.*0 and -0/);
    expect(report('e\u0301', '\u00e9')).toContain('two Unicode forms');
  });
});

describe('a value object', () => {
  const showing = (members) =>
    Object.create(Object.defineProperties(class Money {}.prototype, Object.getOwnPropertyDescriptors(members)));

  test.each([
    [{ [Symbol.for('nodejs.util.inspect.custom')]: () => '<12 EUR>' }, '<12 EUR>'],
    [{ toString: () => '12 EUR' }, 'Money(12 EUR)'],
    [{ toJSON: () => ({ cents: 12 }) }, 'Money({ cents: 12 })'],
    [
      {
        get cents() {
          return 12;
        },
      },
      'Money { cents: 12 }',
    ],
  ])('prints by %o', (members, text) => expect(report(showing(members), null)).toContain(`Received: ${text}`));

  test('shows the private components that differ', () => {
    expect(report(new Box({ cents: 1 }), new Box({ cents: 2 }))).toMatch(
      /Box \{ #content: \{ cents: 1 \} \}\n +Component cents\n +Expected: 2\n +Received: 1/,
    );
  });

  test('prints whatever a getter or a proxy does', () => {
    const boom = () => {
      throw new Error('boom');
    };
    const revoked = Proxy.revocable({}, {});
    revoked.revoke();
    const traps = new Proxy({}, { get: () => boom });
    const hostile = [
      revoked.proxy,
      new Proxy({}, traps),
      showing({
        toString: boom,
        toJSON: boom,
        get a() {
          return boom();
        },
      }),
      {
        get a() {
          return boom();
        },
      },
    ];
    for (const value of hostile) {
      expect(report([value], [])).toContain('Unexpected:');
      expect(matchers.toBeSameObject.call({}, value, {}).message()).toContain('Received:');
      expect(matchers.toEqualValue.call({}, { value }, { value: 1 }).message()).toContain('Expected: 1');
    }
  });
});

test("users' text stays text", () => {
  const text = fc.string({
    unit: fc.constantFrom('\u001b', '[', '\r', '\n', '\u0000', '\u009b', '\u202e', 'a'),
    minLength: 1,
  });
  fc.assert(
    fc.property(text, (text) => {
      const Named = Object.defineProperty(
        class {
          toString() {
            return text;
          }
        },
        'name',
        { value: text },
      );
      const messages = [
        report({ [text]: [text, new Named(), new Error(text), Symbol(text), Named] }, { [text]: [`${text}\n!`] }),
        thrownBy(() =>
          expect(text).toSatisfyAssertions((asserter) => asserter.at(text, 0, (inner) => inner.enforce(false, text))),
        ).message,
      ];
      expect(messages.join('\n').replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }),
  );
});

test('each failure shows the line of its rule', () => {
  const lineOf = (error) => Number(/legibility\.test\.ts:(\d+)/.exec(error.stack)[1]);
  const here = lineOf(new Error());
  const error = thrownBy(() =>
    expect(0).toSatisfyAssertions((asserter) => {
      asserter.enforce(false, 'a');
      asserter.refuse(true, 'b');
    }),
  );
  const lines = [...error.message.matchAll(/Rule: test\/report\/legibility\.test\.ts:(\d+)/g)].map(([, line]) =>
    Number(line),
  );
  expect(lines).toEqual([here + 3, here + 4]);
});

test('colour follows the runner, and NO_COLOR', () => {
  const utils = { EXPECTED_COLOR: (text) => `\u001b[32m${text}\u001b[39m`, RECEIVED_COLOR: String, DIM_COLOR: String };
  const message = (utils) => matchers.toEqualValue.call({ utils }, 1, 2).message();
  expect(message(utils)).not.toContain('\u001b');
  vi.stubEnv('NO_COLOR', '');
  expect(message(utils)).toContain('Expected: \u001b[32m2');
  expect(message({ ...utils, EXPECTED_COLOR: String })).not.toContain('\u001b');
});
