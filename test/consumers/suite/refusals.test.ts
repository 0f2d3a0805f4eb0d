// Each of these must fail. The runner prints what the checks look for.
import { Sealed } from './domain.js';
import { expect, test } from './runner.js';

class Refused extends Error {
  readonly #code: number;
  constructor(code: number) {
    super('refused');
    this.#code = code;
  }
  get isFinal(): boolean {
    return this.#code >= 500;
  }
}

test('a thrown error', () => {
  expect(() => {
    throw new Refused(404);
  }).toThrow(expect.toHaveSameState(new Refused(410)));
});

test('a part of a value', () => {
  expect({ length: new Sealed(31) }).toEqual({ length: expect.toHaveSameState(new Sealed(32)) });
});

test('a slow matcher that is not awaited', () => {
  void expect(1).toSatisfyAssertions(async ({ expect }) =>
    expect(await new Promise((resolve) => setTimeout(resolve, 50))).toBe(2),
  );
});

test('a quick one, in the last test', () => {
  void expect(1).toSatisfyAssertions(async ({ expect }) => expect('quick').toBe('awaited'));
});
