// Runs under lawful/guard.
import { guard, valueTester } from 'lawful/matchers';
import { Email, Money, Sealed } from './domain.js';
import { failureOf } from './failure-of.js';
import { expect, mockFunction, test } from './runner.js';

function mockOf(value) {
  const mock = mockFunction(() => value);
  mock(value);
  return mock;
}

async function resolvedMockOf(value) {
  const mock = mockFunction(async () => value);
  await mock();
  return mock;
}

// Each row: a matcher, what makes its received value, and what makes its arguments.
const rows = [
  ['toEqual', (a) => a, (b) => [b]],
  ['toStrictEqual', (a) => [a], (b) => [[b]]],
  ['toMatchObject', (a) => ({ a, more: 1 }), (b) => [{ a: b }]],
  ['toContainEqual', (a) => [0, a], (b) => [b]],
  ['toHaveProperty', (a) => ({ x: [a] }), (b) => ['x[0]', b]],
  ...['BeenCalled', 'BeenLastCalled', 'Returned', 'LastReturned'].map((name) => [
    `toHave${name}With`,
    mockOf,
    (b) => [b],
  ]),
  ...['BeenNthCalled', 'NthReturned'].map((name) => [`toHave${name}With`, mockOf, (b) => [1, b]]),
  ['toBeCalledWith', mockOf, (b) => [b]],
  ['toHaveBeenCalledExactlyOnceWith', mockOf, (b) => [b]],
  ...['Resolved', 'LastResolved'].map((name) => [`toHave${name}With`, resolvedMockOf, (b) => [b]]),
  ['toHaveNthResolvedWith', resolvedMockOf, (b) => [1, b]],
].filter(([matcher]) => matcher in expect(0));

for (const [matcher, receivedOf, argumentsOf] of rows) {
  for (const Type of [Sealed, Money]) {
    test(`${matcher} sees inside ${Type.name}`, async () => {
      const received = await receivedOf(new Type(1205));
      const [same, other] = [argumentsOf(new Type(1205)), argumentsOf(new Type(1250))];
      expect(received)[matcher](...same);
      expect(received).not[matcher](...other);
      await failureOf(() => expect(received).not[matcher](...same));

      const promised = [expect(Promise.resolve(received)).resolves, expect(Promise.reject(received)).rejects];
      await promised[1].not[matcher](...other);
      const polled = expect.poll ? [() => expect.poll(() => received, { timeout: 20, interval: 10 })] : [];
      for (const assertion of [() => expect(received), () => promised[0], ...polled]) {
        const { message } = await failureOf(() => assertion()[matcher](...other));
        expect(message).toMatch(/lawful sees[^]*Expected: 1250\n +Received: 1205/);
      }
    });
  }
}

test("the runner's verdict stays wherever it can read", async () => {
  expect(new Email('a')).not.toEqual(new Email('A'));
  expect({ a: new Sealed(1), b: undefined }).toEqual({ a: new Sealed(1) });
  expect(new Sealed(1)).toEqual({ unit: 'm' });
  expect((await failureOf(() => expect(1).toEqual(2))).message).not.toContain('lawful');
});

test('toMatchObject sees the URL and the method of a request', () => {
  const request = (path, method) => ({ sent: new Request(`https://example.test/${path}`, { method }) });
  expect(request('a', 'GET')).toMatchObject(request('a', 'GET'));
  expect(request('a', 'GET')).not.toMatchObject(request('b', 'GET'));
  expect(request('a', 'GET')).not.toMatchObject(request('a', 'PUT'));
});

test('the guard raises its own failure, so the runner draws no diff of two requests', async () => {
  const [a, b] = ['a', 'b'].map((path) => new Request(`https://example.test/${path}`));
  const { message } = await failureOf(() => expect(a).toEqual(b));
  expect(message).toMatch(/url\n +Expected: "https:\/\/example\.test\/b"/);
  expect(message).not.toMatch(/incompatible receiver|no visual difference|serializes to the same/);
});

class Refused extends Error {
  #code;
  constructor(code, options?) {
    super('refused', options);
    this.#code = code;
  }
  get code() {
    return this.#code;
  }
}

test('toThrow sees the private fields of an error, and of its cause', async () => {
  for (const make of [(code) => new Refused(code), (code) => new Refused(0, { cause: new Refused(code) })]) {
    const refuse = () => {
      throw make(1);
    };
    expect(refuse).toThrow(make(1));
    expect(refuse).not.toThrow(make(2));
    expect((await failureOf(() => expect(refuse).toThrow(make(2)))).message).toMatch(/#code\n +Expected: 2/);
  }
});

test('objectContaining sees the private fields of its sample, and of what that holds', async () => {
  for (const wrap of [(value) => value, (value) => ({ value })]) {
    const pattern = (n) => expect.objectContaining(wrap(new Sealed(n)));
    expect(wrap(new Sealed(1))).toEqual(pattern(1));
    expect(wrap(new Sealed(1))).toEqual(expect.not.objectContaining(wrap(new Sealed(2))));
    const { message } = await failureOf(() => expect(wrap(new Sealed(1))).toEqual(pattern(2)));
    expect(message).toMatch(/#n\n +Expected: 2/);
  }
});

test('a subclass of EventTarget is seen, and mocks and timers are not', () => {
  class Channel extends EventTarget {
    #held;
    constructor(held) {
      super();
      this.#held = held;
    }
    get held() {
      return this.#held;
    }
  }
  expect(new Channel(1)).toEqual(new Channel(1));
  expect(new Channel(1)).not.toEqual(new Channel(2));
  const cleared = () => ((timer) => (clearTimeout(timer), timer))(setTimeout(() => {}, 5));
  expect(new Channel(cleared())).toEqual(new Channel(cleared()));
  expect(new Channel(mockOf(1))).toEqual(new Channel(mockOf(2)));
});

test('assertions are counted as before, and exceptions hold', () => {
  expect.assertions(2);
  guard(expect, (same) => same.ignoring('#n'));
  expect(new Sealed(1)).toEqual(new Sealed(2));
  guard(expect);
  expect(new Sealed(1)).not.toEqual(new Sealed(2));
});

test('valueTester does not pass on equal private fields under .not', async () => {
  expect.addEqualityTesters([valueTester]);
  expect(new Email('a')).toEqual(new Email('A'));
  await failureOf(() => expect(new Sealed(1)).not.toEqual(new Sealed(1)));
});
