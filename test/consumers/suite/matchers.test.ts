import { check, closeTo, equals, hash } from 'lawful';
import { CrossPath } from 'lawful/path';
import { Email, Money, positive, Sealed } from './domain.js';
import { failureOf } from './failure-of.js';
import { expect, has, test } from './runner.js';

type Matchers = Record<string, (...args: unknown[]) => unknown>;
const call = (target: unknown, matcher: string, args: unknown[]) => (target as Matchers)[matcher](...args);
const one = new Money(1);
const checking = (n: number) => () => check((asserter) => positive(asserter, n));

const rows: [matcher: string, args: unknown[], passing: unknown, failing: unknown, evidence: string][] = [
  ['toSatisfyAssertions', [positive], 1, 0, 'must be positive'],
  ['toFailAssertions', ['must be positive'], checking(0), checking(1), 'nothing was raised'],
  ['toEqualBy', [closeTo(0.5), 1], 1.25, 2, 'closeTo(0.5)'],
  ['toEqualValue', [[1, 2, 3, one]], [1, 2, 3, new Money(1)], [0, 1, 2, 3, new Money(2)], '2 differences'],
  ['toHaveSameState', [new Email('a')], new Email('a'), new Email('A'), 'own equals accepts'],
  ['toHaveConsistentHash', [new Email('a')], new Email('a'), new Email('A'), 'equal-hashes'],
  ['toSatisfyEqualityContract', [{ args: [['a'], ['b']] }], Money, Email, 'letter case'],
  ['toBeSameObject', [one], one, new Money(1), 'another object'],
];

for (const [matcher, args, passing, failing, evidence] of rows) {
  test(`${matcher} passes, fails and negates`, async () => {
    call(expect(passing), matcher, args);
    call(expect(failing).not, matcher, args);
    expect((await failureOf(() => call(expect(failing), matcher, args))).message).toContain(evidence);
    expect((await failureOf(() => call(expect(passing).not, matcher, args))).message).toContain(`.not.${matcher}(`);
  });

  test(`${matcher} follows promises`, async () => {
    await call(expect(Promise.resolve(passing)).resolves, matcher, args);
    await call(expect(Promise.resolve(failing)).resolves.not, matcher, args);
    const error = await failureOf(() => call(expect(Promise.resolve(failing)).resolves, matcher, args));
    expect(error.message).toContain(evidence);
    if (matcher === 'toFailAssertions') return;
    await call(expect(Promise.reject(passing)).rejects, matcher, args);
    await call(expect(Promise.reject(failing)).rejects.not, matcher, args);
  });

  if (!has.asymmetric) continue;
  test(`${matcher} is an asymmetric matcher`, () => {
    expect({ value: passing }).toEqual({ value: call(expect, matcher, args) });
    expect({ value: failing }).not.toEqual({ value: call(expect, matcher, args) });
    expect({ value: failing }).toEqual({ value: call(expect.not, matcher, args) });
  });
}

test('toFailAssertions takes a rejection', async () => {
  await expect(Promise.resolve().then(checking(0))).rejects.toFailAssertions('must be positive');
});

test("the runner's asymmetric matchers work in expected values", async () => {
  const expected = { id: expect.any(Number), tags: expect.arrayContaining(['a']), n: 1 };
  expect({ id: 7, tags: ['b', 'a'], n: 1 }).toEqualValue(expected);
  const { message } = await failureOf(() => expect({ id: 'x', tags: ['a'], n: 1 }).toEqualValue(expected));
  expect(message).toContain('1 difference');
  expect(message).toContain('Any');
});

// Bun's own matchers are native, and do not show what they hold.
if (!('Bun' in globalThis)) {
  test('objectContaining and its kin do not pass on hidden state', async () => {
    const { arrayOf } = expect as unknown as Partial<Matchers>;
    const patterns = [
      (value: unknown) => [expect.objectContaining({ value })],
      (value: unknown) => expect.arrayContaining([{ value }]),
      ...(arrayOf ? [(value: unknown) => arrayOf({ value })] : []),
    ];
    for (const around of patterns) {
      expect([{ value: new Email('a') }]).toEqualValue(around(new Email('A')));
      expect([{ value: one }]).not.toEqualValue(around(new Money(2)));
      await failureOf(() => expect([{ value: new Sealed(1) }]).toEqualValue(around(new Sealed(2))));
      const received = [{ value: new WeakMap() }];
      await failureOf(() => expect(received).toEqualValue(around(new WeakMap())));
      expect((await failureOf(() => expect(received).not.toEqualValue(around(new WeakMap())))).message).toContain(
        'hidden state',
      );
    }
    const { not } = expect as unknown as { not: Matchers };
    for (const make of [() => new Sealed(1), () => new WeakMap()]) {
      await failureOf(() => expect([make()]).toEqualValue(not.arrayContaining([make()])));
      await failureOf(() => expect({ a: make() }).toEqualValue(not.objectContaining({ a: make() })));
      await failureOf(() => expect([make()]).not.toEqual([expect.toEqualValue(make())]));
      if (arrayOf) await failureOf(() => expect([make()]).toEqualValue(not.arrayOf(make())));
    }
  });
}

test('async assertions are awaited', async () => {
  await expect(1).toSatisfyAssertions(async (asserter) => positive(asserter, await Promise.resolve(1)));
  const failing = () => expect(0).toSatisfyAssertions(async (asserter) => positive(asserter, await Promise.resolve(0)));
  expect((await failureOf(failing)).message).toContain('must be positive');
});

if (has.collectingExpect)
  test("the asserter's expect collects", async () => {
    const { message } = await failureOf(() =>
      expect(1).toSatisfyAssertions(({ expect }) => [expect(1).toBe(2), expect([1]).toEqualValue([3])]),
    );
    expect(message).toContain('2 failures in 2 assertions');
  });

test('misuse and hidden state fail under .not', async () => {
  expect((await failureOf(() => expect(1).not.toSatisfyAssertions(() => {}))).message).toContain('asserted nothing');
  const { message } = await failureOf(() => expect(new WeakMap()).not.toEqualValue(new WeakMap()));
  expect(message).toContain('hidden state');
});

test('private fields are read on Node, and elsewhere the refusal says why', async () => {
  const { message } = await failureOf(() => expect(new Sealed(1205)).toHaveSameState(new Sealed(1250)));
  if ('process' in globalThis && !('Bun' in globalThis)) {
    expect(message).toMatch(/#n\n +Expected: 1250\n +Received: 1205/);
    expect(new Sealed(1)).toHaveSameState(new Sealed(1));
  } else {
    expect(message).toMatch(/cannot be read here: .*(?:Bun|browser)/);
    await failureOf(() => expect(new Sealed(1)).not.toHaveSameState(new Sealed(2)));
  }
});

test('toFailAssertions finds a failure among others', () => {
  expect(0).toFailAssertions(positive, expect.arrayContaining(['must be positive']));
  expect(0).not.toFailAssertions(positive, expect.arrayContaining(['must be even']));
});

test('a failure shows the line of its rule', async () => {
  const { message } = await failureOf(() => expect(0).toSatisfyAssertions(positive));
  expect(message).toMatch(
    'document' in globalThis && !('process' in globalThis) ? /Rule: .*domain\.ts/ : /Rule: domain\.ts:42:/,
  );
});

test("the host's values compare by contents", () => {
  const makers = [
    (text: string) => new URL(`https://example.test/${text}`),
    (text: string) => new URLSearchParams({ text }),
    (text: string) => new Map([[new Date(0), Uint8Array.from(text.repeat(99), (letter) => letter.charCodeAt(0))]]),
    (text: string) => new DOMException(text),
    (text: string) => CrossPath.windows(`C:\\é${text}`),
    ...(typeof Headers === 'function' ? [(text: string) => new Headers({ text })] : []),
    ...(typeof structuredClone === 'function' ? [(text: string) => structuredClone([new Set([{ text }])])] : []),
  ];
  for (const make of makers) {
    expect(make('a')).toEqualValue(make('a'));
    expect(make('a')).not.toEqualValue(make('b'));
    expect(hash(make('a'))).toBe(hash(make('a')));
  }
  expect(equals(new Blob(['a']), new Blob(['b']))).toBe(false);
  if ('document' in globalThis) expect(equals(document.createTextNode('a'), document.createTextNode('b'))).toBe(false);
});

if (has.testers) {
  test("the runner's own toEqual honours Equatable", () => {
    expect([new Money(1)]).toEqual([one]);
    expect([new Money(2)]).not.toEqual([one]);
    expect([new Money(2)]).not.toContainEqual(one);
  });
}
