import assert from 'node:assert';
import * as lawful from 'lawful';
import { describe, expect, test, vi } from 'vitest';
import { expectMisuse, thrownBy } from '../verdicts.js';

const {
  AssertionFailed,
  check,
  checkAsync,
  collectFailures,
  collectFailuresAsync,
  enforce,
  InstanceCreationFailed,
  refuse,
} = lawful;
const messages = (failures) => failures.map(({ message }) => message);
const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

describe('enforce and refuse', () => {
  test('throw AssertionFailed with the failure', () => {
    for (const action of [
      () => enforce(false, 'no'),
      () =>
        refuse(
          () => true,
          () => 'no',
        ),
    ]) {
      const error = thrownBy(action);
      expect(error).toBeInstanceOf(AssertionFailed);
      expect([error.name, error.message, error.failures]).toEqual([
        'AssertionFailed',
        'no',
        [{ message: 'no', path: [] }],
      ]);
    }
  });

  test('call an explanation only on failure', () => {
    const because = vi.fn();
    enforce(() => true, because);
    refuse(false, because);
    check((asserter) => asserter.enforce(true, because).refuse(false, because).equal(1, 1, because));
    expect(because).not.toHaveBeenCalled();
  });

  test.each([
    [1],
    [0],
    ['yes'],
    [undefined],
    [null],
    [Promise.resolve(true)],
    [async () => true],
    [() => Promise.reject(new Error())],
    [() => {}],
  ])('refuse %o as a fact', (fact) => {
    expectMisuse(() => enforce(fact, 'x'), /A fact must be a boolean/);
    expectMisuse(() => refuse(fact, 'x'), /A fact must be a boolean/);
    expectMisuse(() => check((asserter) => asserter.refuse(fact, 'x')), /A fact must be a boolean/);
  });

  test('refuse a bad explanation or error class even when the fact holds', () => {
    expectMisuse(() => enforce(true), /explanation must be a string/);
    expectMisuse(() => enforce(true, 'x', { raising: 'RangeError' }), /raising must be an error class/);
    expectMisuse(() => enforce(true, 'x', { raising: (message) => new Error(message) }), /an error class/);
    expectMisuse(() => enforce(true, 'x', RangeError), /options must be an object/);
    expectMisuse(() => enforce(true, 'x', { raise: RangeError }), /Unknown option "raise"/);
  });

  test('escape control characters in the message, and keep them in the failure', () => {
    const error = thrownBy(() => enforce(false, 'a\n\u001b[31m'));
    expect([error.message, error.failures[0].message]).toEqual(['a\\n\\u001b[31m', 'a\n\u001b[31m']);
  });
});

describe('check', () => {
  test('evaluates every fact and throws once, with paths', () => {
    const error = thrownBy(() =>
      check((asserter) =>
        asserter
          .enforce(false, 'first')
          .each('lines', new Set([1, 0]), (asserter, line) =>
            asserter.at('quantity', line, (asserter, quantity) => asserter.enforce(quantity > 0, 'must be positive')),
          )
          .refuse(true, 'last'),
      ),
    );
    expect(error.message).toBe('first. lines[1].quantity: must be positive. last');
    expect(error.failures.map(({ path }) => path)).toEqual([[], ['lines', 1, 'quantity'], []]);
  });

  test('runs a success block only on success', () => {
    const block = (name) => (asserter) => asserter.enforce(false, name);
    const failures = collectFailures((asserter) =>
      asserter
        .enforce(true, 'a', block('after a'))
        .enforce(false, 'b', block('after b'))
        .refuse(false, 'c', block('after c')),
    );
    expect(messages(failures)).toEqual(['after a', 'b', 'after c']);
  });

  test('failFast evaluates nothing after the first failure, even past a catch block', () => {
    const later = vi.fn(() => false);
    const failures = collectFailures(
      (asserter) => {
        try {
          asserter.enforce(true, 'a', (asserter) => asserter.enforce(false, 'first').enforce(later, 'b'));
        } catch {
          asserter.enforce(later, 'c', later);
        }
      },
      { failFast: true },
    );
    expect([messages(failures), later.mock.calls]).toEqual([['first'], []]);
  });

  test('raises any error class, with the failures', () => {
    class Invalid extends Error {
      static signalAll(failures) {
        return new Invalid(`${failures.length} problems`);
      }
    }
    for (const [raising, message] of [
      [RangeError, 'a. b'],
      [InstanceCreationFailed, 'a. b'],
      [Invalid, '2 problems'],
    ]) {
      const error = thrownBy(() => check((asserter) => asserter.enforce(false, 'a').enforce(false, 'b'), { raising }));
      expect([error.constructor, error.message, messages(error.failures)]).toEqual([raising, message, ['a', 'b']]);
    }
    expect(new InstanceCreationFailed('a')).toBeInstanceOf(AssertionFailed);
    expect(new AssertionFailed('a')).not.toBeInstanceOf(InstanceCreationFailed);
  });

  test("lets a fact's exception through, even past a catch block", () => {
    const boom = new RangeError('boom');
    const assertions = (asserter) => {
      expect(() =>
        asserter.enforce(() => {
          throw boom;
        }, 'x'),
      ).toThrow(boom);
    };
    expect(thrownBy(() => check(assertions))).toBe(boom);
  });

  test('refuses misuse', () => {
    let leaked;
    check((asserter) => void (leaked = asserter));
    expectMisuse(() => leaked.enforce(false, 'late'), /after its run/);
    expectMisuse(() => check(async () => {}), /checkAsync/);
    expectMisuse(() => check((asserter) => asserter.enforce(true, 'x', async () => {})), /checkAsync/);
    expectMisuse(() => check((asserter) => asserter.attempt(async () => {})), /checkAsync/);
    expectMisuse(() => check(function* () {}), /generator/);
    expectMisuse(() => check(true), /must be a function/);
    expectMisuse(() => check(() => {}, { failfast: true }), /Unknown option "failfast"/);
    expectMisuse(() => check((asserter) => asserter.each('a', undefined, () => {})), /iterable/);
    expectMisuse(() => check((asserter) => asserter.attempt(() => enforce(1, 'x'))), /must be a boolean/);
  });
});

describe('an asserter', () => {
  test('equal keeps the differences', () => {
    const failures = collectFailures((asserter) =>
      asserter.equal({ a: 1 }, { a: 2 }, 'differs').equal(1, 1.1, 'far', lawful.closeTo(0.5)),
    );
    expect(failures).toMatchObject([{ message: 'differs', differences: [{ path: ['a'], actual: 1, expected: 2 }] }]);
  });

  test('attempt collects what expect, assert and check throw', () => {
    const failures = collectFailures((asserter) =>
      asserter
        .attempt(() => expect(1).toBe(1))
        .attempt(() => expect(1).toBe(2), 'is not two')
        .attempt(() => assert.ok(false, 'not ok'))
        .at('inner', 0, (asserter) =>
          asserter.attempt(() => check((inner) => inner.enforce(false, 'a').enforce(false, 'b'))),
        ),
    );
    expect(failures).toMatchObject([
      { message: 'is not two', cause: { expected: 2 } },
      { message: 'not ok', cause: { code: 'ERR_ASSERTION' } },
      { message: 'a', path: ['inner'] },
      { message: 'b', path: ['inner'] },
    ]);
  });

  test('conformsTo makes a failure of each issue', async () => {
    const schema = (result) => ({ '~standard': { validate: () => result } });
    const issues = [{ message: 'bad', path: ['a', { key: 0 }] }, { message: 'worse' }];
    const expected = [
      { message: 'bad', path: ['a', 0] },
      { message: 'worse', path: [] },
    ];
    expect(
      collectFailures((asserter) => asserter.conformsTo(schema({ value: 1 }), 1).conformsTo(schema({ issues }), 1)),
    ).toEqual(expected);
    expect(
      await collectFailuresAsync((asserter) => asserter.conformsTo(schema(Promise.resolve({ issues })), 1)),
    ).toEqual(expected);
    expectMisuse(() => check((asserter) => asserter.conformsTo({}, 1)), /Standard Schema/);
  });
});

describe('async assertions', () => {
  const slow = (name, ms) => async (asserter) => {
    await tick(ms);
    asserter.enforce(false, name);
  };

  test('are awaited, and their failures keep the order of the rules', async () => {
    const assertions = async (asserter) => {
      asserter.enforce(true, 'x', slow('a', 10)).at('key', 0, slow('b', 0));
      asserter.attempt(() => Promise.reject(new Error('c')));
      await tick();
      asserter.enforce(false, 'd');
    };
    expect(messages(await collectFailuresAsync(assertions))).toEqual(['a', 'b', 'c', 'd']);
    await expect(checkAsync(assertions)).rejects.toThrow('a. key: b. c. d');
  });

  test('under failFast, a later fact waits for an earlier block', async () => {
    const later = vi.fn(() => false);
    const failures = await collectFailuresAsync(
      (asserter) => asserter.enforce(true, 'x', slow('a', 5)).enforce(later, 'b'),
      { failFast: true },
    );
    expect([messages(failures), later.mock.calls]).toEqual([['a'], []]);
  });

  test("a block's rejection reaches the user", async () => {
    await expect(
      checkAsync((asserter) => void asserter.at('a', 0, () => Promise.reject(new Error('boom')))),
    ).rejects.toThrow('boom');
  });
});

test('under failFast, a statement behind async work sees the values as they were, and still guards what follows', async () => {
  const assertions = (asserter) => {
    const list = [1];
    asserter.attempt(tick).equal(list, [], 'must be empty');
    list.pop();
    throw new Error('This is not reached.');
  };
  const nested = (asserter) => asserter.at('key', 0, assertions).enforce(false, 'later');
  for (const each of [assertions, nested])
    expect(messages(await collectFailuresAsync(each, { failFast: true }))).toEqual(['must be empty']);
});

test('a predicate in the place of assertions is misuse', async () => {
  expectMisuse(() => check((asserter) => asserter.each('n', [-1], (_, n) => n > 0)), /returned a boolean/);
  expectMisuse(() => check(() => (asserter) => asserter.enforce(false, 'x')), /returned a function/);
  await expect(checkAsync(async () => false)).rejects.toThrow(/returned a boolean/);
});

test('a nested enforce keeps the failures before it, and an asserter can be destructured', () => {
  const assertions = ({ refuse }) => {
    refuse(true, 'one');
    enforce(false, 'two');
  };
  expect(() => check(assertions)).toFailAssertions('one', 'two');
});

describe('signalAll', () => {
  test('builds an error of the class that it is called on', () => {
    const error = InstanceCreationFailed.signalAll(['a', { message: 'b', path: ['x', 0] }]);
    expect([error.constructor, error.message, messages(error.failures)]).toEqual([
      InstanceCreationFailed,
      'a. x[0]: b',
      ['a', 'b'],
    ]);
    expect(AssertionFailed.signalAll(['a']).constructor).toBe(AssertionFailed);
    for (const failures of [[], [1], 'a'])
      expectMisuse(() => AssertionFailed.signalAll(failures), /one or more failures/);
  });

  const raisingBy = (signalAll) => [Object.assign(class extends Error {}, { signalAll }), { signalAll }];

  test('may throw its error', () => {
    function throwOwn([{ message }]) {
      throw this.prototype ? new this('no') : new TypeError(message);
    }
    for (const raising of raisingBy(throwOwn))
      expect(() => enforce(false, 'a rule', { raising })).toFailAssertions('a rule');
  });

  test('that crashes is not taken for a failed assertion, and loses no failure', () => {
    for (const raising of raisingBy((failures) => failures[1].message)) {
      expectMisuse(
        () => expect(() => enforce(false, 'a rule', { raising })).toFailAssertions(),
        /crashed with TypeError.*given: a rule/,
      );
    }
  });
});
