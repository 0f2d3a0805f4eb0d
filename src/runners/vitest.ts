import { expect } from 'vitest';
import { register } from '../matchers/register.js';
import './augmentation.js';

register(expect);

export type { LawfulMatchers } from '../matchers/matcher-types.js';
