/* eslint-disable no-unused-private-class-members -- the matchers read them */
import { expect as jestExpect } from 'expect';
import { DateTime } from 'luxon';
import { equals, Equatable, HashMap, HashSet } from 'lawful';
import { matchers } from 'lawful/matchers';
import ts from 'typescript';
import { describe, expect, test, vi } from 'vitest';
import { expectBoth, expectMatcher, expectMisuse, messageOf } from '../verdicts.js';

const lowered = (source) =>
  new Function(
    'Equatable',
    `${ts.transpile(`function make() { ${source} }`, { target: ts.ScriptTarget.ES2021 })} return make();`,
  )(Equatable);

describe('private fields', () => {
  test.each([
    "get [Symbol.toStringTag]() { return 'Wallet'; }",
    '*[Symbol.iterator]() {}',
    'static zero = new Wallet(0);',
    '[Equatable.equals](other) { return other.#cents === this.#cents; } [Equatable.hashCode]() { return 1; }',
  ])('are found when lowered beside %s', (member) => {
    const Wallet = lowered(
      `class Wallet { #cents; id = 1; constructor(cents) { this.#cents = cents; } ${member} } return Wallet;`,
    );
    expectBoth([new Wallet(1), new Wallet(2)], false);
    expectBoth([new Wallet(1), new Wallet(1)], true);
    expect(equals(new Wallet(1), new Wallet(2))).toBe(false);
  });

  test('are found when the constructor was replaced, or another class has put them there', () => {
    class Wallet {
      id = 1;
      #cents;
      constructor(cents) {
        this.#cents = cents;
      }
    }
    Wallet.prototype.constructor = function Other() {};
    expectBoth([new Wallet(1), new Wallet(2)], false);
    expectBoth([new Wallet(1), new Wallet(1)], true);

    const Stamp = new Function(
      'return class extends function (target) { return target; } { #n; constructor(target, n) { super(target); this.#n = n; } }',
    )();
    class Letter {
      id = 1;
    }
    expectBoth([new Stamp(new Letter(), 1), new Stamp(new Letter(), 2)], false);
  });

  test('are found in a table that a helper keeps for the constructor', () => {
    const names = new WeakMap();
    const setNames = (struct, all) => names.set(struct, all);
    class Struct extends Array {
      constructor(...all) {
        super();
        this.push(1, 2);
        setNames(this, all);
      }
    }
    expectBoth([new Struct('x', 'y'), new Struct('y', 'x')], false);
    expectBoth([new Struct('x', 'y'), new Struct('x', 'y')], true);
  });

  test('are not taken from a method that hands the object to some set()', () => {
    const shared = { set() {} };
    class Draft {
      id = 1;
      save(database) {
        const batch = database.batch();
        batch.set(this, { id: this.id });
      }
    }
    class Note {
      id = 1;
      save() {
        shared.set(this, { id: this.id });
      }
    }
    expectBoth([new Draft(), new Draft()], true);
    expectBoth([new Note(), new Note()], true);
    expect(equals(new Draft(), new Draft())).toBe(true);
  });
});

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

test('a subclass of a keyed collection is seen with its lowered fields', () => {
  const Tags = lowered(
    'return (Base) => class Tags extends Base { #owner; constructor(owner) { super(); this.#owner = owner; } };',
  );
  for (const Type of [Tags(HashSet), Tags(HashMap)]) {
    expectBoth([new Type('a'), new Type('a')], true);
    expectBoth([new Type('a'), new Type('b')], false);
  }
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

describe('a report', () => {
  test('lists only the new child of a parent that its children point back at', () => {
    const family = (count) => {
      const parent = { children: new Set() };
      for (let id = 0; id < count; id++) parent.children.add({ id, parent });
      return parent;
    };
    const message = messageOf(() => expect(family(6)).toHaveSameState(family(5)));
    expect(message).toMatch(/Unexpected: \{ id: 5,/);
    expect(message).not.toContain('Missing');
  });

  test('says that a list has the same elements, and its rule keeps other elements apart', () => {
    const rows = [1, 2, 3].map((id) => ({ id, name: `row ${id}` }));
    const report = (other) => messageOf(() => expect({ rows }).toHaveSameState({ rows: other }));
    expect(report(rows.toReversed())).toMatch(/1 difference\n\n {2}rows\n[^]*same elements[^]*ignoringOrder\(\)/);
    expect({ rows }).toHaveSameState({ rows: rows.toReversed() }, (same) => same.ignoringOrder());
    expect(report([rows[1], rows[0], rows[0]])).not.toContain('ignoringOrder');
  });

  test('of a pattern comes to its differences soon', () => {
    const mail = (to) => ({ subject: 's'.repeat(200), body: 'b'.repeat(200), to });
    const send = vi.fn();
    send(mail('a'));
    const message = messageOf(() => expect(send).toHaveBeenCalledWith(expect.toHaveSameState(mail('b'))));
    expect(message).toMatch(/toHaveSameState\(.{0,120}\[fails on/);
  });

  test('of toThrow has the differences in its message', () => {
    const fail = () => {
      throw new Error('late');
    };
    expect(messageOf(() => expect(fail).toThrow(expect.toHaveSameState(new Error('early'))))).toMatch(
      /Expected: "early"/,
    );
  });
});

describe('the collecting expect', () => {
  test("counts Chai's properties as assertions", () => {
    const send = vi.fn();
    send();
    expect(send).toSatisfyAssertions(({ expect }) => expect(send).to.have.been.calledOnce);
    expect(send).toFailAssertions(({ expect }) => expect(send).to.have.been.calledTwice);
    expectMisuse(() => expect(send).toSatisfyAssertions(({ expect }) => expect(send).to.have.been), /asserted nothing/);
  });

  test('takes a message in Jest too', () => {
    jestExpect.extend(matchers);
    const total = ({ expect }, value) => expect(value, 'the total').toBe(2);
    jestExpect(2).toSatisfyAssertions(total);
    expect(messageOf(() => jestExpect(1).toSatisfyAssertions(total))).toContain('the total');
  });

  test('does not take a misused matcher behind .resolves for a failure', async () => {
    const misused = async ({ expect }) => expect(Promise.resolve(1)).resolves.toHaveBeenCalled();
    await expect(expect(1).toFailAssertions(misused)).rejects.toThrow(/not a spy/);
    await expect(1).toFailAssertions(async ({ expect }) => expect(Promise.resolve(1)).resolves.toBe(2));
  });
});
