import { expect } from 'vitest';
import { raceMatchers } from '../race-matchers.mjs';

// Outside a test, Vitest has nowhere to look these up.
expect.setState({ testPath: import.meta.filename, environment: 'node' });
await raceMatchers('Vitest', expect, Object.getPrototypeOf(expect(0)));
