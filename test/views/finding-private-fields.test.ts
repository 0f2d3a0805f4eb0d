/* eslint-disable no-unused-private-class-members -- the matchers read them */
import { equals, Equatable, HashMap, HashSet } from 'lawful';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { expectBoth } from '../verdicts.js';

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

test('a subclass of a keyed collection is seen with its lowered fields', () => {
  const Tags = lowered(
    'return (Base) => class Tags extends Base { #owner; constructor(owner) { super(); this.#owner = owner; } };',
  );
  for (const Type of [Tags(HashSet), Tags(HashMap)]) {
    expectBoth([new Type('a'), new Type('a')], true);
    expectBoth([new Type('a'), new Type('b')], false);
  }
});
