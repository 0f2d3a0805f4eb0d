import { expect } from 'expect';
import { raceMatchers } from '../race-matchers.mjs';

await raceMatchers('Jest', expect, globalThis[Symbol.for('$$jest-matchers-object')].matchers);
