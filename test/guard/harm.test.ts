// The guard must be safe to turn on in any suite.
import { EventEmitter } from 'node:events';
import { MIMEType } from 'node:util';
import fc from 'fast-check';
import { Seq } from 'immutable';
import { guard } from 'lawful/matchers';
import { expect, test, vi } from 'vitest';
import { buildHeld, hazardousRecipe, revoked } from '../held-values.js';
import { Sealed } from '../sealed.js';
import { messageOf } from '../verdicts.js';

guard(expect);

const used = (value, use) => (use(value), value);
const cleared = (delay) =>
  used(
    setTimeout(() => {}, delay),
    clearTimeout,
  );
const throwing = (n) => ({
  get boom() {
    throw new Error('boom');
  },
  n,
});

class Aggregate {
  #events;
  constructor(events) {
    this.#events = events;
  }
  get events() {
    return this.#events;
  }
}

test.each(
  [
    ['a throwing getter', throwing(1), throwing(1)],
    ['a revoked proxy', [revoked()], [revoked()]],
    ['cleared timers', cleared(1), cleared(2)],
    ['a cleared timer and none', cleared(1), undefined],
    ['timers that one side lacks', { first: cleared(1) }, { second: cleared(2) }],
    [
      'timers in a Set',
      new Set([{ id: 1, at: cleared(1) }, { id: 2 }]),
      new Set([{ id: 2 }, { id: 1, at: cleared(2) }]),
    ],
    ["an emitter's listeners", new EventEmitter().on('a', Math.abs).once('b', Math.max), new EventEmitter()],
    ['listeners in a Set', { listeners: new Set([Math.abs]) }, { listeners: new Set() }],
    [
      'listeners of the members of a Set',
      new Set([{ id: 1, listeners: [Math.abs] }, { id: 2 }]),
      new Set([{ id: 2 }, { id: 1, listeners: [] }]),
    ],
    ['a MIME type that has been read', used(new MIMEType('a/b; c=d'), String), new MIMEType('a/b; c=d')],
    ["a mock's calls", used(vi.fn(), (mock) => mock(1)), vi.fn()],
  ].map(([name, ...pair]) => [name, () => pair.map((held) => new Sealed(held))]),
)('it raises no alarm on %s', (_name, make) => {
  const [a, b] = make();
  expect(a).toEqual(b);
  expect(b).toStrictEqual(a);
});

test.each([
  ['a throwing getter', (n) => new Sealed(throwing(n))],
  ['a revoked proxy', (n) => new Sealed([revoked(), n])],
  ['a timer', (n) => new Sealed({ timer: cleared(1), n })],
  ['listeners', (n) => new Sealed(Object.assign(new EventEmitter().on('a', Math.abs), { n }))],
  ['nothing, in a list of domain events', (n) => new Aggregate([{ type: 'paid', n }])],
])('it sees the data beside %s', (_name, make) => {
  expect(messageOf(() => expect(make(1)).toEqual(make(2)))).toMatch(/1 difference[^]*Expected: 2\n +Received: 1/);
});

test('neither it nor a matcher uses up a generator behind a Seq', () => {
  const generators = [1, 2].map((n) =>
    (function* () {
      yield n;
    })(),
  );
  const [a, b] = generators.map((generator) => new Sealed(Seq(generator)));
  expect(a).toEqual(b);
  expect(messageOf(() => expect(a).toHaveSameState(b))).toContain('would use up its iterator');
  expect(generators.map((generator) => [...generator])).toEqual([[1], [2]]);
});

test('what many objects refer back to is compared once', () => {
  let reads = 0;
  function order(size) {
    const made = {
      lines: [],
      get total() {
        return (reads++, size);
      },
    };
    for (let n = 0; n < size; n++) made.lines.push(new Sealed({ order: made, n }));
    return made;
  }
  expect(order(300)).toEqual(order(300));
  expect(reads).toBeLessThan(100);
});

test('its failure keeps the message that expect was given, and has no diff', () => {
  let error;
  try {
    expect(new Sealed(1), 'the total').toEqual(new Sealed(2));
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toMatchObject({
    message: expect.stringMatching(/^the total: expect\(received\)\.toEqual/),
    showDiff: false,
  });
});

test('where the runner passes, it throws only to report a difference', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(
      hazardousRecipe,
      hazardousRecipe,
      fc.constantFrom('toEqual', 'toStrictEqual', 'toMatchObject'),
      fc.boolean(),
      (first, second, matcher, areTwins) => {
        // The runner sees nothing in these, and so always passes.
        const [a, b] = [first, areTwins ? first : second].map((recipe) => ({ held: new Sealed(buildHeld(recipe)) }));
        try {
          expect(a)[matcher](b);
          outcomes.add('passes');
        } catch (error) {
          outcomes.add('reports');
          expect(error.message).toMatch(/lawful sees a difference[^]*\d+ differences?\n/);
          // This one makes a new class each time.
          expect(areTwins && first.leaf !== 'equals').toBe(false);
        }
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 400) },
  );
  expect(outcomes.size).toBe(2);
});

test('a listener that only one side has is no difference', () => {
  const [idle, listening] = [new Sealed({ n: 1 }), new Sealed({ n: 1, changeHandler: () => {} })];
  expect(idle).toStrictEqual(listening);
  expect(listening).toStrictEqual(idle);
});
