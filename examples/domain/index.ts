export { CountryCode } from './country-code.js';
export { Money } from './money.js';
