/* eslint-disable no-unused-private-class-members -- the matchers read them */
import { DateTime } from 'luxon';
import { expect, test, vi } from 'vitest';
import { expectBoth, expectMatcher, messageOf } from '../verdicts.js';

test('an entity whose equals and toJSON go by its id is compared by all of its state', () => {
  class User {
    #role;
    constructor(id, name, role = 'guest') {
      Object.assign(this, { id, name });
      this.#role = role;
    }
    equals(other) {
      return other.id === this.id;
    }
    toJSON() {
      return this.id;
    }
  }
  expectBoth([new User(1, 'north'), new User(1, 'south')], true, false);
  expectBoth([new User(1, 'north'), new User(1, 'north', 'owner')], true, false);
  expectBoth([new User(1, 'north'), new User(1, 'north')], true);
  expect(new User(1, 'north')).toHaveSameState(new User(1, 'south'), (same) => same.ignoring('name'));
  expect(messageOf(() => expect(new User(1, 'north')).toHaveSameState(new User(1, 'south')))).toMatch(
    /name\n +Expected: "south"/,
  );
});

test('an instance that is only functions does not pass without them', () => {
  class Lazy {
    constructor(value) {
      this.get = () => value;
    }
  }
  expectMatcher('unseen', [new Lazy(1)], 'toHaveSameState', [new Lazy(2)], (same) => same.ignoring(Function));
  expect([new Lazy(1)]).toHaveSameState([new Lazy(2)], (same) => same.ignoring('*.get'));
  const counter = (count) => ({ next: () => ++count });
  for (const make of [(n) => new Lazy(n), counter, (n) => () => n])
    expect(messageOf(() => expect(make(1)).toHaveSameState(make(2)))).not.toContain('ignoring(Function)');
});

test("an event's time is no state", async () => {
  const early = new CustomEvent('open', { detail: 1 });
  await new Promise((resolve) => setTimeout(resolve, 2));
  expectBoth([early, new CustomEvent('open', { detail: 1 })], true);
  expectBoth([early, new CustomEvent('open', { detail: 2 })], false);
  expectBoth([new Event('open'), new Event('open', { cancelable: true })], false);
});

test('a format is compared by its options under fake timers', ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const format = (timeZone) => new Intl.DateTimeFormat('en', { timeZone });
  expectBoth([format('UTC'), format('UTC')], true);
  expectBoth([format('UTC'), format('Asia/Tokyo')], false);
  expectBoth([DateTime.fromMillis(1), DateTime.fromMillis(1)], true);
});

test('the equal of toMatchObject reads the named keys of an array, and what a proxy serves', () => {
  const loosely = (same) => same.anyType().ignoringExtraKeys();
  const struct = Object.assign([1, 2], { x: 1, y: 2 });
  const served = new Proxy({}, { get: (_target, key) => (key === 'x' ? 1 : undefined) });
  for (const value of [struct, served]) {
    expect(value).toHaveSameState({ x: 1 }, loosely);
    for (const other of [{ x: 2 }, { z: 1 }]) expect(value).not.toHaveSameState(other, loosely);
  }
  expect(struct).toHaveSameState([1, 2], loosely);
  expect(struct).not.toHaveSameState({}, loosely);
});
