import { expect } from '@jest/globals';
import './augmentation.js';
import { register } from './register.js';

register(expect);

export type { LawfulMatchers } from '../matchers/matcher-types.js';
