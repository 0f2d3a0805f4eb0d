import { check, deriveEquatable, equalityChecker, InstanceCreationFailed, type Assertions } from 'lawful';

const reserved = new Set(['AA', 'ZZ']);

export const countryCode: Assertions<string> = (asserter, code) => {
  asserter
    .enforce(code.length === 2, 'needs two letters')
    .enforce(/^[A-Z]*$/.test(code), 'allows capital letters only', (asserter) =>
      asserter.refuse(reserved.has(code), () => `${code} is reserved`),
    );
};

export class CountryCode {
  readonly #letters: string;

  constructor(letters: string) {
    check((asserter) => countryCode(asserter, letters), { raising: InstanceCreationFailed });
    this.#letters = letters;
  }

  toString(): string {
    return this.#letters;
  }
}

deriveEquatable(CountryCode, equalityChecker<CountryCode>().compare('toString'));
