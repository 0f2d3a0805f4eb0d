import { expect } from 'expect';
import { raceMatchers } from '../race-matchers.mjs';

await raceMatchers('Jest', expect);
