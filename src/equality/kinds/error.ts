import { fieldKeys, fieldsKind, pickFields } from './fields.js';
import type { Fields } from '../keys.js';
import type { Kind } from '../rule.js';

const UNLISTED_FIELDS = ['cause', 'errors', 'error', 'suppressed'];

/** What an error says, as plain fields. The stack only says where it was made. */
export function errorFields(error: object): Fields {
  const unlisted = UNLISTED_FIELDS.filter((key) => Object.hasOwn(error, key));
  const keys = ['name', 'message', ...unlisted, ...fieldKeys(error)];
  return pickFields(
    error,
    keys.filter((key) => key !== 'stack'),
  );
}

/**
 * The own fields that `errorFields` leaves out, as they are not enumerable. A function among them is a method, and
 * the keys that the engine gives every error are part of the stack.
 */
export function unlistedErrorFields(error: object): Fields {
  const listed = [...Reflect.ownKeys(new Error()), ...fieldKeys(error), ...UNLISTED_FIELDS, 'name', 'message', 'stack'];
  const isData = (key: PropertyKey): boolean => !listed.includes(key) && typeof (error as Fields)[key] !== 'function';
  return pickFields(error, Reflect.ownKeys(error).filter(isData));
}

export const errorKind: Kind = {
  compare: (actual, expected, relation, walk) =>
    fieldsKind.compare(errorFields(actual), errorFields(expected), relation, walk),
  hash: (value, relation, hashing) => fieldsKind.hash(errorFields(value), relation, hashing),
};
