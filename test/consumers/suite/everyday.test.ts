import { inAnyOrder, stateChecker } from 'lawful';
import { Sealed } from './domain.js';
import { failureOf } from './failure-of.js';
import { expect, mockFunction, test } from './runner.js';

expect.extend({ toBeEven: (n: number) => ({ pass: n % 2 === 0, message: () => `${n} is odd` }) });
type Even = { toBeEven(): void };
const FIELD = /#n\n[- ]+Expected: 2\n[- ]+Received: 1/;

test('the expect of the asserter collects every failure, with its values and its line', async () => {
  const { message } = await failureOf(() =>
    expect({ total: 1205 }).toSatisfyAssertions(async ({ expect, enforce }, { total }) => {
      expect(total).toBe(1250);
      expect({ lines: [{ sku: 'tea' }] }).toEqual({ lines: [{ sku: 'cup' }] });
      enforce(false, 'an own fact');
      expect(total).not.toBe(1205);
      await expect(Promise.resolve('paid')).resolves.toBe('open');
      await expect(Promise.reject(new Error('late'))).rejects.toThrow('early');
      expect(new Sealed(1)).toHaveSameState(new Sealed(2));
      (expect(7) as unknown as Even).toBeEven();
      expect([total]).toEqual([expect.any(Number)]);
    }),
  );
  const failures = message.split(/\n {2}\d\) /).slice(1);
  const evidence = [
    /1250[^]*1205/,
    /cup[^]*tea/,
    /an own fact/,
    /not/,
    /open[^]*paid/,
    /early[^]*late/,
    /#n/,
    /7 is odd/,
  ];
  expect(message).toContain('8 failures in 9 assertions');
  evidence.forEach((pattern, index) => expect(failures[index]).toMatch(pattern));
  expect(failures.map((text) => /Rule: everyday\.test\.ts:(\d+)/.exec(text)?.[1])).toEqual([
    '13',
    '14',
    '15',
    '16',
    '17',
    '18',
    '19',
    '20',
  ]);
});

test('it passes where all hold, also on the parts', async () => {
  await expect([1, 2]).toSatisfyAssertions(async ({ expect, each }, numbers) => {
    await expect(Promise.resolve(numbers)).resolves.toHaveLength(2);
    each('numbers', numbers, ({ expect }, n) => expect(n).toBeGreaterThan(0));
  });
});

test('inline snapshots inside are told apart by their places', async () => {
  await expect(1).toSatisfyAssertions(async ({ expect }) => {
    expect(1).toMatchInlineSnapshot(`1`);
    expect(2).toMatchInlineSnapshot(`2`);
    await expect(Promise.resolve(3)).resolves.toMatchInlineSnapshot(`3`);
    await expect(Promise.resolve(4)).resolves.toMatchInlineSnapshot(`4`);
  });
});

test("under .not, the wrong use of a runner's matcher is no pass", async () => {
  const negated = () => expect(1).not.toSatisfyAssertions(({ expect }) => expect(1).toHaveBeenCalled());
  expect((await failureOf(negated)).message).toMatch(/spy/);
});

test('an asymmetric matcher speaks of the assertion at hand', async () => {
  const pattern = expect.toHaveSameState(new Sealed(2));
  const send = mockFunction();
  expect(new Sealed(7)).not.toEqual(pattern);
  [8, 9, 1].forEach((n) => send(new Sealed(n)));
  expect((await failureOf(() => expect(send).toHaveBeenLastCalledWith(pattern))).message).not.toMatch(
    /Received: [789]/,
  );
});

test('a forgotten await inside a plain function fails at once', async () => {
  const { message } = await failureOf(() => {
    expect(1).toSatisfyAssertions(({ expect }) => void expect(Promise.resolve(1)).resolves.toBe(1));
  });
  expect(message).toContain('was not awaited');
});

test('functions and checkers serve as rules', () => {
  const sameLength = (a: string, b: string) => a.length === b.length;
  expect('tea').toEqualBy(sameLength, 'cup');
  expect(['tea', 'mugs']).toEqualBy(inAnyOrder(sameLength), ['cups', 'pot']);
  expect({ id: 1, run() {} }).toHaveSameState({ run() {} }, stateChecker().ignoring('id', Function));
  expect([[1], [2]]).toSatisfyEqualityContract({ compare: (a, b) => a - b });
});

test('an asymmetric matcher shows the field that differs', async () => {
  const send = mockFunction();
  send(new Sealed(1));
  const pattern = () => expect.toHaveSameState(new Sealed(2));
  expect((await failureOf(() => expect(send).toHaveBeenCalledWith(pattern()))).message).toMatch(FIELD);
  send('another call');
  expect((await failureOf(() => expect(send).toHaveBeenCalledWith(pattern()))).message).toMatch(FIELD);
});

test('toFailAssertions shows where an unexpected error was thrown', async () => {
  const crash = async () => JSON.parse('{');
  const { message } = await failureOf(() => expect(crash()).rejects.toFailAssertions());
  expect(message).toMatch(/SyntaxError[^]*Thrown at: everyday\.test\.ts:\d+/);
});

test('a snapshot shows private fields, and leaves other values alone', () => {
  expect({ length: new Sealed(5), at: new Date(0), tags: new Set(['a']) }).toMatchInlineSnapshot(`
    {
      "at": 1970-01-01T00:00:00.000Z,
      "length": Sealed {
        "unit": "m",
        #n: 5,
      },
      "tags": Set {
        "a",
      },
    }
  `);
});
