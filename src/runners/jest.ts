import { afterEach, expect } from '@jest/globals';
import { register } from '../matchers/register.js';
import './augmentation.js';

register(expect, afterEach);

export type { LawfulMatchers } from '../matchers/matcher-types.js';
