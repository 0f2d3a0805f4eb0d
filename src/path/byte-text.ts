import { enforce, refuse } from '../index.js';

/** A string with one character for each byte. It is immutable, and sorts as the bytes do. */
export type ByteText = string;

export const MISUSE = { raising: TypeError };

const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}|[\x80-\xff]/g;

// The URI functions do the UTF-8 here, because Jest's jsdom has no TextEncoder.
export function toByteText(source: string | Uint8Array): ByteText {
  if (typeof source !== 'string') {
    enforce(
      Object.prototype.toString.call(source) === '[object Uint8Array]',
      'A path is made from a string, a Uint8Array or a CrossPath.',
      MISUSE,
    );
    return Array.from(source, (byte) => String.fromCharCode(byte)).join('');
  }
  refuse(/\p{Cs}/u.test(source), 'A lone surrogate has no UTF-8 form. Give the path as bytes.', MISUSE);
  return encodeURIComponent(source).replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function toBytes(text: ByteText): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** A byte that is not UTF-8 becomes U+FFFD. */
export function decode(text: ByteText): string {
  return text.replace(UTF8_SEQUENCE, (sequence) =>
    sequence.length === 1
      ? '\ufffd'
      : decodeURIComponent(sequence.replace(/./gs, (byte) => `%${byte.charCodeAt(0).toString(16)}`)),
  );
}
