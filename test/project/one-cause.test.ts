import { expect, test } from 'vitest';
import { commandIn } from '../command/run-command.js';
import { verdictsOfTests } from './registered-tests.js';

test.each(['abstract class', 'class'])(
  'an %s whose subclasses cannot be built does not fail beside them',
  async (kind) => {
    const verdicts = await verdictsOfTests(`interface Socket { send(): void }
    export ${kind} Link { constructor(readonly socket: Socket) {} equals(other: Link) { return other.socket === this.socket; } }
    export class Up extends Link {}
    export class Down extends Link {}`);
    expect(verdicts).toEqual({ Link: 'skipped', Up: 'failed', Down: 'failed' });
  },
);

const PRICES = `export abstract class Price {
    constructor(readonly cents: number, readonly note: string) {}
    equals(other: Price) { return other.constructor === this.constructor && other.cents === this.cents; }
  }
  export class Net extends Price { override equals(other: Net) { return super.equals(other); } }
  export class Gross extends Price {
    constructor(cents: number, note: string, readonly tax: number) { super(cents, note); }
    override equals(other: Gross) { return super.equals(other) && other.tax === this.tax; }
  }
  export class Quoted extends Gross { override equals(other: Quoted) { return super.equals(other); } }`;

test('a field that the base overlooks fails there alone, also where subclasses add to its equality', async () => {
  expect(await verdictsOfTests(PRICES)).toEqual({ Price: 'failed', Net: 'passed', Gross: 'passed', Quoted: 'passed' });
  const { stdout } = await commandIn({ 'a.ts': PRICES })();
  expect(stdout.match(/differ in note/g)).toHaveLength(1);
});

test('what a subclass overlooks of its own fails there', async () => {
  const source = PRICES.replace(' && other.tax === this.tax', '').replace(
    'this.cents;',
    'this.cents && other.note === this.note;',
  );
  expect(await verdictsOfTests(source)).toEqual({ Price: 'passed', Net: 'passed', Gross: 'failed', Quoted: 'passed' });
});
