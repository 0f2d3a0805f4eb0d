import './src/runners/augmentation.js';
import { findExpect } from './src/runners/find-expect.js';
import { register } from './src/matchers/register.js';

register(findExpect('lawful/setup'));

export type { LawfulMatchers } from './src/matchers/matcher-types.js';
