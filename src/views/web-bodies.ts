import { pickFields, type Fields } from '../equality/kinds/fields.js';
import { prototypesOf } from '../equality/shape.js';
import { constructorName, hasMethods, opaque, Unread, type Family } from './view.js';

const REQUEST = 'method url mode credentials cache redirect referrer referrerPolicy integrity keepalive destination';
const RESPONSE = 'status statusText url type redirected';

function unread(what: string): Unread {
  return new Unread(`The ${what} cannot be read at once. Compare what await text() or await arrayBuffer() gives.`);
}

/** The fields that a caller or a subclass has added. Some hosts keep theirs in fields too, under the same names. */
function withAdded(value: object, contents: Fields): Fields {
  const added = Object.keys(value).filter((key) => !(key in contents) && key !== 'ok');
  return { ...contents, ...pickFields(value, added) };
}

/** A key that comes more than once, as set-cookie may, gets an array. */
function byKey(entries: readonly (readonly [string, unknown])[]): Fields {
  const fields = Object.create(null) as Fields;
  for (const [key, value] of entries) fields[key] = key in fields ? [fields[key], value].flat() : value;
  return fields;
}

function messageContents(message: Fields, keys: string): Fields {
  const headers = byKey(
    Array.from(message['headers'] as Iterable<[string, string]>, ([name, value]) => [name.toLowerCase(), value]),
  );
  const { body, bodyUsed, signal } = message;
  return withAdded(message, {
    ...pickFields(message, keys.split(' ')),
    headers,
    body: body === null ? null : unread('body'),
    bodyUsed,
    ...((signal as Fields | undefined)?.['aborted'] === true && { aborted: true }),
  });
}

function blobContents(blob: Fields): Fields {
  return withAdded(blob, {
    ...('lastModified' in blob && pickFields(blob, ['name', 'lastModified'])),
    ...pickFields(blob, ['size', 'type']),
    bytes: blob['size'] === 0 ? null : unread('bytes'),
  });
}

function formView(name: string, form: Iterable<[string, unknown]>): ReturnType<Family> {
  const entries = [...form];
  return { ...opaque(name, byKey(entries)), order: entries.map(([key]) => key) };
}

/** FormData, Request, Response, Blob and File of any host: all that can be read without waiting. */
export const webBodies: Family = (value) => {
  const isForm = hasMethods(value, 'getAll', 'append', Symbol.iterator);
  // jsdom's Blob has no way to read it but a FileReader.
  if (!isForm && !hasMethods(value, 'arrayBuffer') && !(hasMethods(value, 'slice') && 'size' in value))
    return undefined;
  const names = prototypesOf(value).map((prototype) => constructorName(prototype).replace(/^_/, ''));
  const [name = ''] = names;
  if (isForm) return names.includes('FormData') ? formView(name, value as Iterable<[string, unknown]>) : undefined;
  if (names.includes('Request')) return opaque(name, messageContents(value as Fields, REQUEST));
  if (names.includes('Response')) return opaque(name, messageContents(value as Fields, RESPONSE));
  return names.includes('Blob') || names.includes('File') ? opaque(name, blobContents(value as Fields)) : undefined;
};
