import { afterEach, expect } from '@jest/globals';
import { loadEngine } from '../matchers/load-engine.js';
import { register } from '../matchers/register.js';
import './augmentation.js';

register(expect, loadEngine, afterEach);

export type { LawfulMatchers } from '../matchers/matcher-types.js';
