import { callOn, type Family } from '../../equality/family.js';
import type { Fields } from '../../equality/keys.js';
import { opaque, withAddedFields } from '../view-parts.js';

/** The formats, collators and locales of `Intl`, by the options that they have resolved. */
export const intlFormats: Family = {
  classes: /^Intl\.\w+$/,
  view: (value, prototype) =>
    withAddedFields(
      value,
      'resolvedOptions' in prototype
        ? (callOn(value, prototype, 'resolvedOptions') as Fields)
        : { tag: callOn(value, prototype, 'toString') },
    ),
};

/** Fake timers give an object literal of bound methods for a DateTimeFormat. */
export const fakeDateFormats: Family = {
  isMarked: (value) => 'formatRangeToParts' in value,
  view: (value) =>
    Object.hasOwn(value, 'resolvedOptions')
      ? opaque('DateTimeFormat', { ...(callOn(value, value, 'resolvedOptions') as Fields) })
      : undefined,
};
