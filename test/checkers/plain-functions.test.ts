import {
  collectFailures,
  deepChecker,
  deriveEquatable,
  equalityChecker,
  HashMap,
  HashSet,
  inAnyOrder,
  sequenceChecker,
  stateChecker,
} from 'lawful';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { Sealed } from '../sealed.js';
import { expectMatcher, expectMisuse, expectVerdict, messageOf } from '../verdicts.js';

const sameLength = (a, b) => a.length === b.length;

test.each([
  ['inAnyOrder', (by) => inAnyOrder(by), ['a', 'bb'], ['cc', 'd'], ['cc', 'dd']],
  ['sequenceChecker', (by) => sequenceChecker(by), ['a', 'bb'], ['c', 'dd'], ['cc', 'd']],
  ['using', (by) => deepChecker().using('*', by), ['a'], ['b'], ['bb']],
  ['compare', (by) => equalityChecker().compare(0, by), ['a'], ['b'], ['bb']],
])('%s takes a function, and refuses a comparator', (_name, checkerBy, value, equal, unequal) => {
  expectVerdict(true, value, equal, checkerBy(sameLength));
  expectVerdict(false, value, unequal, checkerBy(sameLength));
  expectMisuse(() => checkerBy((a, b) => a.length - b.length).equals(value, equal), /compare\(a, b\) === 0/);
});

test('toEqualBy and asserter.equal take a function, which gets the received value first', () => {
  expectMatcher(true, 'tea', 'toEqualBy', (a, b) => a.startsWith(b), 'te');
  expectMatcher(false, 'te', 'toEqualBy', (a, b) => a.startsWith(b), 'tea');
  expect(['tea']).toEqual([expect.toEqualBy(sameLength, 'cup')]);
  expect(messageOf(() => expect('a').toEqualBy(sameLength, 'bb'))).toContain('Rule: sameLength');
  expect(
    collectFailures(({ equal }) => equal('a', 'b', 'same', sameLength).equal('a', 'bb', 'longer', sameLength)),
  ).toMatchObject([{ message: 'longer' }]);
});

test.each([
  [(a, b) => a - b, /not a number/],
  [async (a, b) => a === b, /not a promise/],
  [(a) => a > 0, /one parameter/],
])('toEqualBy refuses %s, under .not too', (by, message) => {
  expectMisuse(() => expect(1).toEqualBy(by, 1), message);
  expectMisuse(() => expect(1).not.toEqualBy(by, 2), message);
});

test.each([
  () => new HashMap([], { by: sameLength }),
  () => new HashSet([], { by: sameLength }),
  () => deriveEquatable(class {}, sameLength),
  () => expect('a').toHaveConsistentHash('b', { by: sameLength }),
])('%s says that it needs a hash', (action) => expectMisuse(action, /needs a hash too/));

test("a checker may be toHaveSameState's second argument, and asks no type's own equality there", () => {
  class Account {
    constructor(
      readonly id,
      readonly balance,
    ) {}
    equals(other) {
      return other.id === this.id;
    }
  }
  const row = (at, balance) => ({ at, account: new Account('a', balance) });
  for (const checker of [
    stateChecker().ignoring('at'),
    deepChecker().ignoring('at'),
    equalityChecker().compare('account'),
  ]) {
    expectMatcher(true, row(1, 5), 'toHaveSameState', row(2, 5), checker);
    expectMatcher(false, row(1, 5), 'toHaveSameState', row(1, 6), checker);
    expect([row(1, 5)]).not.toEqualValue([expect.toHaveSameState(row(1, 6), checker)]);
  }
  expectMisuse(() => expect(1).toHaveSameState(1, 'at'), /function that adds rules, or a checker/);
});

test('ignoring(Function) leaves out functions of any realm and sort, where both sides have one', () => {
  const withoutFunctions = stateChecker().ignoring(Function);
  expectVerdict(
    true,
    { a: () => 1, b: [class {}] },
    { a: async () => 2, b: [runInNewContext('() => 3')] },
    withoutFunctions,
  );
  expectVerdict(false, { a: () => 1 }, { a: 1 }, withoutFunctions);
  expectVerdict(false, { a: () => 1, n: 1 }, { a: () => 1, n: 2 }, withoutFunctions);
});

test('a report has data before functions, and names the rule that leaves those out', () => {
  const command = (key) => ({ ...Array.from({ length: 40 }, () => () => {}), key });
  expect(messageOf(() => expect(command('a')).toHaveSameState(command('b')))).toMatch(
    /41 differences\n\n {2}key\n[^]*40 functions differ[^]*ignoring\(Function\)/,
  );
  expect(messageOf(() => expect({ run() {}, key: 1 }).toEqualValue({ run() {}, key: 2 }))).toMatch(
    /key[^]*run[^]*ignoring\(Function\)/,
  );
});

test('a pattern prints the differences of its last assertion, from the nearest value', () => {
  const pattern = expect.toHaveSameState({ to: new Sealed(1), subject: 'Hi' });
  const reportOn = (...mails) => {
    const send = vi.fn();
    mails.forEach((mail) => send(mail));
    return messageOf(() => expect(send).toHaveBeenCalledWith(pattern));
  };
  expect(pattern.toAsymmetricMatcher()).not.toContain('fails');
  const first = reportOn(5, { to: new Sealed(7), subject: 'Bye' }, { to: new Sealed(8), subject: 'Hi' });
  expect(first).toMatch(/nearest of 3 values: 1 difference\n.*to\.#\w+\n.*Expected: 1\n.*Received: 8/);
  expect(reportOn({ to: new Sealed(9), subject: 'Hi' })).toMatch(/the received value: 1 difference[^]*Received: 9/);
});
