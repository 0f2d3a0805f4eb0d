import { expect } from 'vitest';
import { loadEngine } from '../matchers/load-engine.js';
import { register } from '../matchers/register.js';
import './augmentation.js';

register(expect, loadEngine);

export type { LawfulMatchers } from '../matchers/matcher-types.js';
