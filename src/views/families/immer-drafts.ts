import { unlessItThrows } from '../../errors/unless-it-throws.js';
import type { Family } from '../../equality/family.js';
import { REVOKED_PROXY } from '../../equality/hidden-state.js';

const DRAFT = Symbol.for('immer-state');

/** The draft of a Map or a Set stands for its current contents. Other drafts are proxies, and read as what they are of. */
export const immerDrafts: Family = {
  view(value) {
    if (!(DRAFT in value) || !('size' in value)) return undefined;
    const copyOf = (items: Iterable<never>): object => ('get' in value ? new Map(items) : new Set(items));
    const contents = unlessItThrows(() => copyOf(value as unknown as Iterable<never>));
    return contents ? { contents } : { contents: copyOf([]), hidden: REVOKED_PROXY };
  },
};
