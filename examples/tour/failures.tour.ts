// Each of these fails on purpose. `npm start` prints the reports.
import { hash } from 'lawful';
import { expect, test } from 'vitest';
import { Money } from '../domain/money.js';
import { sameOrder, save, validOrder } from '../domain/order.js';
import { sampleOrder } from '../domain/sample-order.js';

function show(label: string, failing: () => void): void {
  test(label, () => {
    expect(failing).toThrow();
    try {
      failing();
    } catch (error) {
      process.stdout.write(`\n── Failing on purpose: ${label} ──\n\n${(error as Error).message}\n`);
    }
  });
}

class Wallet {
  #cents = 0;

  deposit(cents: number): this {
    this.#cents += cents;
    return this;
  }

  get isEmpty(): boolean {
    return this.#cents === 0;
  }
}

show('a #private field, on which toEqual passes', () => {
  expect(new Wallet().deposit(1205)).toHaveSameState(new Wallet().deposit(1250));
});

class Account {
  constructor(
    readonly id: string,
    readonly owner: string,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Account && other.id === this.id;
  }
}

show('an entity that changed', () => {
  expect(new Account('a-1', 'north')).toHaveSameState(new Account('a-1', 'south'));
});

show('every broken rule, with its path', () => {
  const lines = [{ sku: 'tea', quantity: 0, price: new Money(450, 'USD') }];
  expect(sampleOrder({ lines })).toSatisfyAssertions(validOrder);
});

show('a diff that sees private fields and leaves out noise', () => {
  const expected = sampleOrder();
  const lines = expected.lines.map((line) => (line.sku === 'pot' ? { ...line, price: new Money(1205, 'EUR') } : line));
  expect(save(sampleOrder({ lines, tags: ['rush', 'web'] }), 7)).toEqualBy(sameOrder, expected);
});

class Email {
  readonly #address: string;

  constructor(address: string) {
    this.#address = address;
  }

  equals(other: unknown): boolean {
    return other instanceof Email && other.#address.toLowerCase() === this.#address.toLowerCase();
  }

  hashCode(): number {
    return hash(this.#address);
  }
}

show('an equals/hash bug, found from two example rows', () => {
  expect(Email).toSatisfyEqualityContract({ args: [['info@example.test'], ['sales@example.test']] });
});
