import { answerOf } from '../evidence.js';
import { publicEqualsKey } from '../raw-methods.js';
import { primitiveSource } from '../source-text.js';
import { describeAnswer, type Law } from './law.js';

export const foreignValues: Law = {
  statement: 'a public equals must return false for a value of another type',
  *breaches({ trials, methods }) {
    for (const a of methods.isTypesOwn ? trials.copies.flatMap(({ samples }) => samples.slice(0, 1)) : []) {
      const key = publicEqualsKey(a.value);
      if (key === undefined) continue;
      for (const foreign of [null, undefined, {}, 0, '', 'text', true, ...trials.primitives]) {
        const answer = answerOf(() => (a.value as Record<string, (other: unknown) => unknown>)[key]?.(foreign));
        if ('value' in answer && !answer.value) continue;
        const argument = Object(foreign) === foreign ? '{}' : primitiveSource(foreign);
        yield {
          witnesses: [a],
          message: () => `a.${key}(${argument}) ${describeAnswer(answer)}. Test the type of the argument first.`,
        };
        break;
      }
    }
  },
};
