import type { Family, View } from '../../equality/family.js';
import { pickFields } from '../../equality/kinds/fields.js';
import type { Fields } from '../../equality/keys.js';
import { prototypesOf } from '../../equality/shape.js';
import { Unread } from '../stand-ins.js';
import { classesNamed, constructorName, hasMethods, opaque, withAddedFields } from '../view-parts.js';

const REQUEST = 'method url mode credentials cache redirect referrer referrerPolicy integrity keepalive destination';
const RESPONSE = 'status statusText url type redirected';

function unread(what: string): Unread {
  return new Unread(`The ${what} cannot be read at once. Compare what await text() or await arrayBuffer() gives.`);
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
  return {
    ...pickFields(message, keys.split(' ')),
    headers,
    body: body === null ? null : unread('body'),
    bodyUsed,
    ...((signal as Fields | undefined)?.['aborted'] === true && { aborted: true }),
  };
}

function blobContents(blob: Fields): Fields {
  return {
    ...('lastModified' in blob && pickFields(blob, ['name', 'lastModified'])),
    ...pickFields(blob, ['size', 'type']),
    bytes: blob['size'] === 0 ? null : unread('bytes'),
  };
}

function formView(name: string, form: Iterable<[string, unknown]>): View {
  const entries = [...form];
  return { ...opaque(name, byKey(entries)), order: entries.map(([key]) => key) };
}

function bodyView(value: object, isForm: boolean): View | undefined {
  const names = prototypesOf(value).map((prototype) => constructorName(prototype).replace(/^_/, ''));
  const fields = value as Fields;
  if (isForm)
    return names.includes('FormData') ? formView(names[0] ?? '', value as Iterable<[string, unknown]>) : undefined;
  if (names.includes('Request')) return withAddedFields(value, messageContents(fields, REQUEST));
  if (names.includes('Response')) return withAddedFields(value, messageContents(fields, RESPONSE), ['ok']);
  return names.includes('Blob') || names.includes('File') ? withAddedFields(value, blobContents(fields)) : undefined;
}

const isOwnClass = classesNamed(/^(?:FormData|Request|Response|Blob|File)$/);

/** FormData, Request, Response, Blob and File of any host: all that can be read without waiting. */
export const webBodies: Family = {
  view(value) {
    const isForm = hasMethods(value, 'getAll', 'append', Symbol.iterator);
    // jsdom's Blob has no way to read it but a FileReader.
    const hasBody = hasMethods(value, 'arrayBuffer') || (hasMethods(value, 'slice') && 'size' in value);
    const view = isForm || hasBody ? bodyView(value, isForm) : undefined;
    return view && { ...view, isOwnClass };
  },
};
