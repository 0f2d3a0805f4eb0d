import Big from 'big.js';
import { deepChecker } from 'lawful';
import mongoose from 'mongoose';
import { createElement } from 'react';
import more from './more-cases.mjs';
import cells from './reader-cases.mjs';
import { reportOn, thrownBy } from './shared.mjs';
import rows from './state-cases.mjs';
import unseen from './unseen-cases.mjs';

const OUTCOMES = { true: ['passes', 'fails'], false: ['fails', 'passes'], unseen: ['fails', 'refuses'] };

for (const [name, make, ...verdicts] of [...rows, ...more, ...cells, ...unseen]) {
  ['toEqualValue', 'toHaveSameState'].forEach((matcher, index) =>
    test(`${name}: ${matcher} is ${verdicts[index]}`, () => {
      for (const [a, b] of [make(), make().reverse()]) {
        const outcomes = [expect(a), expect(a).not].map((assertion) => {
          const message = thrownBy(() => assertion[matcher](b))?.message;
          if (message === undefined) return 'passes';
          return message.includes('Nothing was seen')
            ? 'refuses'
            : message.includes(`.${matcher}(`)
              ? 'fails'
              : message;
        });
        expect(outcomes).toEqual(OUTCOMES[verdicts[index]]);
      }
    }),
  );
}

const User = mongoose.model('User', new mongoose.Schema({ name: String }));

test('a report prints by the views', () => {
  expect(reportOn(new Big('19.99'), new Big('120.5'))).toMatch(/Expected: Big\(120\.5\)\n +Received: Big\(19\.99\)$/);
  expect(reportOn([createElement('b', { id: 1 }, 'hi')], [])).toContain('<b id={1}>hi</b>');
  expect(reportOn([new User({ name: 'north' })], [])).toMatch(/User \{ name: "north", _id: ObjectId\(\w{24}\) \}/);
});

test('rules and patterns reach into a document', () => {
  const [a, b] = [new User({ name: 'north' }), new User({ name: 'north' })];
  expect(a).toEqualBy(deepChecker().ignoring('_id'), b);
  expect(a).toHaveSameState({ name: 'north' }, (same) => same.anyType().ignoring('_id'));
  expect(a).toEqualValue(expect.objectContaining({ name: 'north' }));
});

test('a query is neither changed nor run', () => {
  const queries = ['a', 'b'].map((name) => Object.assign(User.where('name', name), { exec: () => runs++ }));
  let runs = 0;
  thrownBy(() => expect(queries[0]).toEqualValue(queries[1]));
  thrownBy(() => expect(queries).toEqualValue([]));
  expect([runs, ...queries.map((query) => query.getFilter())]).toEqual([0, { name: 'a' }, { name: 'b' }]);
});
