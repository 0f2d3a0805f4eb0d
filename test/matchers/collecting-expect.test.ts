import { expect as jestExpect } from 'expect';
import { check } from 'lawful';
import { matchers } from 'lawful/matchers';
import { expect, test } from 'vitest';
import { Sealed } from '../sealed.js';
import { expectMisuse, messageOf } from '../verdicts.js';

const reportOn = (assertions, options?) => messageOf(() => expect('subject').toSatisfyAssertions(assertions, options));
const laterReportOn = async (assertions, options?) =>
  (
    await expect('subject')
      .toSatisfyAssertions(assertions, options)
      .then(
        () => ({ message: 'passed' }),
        (error) => error,
      )
  ).message;
const headsOf = (report) => report.match(/(?<=^ {2}\d+\) ).*/gm);
const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

test("failures keep their order among the asserter's own, and get the path of their part", () => {
  const report = reportOn(({ expect, enforce, each }) => {
    expect(1).toBe(2);
    enforce(false, 'own');
    each('lines', [3, 0], ({ expect }, quantity) => expect(quantity).toBeGreaterThan(0));
    expect.soft(1).not.toBe(1);
  });
  expect(headsOf(report)).toEqual([
    expect.stringContaining('expected 1 to be 2'),
    'own',
    'lines[1]: expected 0 to be greater than 0',
    expect.stringContaining('not to be 1'),
  ]);
  expect(report).toContain('4 failures in 5 assertions');
});

test('it passes, negates, and serves toFailAssertions', () => {
  const positive = ({ expect }, n) => expect(n, 'must be positive').toBeGreaterThan(0);
  expect(1).toSatisfyAssertions(positive);
  expect(0).not.toSatisfyAssertions(positive);
  expect(0).toFailAssertions(positive, /must be positive/);
});

test("Chai's chains and properties are collected too", () => {
  const report = reportOn(({ expect }) => {
    expect('tea').to.be.a('number').and.have.lengthOf(4);
    return [expect(1).to.be.true, expect(true).to.be.true];
  });
  expect(report).toContain('3 failures in 4 assertions');
});

test('failFast ends at the first, also behind async work', async () => {
  expect(headsOf(reportOn(({ expect }) => [expect(1).toBe(2), expect(3).toBe(4)], { failFast: true }))).toHaveLength(1);
  const report = await laterReportOn(
    async ({ expect }) => {
      await expect(after(5, 1)).resolves.toBe(2);
      expect(3).toBe(4);
    },
    { failFast: true },
  );
  expect(headsOf(report)).toEqual([expect.stringContaining('1 to be 2')]);
});

test('an expectation that an async function does not await is collected all the same, in its place', async () => {
  const report = await laterReportOn(async ({ expect }) => {
    void expect(after(5, 1)).resolves.toBe(2);
    expect(3).toBe(4);
    await expect.poll(() => 5, { timeout: 20 }).toBe(6);
  });
  expect(headsOf(report)).toEqual([/1 to be 2/, /3 to be 4/, /5 to be 6/].map((text) => expect.stringMatching(text)));
});

test('in a plain function it is misuse, at once and under .not, and loses no earlier failure', () => {
  const forgetful = ({ expect }) => {
    expect(1).toBe(2);
    void expect(after(5, 1)).resolves.toBe(1);
  };
  expectMisuse(() => expect(1).toSatisfyAssertions(forgetful), /was not awaited[^]*1 to be 2/);
  expectMisuse(() => expect(1).not.toSatisfyAssertions(forgetful), /was not awaited/);
});

test('a mistake in the test is not collected', () => {
  expectMisuse(() => expect(1).toSatisfyAssertions(({ expect }) => void expect(1).not), /asserted nothing/);
  expectMisuse(() => expect(1).not.toSatisfyAssertions(({ expect }) => expect(1).toEqualValue()), /takes the expected/);
  expect(messageOf(() => expect(1).not.toSatisfyAssertions(({ expect }) => expect(1).toBeMisspelt()))).toContain(
    'toBeMisspelt',
  );
  let kept;
  expect(1).toSatisfyAssertions(({ expect }) => (kept = expect)(1).toBe(1));
  expectMisuse(() => kept(1).toBe(2), /after its run had ended/);
});

test('each of many failures keeps its line, and a lone one gets the room for its diff', () => {
  const many = reportOn(({ expect }) => Array.from({ length: 30 }, (_, n) => expect({ n }).toEqual({ n: -1 })));
  expect(many.match(/Rule: test\/matchers\/collecting-expect/g)).toHaveLength(30);

  jestExpect.extend(matchers);
  const wide = (text) => Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`key${n + 10}`, text]));
  const lone = messageOf(() => jestExpect(1).toSatisfyAssertions(({ expect }) => expect(wide('a')).toEqual(wide('b'))));
  expect(lone).toMatch(/\+ +"key49": "a"/);
});

test("asserter.equal names the asserter's expect as the way to private fields", () => {
  const report = reportOn(({ equal }) => equal(new Sealed(1), new Sealed(1), 'the same'));
  expect(report).toContain('({ expect }) => expect(actual).toHaveSameState(expected)');
  expect(report).not.toContain('cannot be seen');
});

test("Vitest's failures get what its own report would add, and no diff that misleads", async () => {
  const report = await laterReportOn(async ({ expect }) => {
    await expect(Promise.reject(new Error('late'))).resolves.toBe(1);
    await expect(Promise.resolve({ a: 1 })).rejects.toThrow();
    expect([{ id: 1, a: 2 }]).toContainEqual({ id: 1, a: 3 });
  });
  expect(report).toMatch(/Thrown at: test\/matchers\/[^]*Nearest: +\[0\][^]*Expected: 3/);
  expect(report).not.toMatch(/rejected promise|classes differ/);
});

test("the core's asserter has no expect", () => {
  check((asserter) => asserter.refuse('expect' in asserter, 'has expect'));
  expect(1).toSatisfyAssertions((asserter) => asserter.enforce('expect' in asserter, 'lacks expect'));
});

test('an unexpected error is shown with the place where it was thrown', async () => {
  const crash = () => null.length;
  const place = /TypeError:\n.*\n {2}Thrown at: test\/matchers\/collecting-expect\.test\.ts:\d+/;
  expect(messageOf(() => expect(1).toFailAssertions(crash))).toMatch(place);
  await expect(expect(Promise.resolve().then(crash)).rejects.not.toFailAssertions()).rejects.toThrow(place);
});
