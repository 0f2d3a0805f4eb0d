// Some calls into pure packages are not pure, whatever the project calls them.
import Decimal from 'decimal.js';
import { verifyContractsIn } from 'lawful/typescript';
import { mkdirSync, writeFileSync } from 'node:fs';
import { Settings } from 'luxon';
import moment from 'moment';
import { expect, test, vi } from 'vitest';

const USES = [
  'Decimal.set({ precision: 3 })',
  'Exact.config({ precision: 3 })',
  "moment.locale('fr')",
  "speak('fr')",
  "Settings.defaultLocale = 'fr'",
  'later(() => n, 5)()',
  'wait(() => n, 5)()',
  'pause(() => n, 5)()',
  'postpone(() => n, 5)()',
  '_(() => n).debounce(5).value()()',
];
const SOURCE = `import Decimal from 'decimal.js';
  import _, { debounce as later } from 'lodash';
  import wait from 'lodash/debounce.js';
  import { Settings } from 'luxon';
  import moment from 'moment';
  import { postpone } from './timers.js';
  const Exact = Decimal;
  const { locale: speak } = moment;
  const { throttle: pause } = _;
  export class Count {
    private constructor(readonly n: number, readonly label: string) {}
    ${USES.map((use, index) => `static by${index}(n: number) { ${use}; return new Count(n, ''); }`).join('\n')}
    static of(n: number) { return new Count(new Decimal(n).toNumber(), moment(0).locale('en').format('[]') + _.set({ a: '' }, 'a', '').a); }
    equals(other: Count) { return other.n === this.n && other.label === this.label; }
  }`;

mkdirSync('settings', { recursive: true });
writeFileSync('settings/count.ts', SOURCE);
writeFileSync('settings/timers.ts', "export { debounce as postpone } from 'lodash-es';");

test.each([
  ['lifted', {}],
  ['imported', { load: (file) => import(file) }],
])(
  '%s code changes no setting, and starts no timer',
  async (_way, options) => {
    await import('moment/locale/fr.js').then(() => moment.locale('en'));
    await import('./settings/count.ts');
    const timers = vi.spyOn(globalThis, 'setTimeout');
    const { results } = await verifyContractsIn('settings', options);

    expect(results.Count.ok).toBe(true);
    expect([Decimal.precision, moment.locale(), Settings.defaultLocale]).toEqual([20, 'en', null]);
    expect(timers.mock.calls.filter(([, delay]) => delay === 5)).toEqual([]);
  },
  60_000,
);
