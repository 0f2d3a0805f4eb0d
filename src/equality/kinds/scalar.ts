import { identityHash } from '../../hashing/identity-hash.js';
import { mix } from '../../hashing/mix.js';
import type { Kind } from './kind.js';

/** A kind whose whole contents can be read as one primitive. */
export function scalarKind(read: (value: never) => unknown): Kind<never> {
  return {
    probe: read,
    compare: (actual, expected, _relation, walk) =>
      Object.is(read(actual), read(expected)) || walk.differ(actual, expected, 'value'),
    hash: (value) => mix(0x4d2c6dfc, identityHash(read(value))),
  };
}

const DURATION_UNITS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds';

/** Each reader goes through the built-in's own prototype, past the overrides of a subclass. */
export function scalarReader(name: string, prototype: object): ((value: object) => unknown) | undefined {
  const get = (value: object, key: string): unknown => Reflect.get(prototype, key, value);
  const call = (value: object, key: string): unknown => (get(value, key) as () => unknown).call(value);
  switch (name) {
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return (value) => call(value, 'valueOf');
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
      return (value) => call(value, 'toString');
    case 'Headers':
      return (value) => JSON.stringify([...(call(value, 'entries') as Iterable<unknown>)]);
    case 'Temporal.Duration':
      return (value) =>
        DURATION_UNITS.split(' ')
          .map((unit) => get(value, unit))
          .join();
    default:
      return undefined;
  }
}
