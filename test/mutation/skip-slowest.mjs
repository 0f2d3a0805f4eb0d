import { beforeEach } from 'vitest';

// Each takes seconds. A mutant that only these would kill is listed as a survivor.
const SLOWEST = /100,?000|a grid of Sets|past the limit|differ in the last item/;

beforeEach(({ task, skip }) => skip(SLOWEST.test(task.name)));
