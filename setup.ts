import './src/runners/augmentation.js';
import { findExpect } from './src/runners/find-expect.js';
import { loadEngine } from './src/matchers/load-engine.js';
import { register } from './src/matchers/register.js';

register(findExpect('lawful/setup'), loadEngine);

export type { LawfulMatchers } from './src/matchers/matcher-types.js';
