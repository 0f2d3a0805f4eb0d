import { hash } from 'lawful';
import { verifyEqualityContracts } from 'lawful/contract';
import { declaredIn } from 'lawful/typescript';
import { describe, expect, test, vi } from 'vitest';
import { Currency } from './kinds/currency.js';
import * as harm from './kinds/harm.js';
import * as kinds from './kinds/kinds.js';
import { Region } from './kinds/region.js';

const types = declaredIn('test/declarations/kinds/kinds.ts');

function check(name, isFaulty) {
  kinds.setFaulty(isFaulty);
  const module = { [name]: kinds[name], startBuilding: kinds.startBuilding };
  const { results, unchecked } = verifyEqualityContracts(module, { types });
  expect(unchecked).toEqual([]);
  return results[name];
}

// Each row: the class, the law that its fault breaks, the list that has it, and a part of the message.
describe.each([
  ['BySetter', 'distinct', 'warnings', '#note'],
  ['ByAdd', 'distinct', 'warnings', 'tags'],
  ['ByWith', 'distinct', 'warnings', 'tax'],
  ['ByField', 'distinct', 'warnings', 'note'],
  ['ByBuilder', 'distinct', 'warnings', 'port'],
  ['StaleHash', 'equal-hashes', 'violations', 'stale after rename()'],
  ['ReadCounts', 'consistent', 'violations', 'has been read'],
  ['Undone', 'equal-copies', 'warnings', 'added and removed'],
  ['Limit', 'consistent', 'violations', 'threw TypeError'],
  ['Wait', 'ordering', 'violations', 'does not give 0'],
  ['Split', 'distinct', 'warnings', '#domain'],
  ['FirstOnly', 'distinct', 'warnings', 'stops[1]'],
  ['SetInJson', 'distinct', 'warnings', 'tags'],
  ['Crossed', 'reflexive', 'violations', 'crossed'],
  ['Mass', 'ordering', 'violations', 'gives 0'],
  ['ByHash', 'distinct', 'warnings', 'not a hash'],
  ['Imported', 'distinct', 'warnings', 'currency.digits'],
  ['ImportedAsType', 'distinct', 'warnings', 'region.city'],
  ['Serial', 'distinct', 'warnings', 'rounded number'],
  ['Pattern', 'distinct', 'warnings', 'pattern.flags'],
  ['Bytes', 'equal-copies', 'violations', 'buffer'],
  ['Adult', 'equal-copies', 'violations', 'by reference'],
  ['Key', 'symmetric', 'violations', 'does not equal'],
])('%s', (name, law, list, text) => {
  test('passes when it is sound', () => expect(check(name, false)).toEqual({ ok: true, violations: [], warnings: [] }));

  test(`breaks ${law} when it is faulty, with witnesses that can be pasted`, () => {
    const found = check(name, true)[list].find((one) => one.law === law);
    expect(found?.message).toContain(text);
    const scope = { ...kinds, Currency, Region, hash, ByBuilderBuilder: kinds.startBuilding().constructor };
    for (const { source } of found.witnesses)
      expect(new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope))).toBeInstanceOf(
        kinds[name],
      );
  });
});

describe('code that may act', () => {
  const harmTypes = declaredIn('test/declarations/kinds/harm.ts');

  test('is not called, and the classes that do not need it are checked', () => {
    vi.useFakeTimers();
    const before = JSON.stringify([harm.Basket.SHARED, harm.Level.ZERO, harm.UNITS]);
    const { results, unchecked } = verifyEqualityContracts(harm, { types: harmTypes });
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect([
      harm.calls,
      harm.sentSoFar(),
      timers,
      JSON.stringify([harm.Basket.SHARED, harm.Level.ZERO, harm.UNITS]),
    ]).toEqual([[], 0, 0, before]);
    expect(
      Object.entries(results)
        .map(([name, { ok }]) => `${name} ${ok}`)
        .sort(),
    ).toEqual(['Account true', 'Basket true', 'Code true', 'Gauge true', 'Level true', 'Transfer true']);
    expect(unchecked).toEqual([
      { name: 'Ticker', reason: expect.stringContaining('not run, since it uses setTimeout') },
    ]);
  });

  test('is run where each names it', () => {
    vi.useFakeTimers();
    const { ok } = verifyEqualityContracts({ Ticker: harm.Ticker }, { types: harmTypes, each: { Ticker: {} } });
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect([ok, timers > 0]).toEqual([true, true]);
  });
});
