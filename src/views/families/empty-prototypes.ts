import type { Family } from '../../equality/family.js';
import { fieldKeys, pickFields } from '../../equality/kinds/fields.js';
import { shapeOf } from '../../equality/shape.js';

/** Parsers make such objects, to be safe from `__proto__` and still fast. */
export const emptyPrototypes: Family = {
  view(value) {
    const { builtIn, classes } = shapeOf(value);
    const isPlain =
      builtIn === 'Object' && classes.length > 0 && classes.every((link) => Reflect.ownKeys(link).length === 0);
    return isPlain ? { contents: pickFields(value, fieldKeys(value)) } : undefined;
  },
};
