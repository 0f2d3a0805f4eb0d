import { verifyEqualityContract } from '../../dist/contract.js';
import { equals, hash } from '../../dist/index.js';
import { matchers } from '../../dist/matchers.js';
import { duration, figure, race, table, target, times } from '../measure.mjs';
import workloads from '../workloads.mjs';

class Tuple {
  #fields;
  constructor(...fields) {
    this.#fields = fields;
  }
  equals(other) {
    return other instanceof Tuple && this.#fields.every((field, at) => field === other.#fields[at]);
  }
  hashCode() {
    return hash(this.#fields);
  }
}

const args = [1, 2].map((row) => times(20, (n) => (n % 2 ? `text ${row} ${n}` : 100 * row + n)));
const wide = () => verifyEqualityContract(Tuple, { args }).ok;
const start = performance.now();
wide();
const firstCall = (performance.now() - start) * 1e6;

const samples = (count) => {
  const groups = times(count / 2, (n) => [new Tuple(n), new Tuple(n)]);
  return () => verifyEqualityContract(groups).ok;
};
const [rows, others] = workloads.records(100_000);
others[77_777].lines[1].price = 0;
const report = () =>
  !equals(rows, others) && matchers.toEqualValue.call({}, rows, others).message().includes('[77777].lines[1].price');

const time = await race({ wide, half: samples(1000), full: samples(2000), report }, true);
const growth = time.full / time.half;
table(
  'Limits',
  ['Work', 'Result', 'Limit'],
  [
    [
      'The contract of a class of 20 arguments',
      `${duration(time.wide)}; the first call ${duration(firstCall)}`,
      target(time.wide < 100e6, '100 ms'),
    ],
    [
      'The contract of 2,000 samples in groups',
      `${duration(time.full)}, ${figure(growth)}× the time of 1,000`,
      target(growth < 6, '6× (cubic is 8×)'),
    ],
    ['The report of one differing row in 100,000', duration(time.report), target(time.report < 1e9, '1 s')],
  ],
);
