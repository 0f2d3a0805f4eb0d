import { check, closeTo, equalityChecker, hash } from 'lawful';
import { expect, test } from 'vitest';
import { Money } from '../../examples/domain/money.js';
import { sameOrder, validOrder } from '../../examples/domain/order.js';
import { sampleOrder } from '../../examples/domain/sample-order.js';
import { valueType } from '../contract/value-type.js';
import { Account, Sealed, unseen } from '../sealed.js';
import { thrownBy } from '../verdicts.js';

const euros = (cents) => new Money(cents, 'EUR');
const lines = [{ sku: 'tea', quantity: 0, price: new Money(450, 'USD') }];
const failing = () => check((asserter) => validOrder(asserter, sampleOrder({ lines })));
const Caseless = valueType({ equals: ([a], [b]) => a.toLowerCase() === b.toLowerCase(), hashCode: ([a]) => hash(a) });
const sameParcel = equalityChecker({ id: 1, kg: 2 }).compare('id').compare('kg', closeTo(0.1));
const one = euros(1);

// Each row: a name, the matcher's arguments, a value that fails, and one that passes.
const cases = [
  ['toSatisfyAssertions', [validOrder], sampleOrder({ lines }), sampleOrder()],
  [
    'toFailAssertions',
    ['must be positive', /currency/],
    () => check((asserter) => asserter.enforce(false, 'needs a line')),
    failing,
  ],
  ['toEqualBy', [sameOrder, sampleOrder()], sampleOrder({ lines, tags: ['rush', 'web'] }), sampleOrder({ id: 1 })],
  ['toEqualBy', [sameParcel], { id: 2, kg: 3 }, { id: 1, kg: 2.05 }],
  [
    'toEqualValue',
    [{ note: 'a\nb\nc', at: new Date(0) }],
    { note: 'a\nb \nc', at: 0 },
    { note: 'a\nb\nc', at: new Date(0) },
  ],
  ['toEqualValue', [unseen(1)], unseen(2), unseen(2)],
  [
    'toHaveSameState',
    [new Account('a', new Sealed(1250))],
    new Account('a', new Sealed(1205)),
    new Account('a', new Sealed(1250)),
  ],
  [
    'toHaveSameState',
    [{ id: 'a', balance: 5 }, (same) => same.ignoring('di')],
    new Account('a', 0),
    { id: 'a', balance: 5 },
  ],
  [
    'toHaveSameState',
    [expect.arrayContaining([{ sku: 'pot', q: 3 }])],
    [
      { sku: 'tea', q: 3 },
      { sku: 'pot', q: 2 },
    ],
    [{ sku: 'pot', q: 3 }],
  ],
  [
    'toFailAssertions',
    [validOrder, expect.arrayContaining(['must be positive'])],
    sampleOrder({ lines: [] }),
    sampleOrder({ lines }),
  ],
  ['toHaveConsistentHash', [new Caseless('a')], new Caseless('A'), new Caseless('a')],
  ['toSatisfyEqualityContract', [{ args: [['info'], ['sales']] }], Caseless, valueType()],
  ['toBeSameObject', [one], euros(1), one],
  ['toBeSameObject', [one], euros(2), one],
];

test('the messages, plain and negated', async () => {
  const messages = cases.flatMap(([matcher, args, failing, passing]) => [
    thrownBy(() => expect(failing)[matcher](...args)).message,
    thrownBy(() => expect(passing).not[matcher](...args)).message,
  ]);
  const text = [...new Set(messages)].join(`\n\n${'='.repeat(80)}\n`);
  await expect(`${text.replace(/:\d+:\d+$/gm, ':<line>').replace(/hash -?\d+/g, 'hash <n>')}\n`).toMatchFileSnapshot(
    'golden.txt',
  );
});
