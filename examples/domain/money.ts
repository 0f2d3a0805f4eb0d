import { combineHashes, enforce, Equatable, type HashRecur, type Recur } from 'lawful';

export class Money implements Equatable {
  readonly #cents: number;
  readonly #currency: string;

  constructor(cents: number, currency: string) {
    enforce(Number.isSafeInteger(cents), 'needs a whole number of cents');
    this.#cents = cents;
    this.#currency = currency;
  }

  get cents(): number {
    return this.#cents;
  }

  get currency(): string {
    return this.#currency;
  }

  plus(other: Money): Money {
    enforce(other.#currency === this.#currency, () => `cannot add ${other.#currency} to ${this.#currency}`);
    return new Money(this.#cents + other.#cents, this.#currency);
  }

  times(factor: number): Money {
    return new Money(Math.round(this.#cents * factor), this.#currency);
  }

  toString(): string {
    return `${(this.#cents / 100).toFixed(2)} ${this.#currency}`;
  }

  [Equatable.equals](other: Money, recur: Recur): boolean {
    return recur(this.#cents, other.#cents) && recur(this.#currency, other.#currency);
  }

  [Equatable.hashCode](recur: HashRecur): number {
    return combineHashes(recur(this.#cents), recur(this.#currency));
  }
}
