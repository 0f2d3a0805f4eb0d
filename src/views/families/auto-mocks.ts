import type { Family } from '../../equality/family.js';
import { named } from '../view-parts.js';

/** Each mock is a type of its own, which is told by its number. */
const numbers = new WeakMap<object, number>();
let count = 0;

/** The key by which vitest-mock-extended and jest-mock-extended mark a mock. */
export const AUTO_MOCK = '_isMockObject';

/** An auto-mock invents every key that it is asked for. It equals only itself, and nothing is read from it. */
export const autoMocks: Family = {
  isMarked: (value) => AUTO_MOCK in value,
  view(value) {
    if (!numbers.has(value)) numbers.set(value, ++count);
    return { ...named(`Mock ${numbers.get(value)}`, {}), isOwnClass: () => true };
  },
};
