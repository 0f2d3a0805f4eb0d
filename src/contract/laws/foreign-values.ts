import { publicEqualsKey } from '../methods/raw-methods.js';
import { ask } from '../methods/watchdog.js';
import { primitiveSource } from '../source-text.js';
import { describeAnswer, type Law } from './law.js';

const CURE =
  "Test the type of the argument first. If your types never let such a value in, pass skip: ['foreign-values'].";

export const foreignValues: Law = {
  statement: 'a public equals must return false for a value of another type',
  *breaches({ trials, court: { methods, admitsForeign = () => true } }) {
    const foreigners = [null, undefined, {}, 0, '', 'text', true, ...trials.primitives].filter(admitsForeign);
    for (const a of methods.isTypesOwn ? trials.copies.flatMap(({ samples }) => samples.slice(0, 1)) : []) {
      const key = publicEqualsKey(a.value);
      if (key === undefined) continue;
      for (const foreign of foreigners) {
        const answer = ask('equals', () => (a.value as Record<string, (other: unknown) => unknown>)[key]?.(foreign), a);
        if ('value' in answer && !answer.value) continue;
        const argument = Object(foreign) === foreign ? '{}' : primitiveSource(foreign);
        yield { witnesses: [a], message: () => `a.${key}(${argument}) ${describeAnswer(answer)}. ${CURE}` };
        break;
      }
    }
  },
};
