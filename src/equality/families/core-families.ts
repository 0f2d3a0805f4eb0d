import type { Family } from '../family.js';
import { durations } from './durations.js';
import { headers } from './headers.js';
import { texts } from './texts.js';
import { wrappers } from './wrappers.js';

/** The families that production code has too. Each must name its `classes`. */
export const CORE_FAMILIES: readonly Family[] = [wrappers, texts, headers, durations];
