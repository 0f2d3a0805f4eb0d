import { InstanceCreationFailed } from 'lawful';
import { expect, test } from 'vitest';
import { CountryCode, countryCode } from './domain/country-code.js';

test('two capital letters are a country code', () => {
  expect('AR').toSatisfyAssertions(countryCode);
  expect('ZZ').not.toSatisfyAssertions(countryCode);
});

test('the constructor names every broken rule', () => {
  expect(() => new CountryCode('AR3')).toFailAssertions('needs two letters', 'allows capital letters only');
  expect(() => new CountryCode('ZZ')).toThrow(InstanceCreationFailed);
});

test('country codes are values', () => {
  expect(CountryCode).toSatisfyEqualityContract({ args: [['AR'], ['FR']] });
});
