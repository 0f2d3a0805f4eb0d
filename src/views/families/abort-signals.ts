import type { Family } from '../../equality/family.js';
import { pickFields } from '../../equality/kinds/fields.js';
import { withAddedFields } from '../view-parts.js';

/** Whether it has aborted, and why. Its listeners do not count. */
export const abortSignals: Family = {
  classes: /^Abort(?:Signal|Controller)$/,
  view: (value) => withAddedFields(value, pickFields(value, 'aborted' in value ? ['aborted', 'reason'] : ['signal'])),
};
