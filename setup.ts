import './src/runners/augmentation.js';
import { findExpect } from './src/runners/find-expect.js';
import { register } from './src/runners/register.js';

register(findExpect());

export type { LawfulMatchers } from './src/matchers/matcher-types.js';
