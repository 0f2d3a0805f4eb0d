import type { Family } from '../family.js';

const UNITS = 'years months weeks days hours minutes seconds milliseconds microseconds nanoseconds';

/** The one Temporal type that has no `equals`. */
export const durations: Family = {
  classes: /^Temporal\.Duration$/,
  view: (value, prototype) => ({
    contents: UNITS.split(' ')
      .map((unit): unknown => Reflect.get(prototype, unit, value))
      .join(),
  }),
};
