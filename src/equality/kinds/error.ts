import { fieldKeys, fieldsKind, pickFields, type Fields } from './fields.js';
import type { Kind } from './kind.js';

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

export const errorKind: Kind = {
  compare: (actual, expected, relation, walk) =>
    fieldsKind.compare(errorFields(actual), errorFields(expected), relation, walk),
  hash: (value, relation, hashing) => fieldsKind.hash(errorFields(value), relation, hashing),
};
