import { primitiveSource } from '../../../report/source-text.js';
import { publicEqualsKey } from '../../subject/own-methods.js';
import { type Law } from './law.js';
import { describeAnswer } from '../../subject/watchdog.js';

const CURE =
  "Test the type of the argument first. If your types never let such a value in, pass skip: ['foreign-values'].";

export const foreignValues: Law = {
  statement: 'a public equals must return false for a value of another type',
  *findings({ foreigners }) {
    for (const { sample, foreign, answer } of foreigners) {
      if ('value' in answer && !answer.value) continue;
      const call = `a.${publicEqualsKey(sample.value)}(${Object(foreign) === foreign ? '{}' : primitiveSource(foreign)})`;
      yield { witnesses: [sample], message: () => `${call} ${describeAnswer(answer)}. ${CURE}` };
    }
  },
};
