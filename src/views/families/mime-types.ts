import { callOn, type Family } from '../../equality/family.js';
import { shapeOf } from '../../equality/shape.js';
import { classesNamed, withAddedFields } from '../view-parts.js';

const isOwnClass = classesNamed(/^MIME(?:Type|Params)$/);

/** Node's MIMEType and MIMEParams, which parse their text only when they are first read. */
export const mimeTypes: Family = {
  view(value) {
    const prototype =
      'essence' in value || 'entries' in value ? shapeOf(value).classes.findLast(isOwnClass) : undefined;
    if (prototype === undefined || !Object.hasOwn(prototype, 'toJSON')) return undefined;
    return { ...withAddedFields(value, { text: callOn(value, prototype, 'toString') }), isOwnClass };
  },
};
