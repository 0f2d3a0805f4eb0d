import { fieldKeys, fieldsKind, type Fields } from './fields.js';
import type { Kind } from './kind.js';

const UNLISTED_FIELDS = ['cause', 'errors', 'error', 'suppressed'];

/** What an error says, as plain fields. The stack only says where it was made. */
export function errorFields(error: object): Fields {
  const fields = Object.create(null) as Fields;
  const unlisted = UNLISTED_FIELDS.filter((key) => Object.hasOwn(error, key));
  for (const key of ['name', 'message', ...unlisted, ...fieldKeys(error)]) {
    if (key !== 'stack') fields[key] = (error as Fields)[key];
  }
  return fields;
}

export const errorKind: Kind = {
  compare: (actual, expected, relation, walk) =>
    fieldsKind.compare(errorFields(actual), errorFields(expected), relation, walk),
  hash: (value, relation, hashing) => fieldsKind.hash(errorFields(value), relation, hashing),
};
