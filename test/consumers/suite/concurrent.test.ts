// For Vitest. The first two suites must fail, once each.
import { describe, expect, test } from 'vitest';

const after = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

describe('forgotten, on the global expect', () => {
  test.concurrent('forgets', () => {
    void expect(1).toSatisfyAssertions(async ({ expect }) => expect(await after(500)).toBe(2));
  });
  test.concurrent('runs beside it', () => after(20));
});

describe("forgotten, on the test's own expect", () => {
  test.concurrent('forgets too', ({ expect }) => {
    void expect(1).toSatisfyAssertions(async ({ expect }) => expect(await after(500)).toBe(2));
  });
  test.concurrent('is not blamed', ({ expect }) => expect(after(20)).resolves.toBeUndefined());
});

describe.concurrent('awaited', () => {
  for (const [name, ms] of Object.entries({ slow: 60, quick: 1 })) {
    test(`${name}, on the global expect`, () =>
      expect(ms).toSatisfyAssertions(async ({ expect }) => expect(await after(ms)).toBeUndefined()));
  }
});

describe.concurrent('snapshots', () => {
  for (const [name, ms] of Object.entries({ first: 30, second: 1 })) {
    test(name, async ({ expect }) => {
      await after(ms);
      expect(name).toSatisfyAssertions(({ expect }, text) => expect(text).toMatchSnapshot());
    });
  }
});
