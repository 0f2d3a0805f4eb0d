import { guard } from '../matchers/guard/guard.js';
import './augmentation.js';
import { findExpect } from './find-expect.js';

guard(findExpect('lawful/guard'));

export type { LawfulMatchers } from '../matchers/matcher-types.js';
