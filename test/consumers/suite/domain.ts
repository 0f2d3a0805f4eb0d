import { combineHashes, Equatable, hash, type Assertions, type HashRecur, type Recur } from 'lawful';

export class Money implements Equatable {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  [Equatable.equals](other: Money, recur: Recur): boolean {
    return recur(this.#cents, other.#cents);
  }
  [Equatable.hashCode](recur: HashRecur): number {
    return combineHashes(recur(this.#cents));
  }
}

export class Sealed {
  readonly #n: number;
  readonly unit = 'm';
  constructor(n: number) {
    this.#n = n;
  }
  read(): number {
    return this.#n;
  }
}

/** Its hash sees the letter case that its equality ignores. */
export class Email {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
  equals(other: unknown): boolean {
    return other instanceof Email && other.text.toLowerCase() === this.text.toLowerCase();
  }
  hashCode(): number {
    return hash(this.text);
  }
}

export const positive: Assertions<number> = (asserter, n) => {
  asserter.enforce(n > 0, 'must be positive');
};
