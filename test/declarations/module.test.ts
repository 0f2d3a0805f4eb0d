import * as joda from '@js-joda/core';
import { verifyEqualityContract, verifyEqualityContracts } from 'lawful/contract';
import { declaredIn } from 'lawful/typescript';
import { describe, expect, test } from 'vitest';
import { expectMisuse, thrownBy } from '../verdicts.js';
import * as doubtful from './shop/src/doubtful.js';
import * as faulty from './shop/src/faulty.js';
import { made } from './shop/src/shared/value.js';
import * as sound from './shop/src/sound.js';

const soundTypes = declaredIn('test/declarations/shop/src/sound.ts');
const types = declaredIn(new URL('./shop/src/faulty.ts', import.meta.url));
const SECRETS = { args: [['~~a'], ['~~b']] };
const lawsOf = (findings) => findings.map(({ law }) => law);
const byClass = (results, list) =>
  Object.fromEntries(
    Object.entries(results).flatMap(([name, result]) =>
      result[list].length > 0 ? [[name, lawsOf(result[list])]] : [],
    ),
  );

describe('a sound module', () => {
  const { ok, results, unchecked } = verifyEqualityContracts(sound, { types: soundTypes });
  const seen = (name, index) => made.get(name).map((parts) => parts[index]);

  test('has every class with an equality checked, and no other built', () => {
    expect([ok, unchecked, byClass(results, 'violations'), byClass(results, 'warnings')]).toEqual([true, [], {}, {}]);
    const classes = Object.keys(sound).filter((name) => !['Service', 'Query', 'Size', 'Value'].includes(name));
    expect(Object.keys(results).sort()).toEqual(classes.sort());
    expect(made.has('Value')).toBe(false);
  });

  test('is searched inside its types', () => {
    expect([0, 1, 2].map((index) => new Set(seen('Choices', index)))).toEqual([
      new Set(['left', 'right']),
      new Set(['S', 'L']),
      new Set([1, 2, 3]),
    ]);
    expect(seen('Choices', 3).filter((width) => !/^-?\d+px$/.test(width))).toEqual([]);
    expect(new Set(seen('Triple', 0).map(({ length }) => length))).toEqual(new Set([3]));
    expect(seen('Primitives', 1).filter((count) => typeof count !== 'number' || Number.isNaN(count))).toEqual([]);
    expect(seen('Absences', 0)).not.toContain(undefined);
  });

  test('is searched to the edges of its types', () => {
    expect(seen('Absences', 0)).toContain(null);
    expect(seen('Absences', 1)).toContain(undefined);
    expect(seen('Recursive', 0).some(({ parent }) => parent?.name)).toBe(true);
    expect(seen('Recursive', 1).some(Array.isArray)).toBe(true);
    expect(seen('Recursive', 2).some((next) => next instanceof sound.Recursive)).toBe(true);
  });
});

describe('a faulty module', () => {
  test('has each fault found, and each class that cannot be built named', () => {
    const { ok, results, unchecked } = verifyEqualityContracts(faulty, { types });
    expect(ok).toBe(false);
    expect(byClass(results, 'violations')).toEqual({
      Agreeable: ['distinct'],
      Careless: ['foreign-values'],
      Hashless: ['has-hash'],
      Metres: ['equal-hashes'],
      Nickname: ['integer-hash'],
      Seconds: ['equal-hashes'],
      Tagged: ['equal-copies'],
    });
    expect(byClass(results, 'warnings')).toEqual({
      Entity: ['distinct'],
      Metres: ['distinct'],
      Price: ['ordering'],
      Seconds: ['distinct'],
    });
    expect(unchecked.map(({ name }) => name)).toEqual(['Secret', 'Vault']);
  });

  test('is reported class by class, with the line to add', async () => {
    const { Nickname, Tagged, Hashless, Secret, Vault, Entity } = faulty;
    const module = { Nickname, Tagged, Hashless, Secret, Vault, Entity };
    const failure = thrownBy(() => expect(module).toSatisfyEqualityContracts({ types }));
    const negated = thrownBy(() => expect({ Entity }).not.toSatisfyEqualityContracts({ types }));
    await expect(`${failure.message}\n\n${negated.message}\n`).toMatchFileSnapshot('./module-report.txt');
  });

  test("takes one class's rows, also to build another", () => {
    const { Secret, Vault, Entity, Hashless } = faulty;
    expect({ Secret, Vault, Entity, Hashless }).toSatisfyEqualityContracts({
      types,
      strict: true,
      each: { Secret: SECRETS, Entity: { ignored: ['name'] }, Hashless: false },
    });
  });

  test('needs a hash only beside a class that has one', () => {
    expect({ Hashless: faulty.Hashless }).toSatisfyEqualityContracts({ types });
  });

  test('fails on an overlooked argument under thorough', () => {
    const { results } = verifyEqualityContracts({ Entity: faulty.Entity }, { types, thorough: true });
    expect(byClass(results, 'violations')).toEqual({ Entity: ['distinct'] });
  });

  test('holds given rows to distinct, and finds NaN under thorough', () => {
    const { Entity, Metres } = faulty;
    const each = {
      Entity: {
        args: [
          ['a', 'x'],
          ['b', 'y'],
        ],
      },
    };
    expect(byClass(verifyEqualityContracts({ Entity, Metres }, { types, each }).results, 'violations')).toEqual({
      Entity: ['distinct'],
    });
    expect(lawsOf(verifyEqualityContracts({ Metres }, { types, thorough: true }).results.Metres.violations)).toEqual([
      'reflexive',
    ]);
  });
});

test('what the types cannot show is a warning, and an enum needs no hash', () => {
  const { ok, results } = verifyEqualityContracts(doubtful, {
    types: declaredIn('test/declarations/shop/src/doubtful.ts'),
  });
  expect([ok, Object.keys(results).sort()]).toEqual([true, ['Only', 'Side', 'Ticket']]);
  expect(byClass(results, 'warnings')).toEqual({ Only: ['distinct'], Ticket: ['equal-copies'] });
  expect(results.Only.warnings[0].message).toContain('No other value could be built');
  expect(results.Ticket.warnings[0].message).toContain('state of its own');
});

test('bad rows fail their class alone', () => {
  const { Secret, Entity } = faulty;
  const each = { Secret: { args: [['a'], ['b']] } };
  const { ok, results, unchecked } = verifyEqualityContracts({ Secret, Entity }, { types, each });
  expect([ok, Object.keys(results)]).toEqual([false, ['Entity']]);
  expect(unchecked).toEqual([{ name: 'Secret', reason: expect.stringMatching(/^Row 0 of args is rejected/) }]);
});

test('without types, each class needs an entry', () => {
  const { Square, Value, Service } = sound;
  const { ok, unchecked } = verifyEqualityContracts({ Square, Value, Service }, { each: { Value: false } });
  expect([ok, unchecked]).toEqual([
    false,
    [{ name: 'Square', reason: expect.stringContaining('each: { Square: { args: [[side1], [side2]] } }') }],
  ]);
  expect({ Square, Value }).toSatisfyEqualityContracts({ each: { Value: false, Square: { args: [[1], [2]] } } });
});

test('one class takes types too, with rows or without', () => {
  expect(sound.Contact).toSatisfyEqualityContract({ types: soundTypes });
  expect(sound.Typed).toSatisfyEqualityContract({ types: soundTypes, args: [['a'], ['bb']] });
  const args = [
    ['a', 'x'],
    ['b', 'yy'],
  ];
  expect(lawsOf(verifyEqualityContract(faulty.Nickname, { args }).violations)).toEqual(['foreign-values']);
  expect(lawsOf(verifyEqualityContract(faulty.Nickname, { args, types }).violations)).toEqual(['integer-hash']);
});

test("js-joda's declarations are enough, and show that Duration lacks a hash", () => {
  const { results, unchecked } = verifyEqualityContracts(joda, {
    types: declaredIn('node_modules/@js-joda/core/typings/js-joda.d.ts'),
    budget: 100,
  });
  expect(unchecked).toEqual([]);
  expect(byClass(results, 'violations')).toEqual({
    DecimalStyle: ['integer-hash'],
    // Its order overlooks the offset after the transition.
    ZoneOffsetTransition: ['ordering'],
    ...Object.fromEntries(['Duration', 'MonthDay', 'Year', 'YearMonth'].map((name) => [name, ['has-hash']])),
  });
});

test.each([
  [
    'a name that the module lacks',
    () => expect(faulty).not.toSatisfyEqualityContracts({ each: { Entty: false } }),
    /"Entty".*Did you mean "Entity"/,
  ],
  [
    'a module with nothing to check',
    () => expect({ Service: sound.Service }).not.toSatisfyEqualityContracts({ types: soundTypes }),
    /no class with an equality/,
  ],
  ['a module that was not awaited', () => verifyEqualityContracts(Promise.resolve(faulty)), /a module.*not a promise/],
  ['a path for types', () => verifyEqualityContracts(faulty, { types: 'src/index.ts' }), /declaredIn/],
  [
    'rows in place of options',
    () => verifyEqualityContracts(faulty, { each: { Entity: [[1], [2]] } }),
    /each.Entity must be options/,
  ],
  [
    'a class that the types lack',
    () => verifyEqualityContract(sound.Square, { types }),
    /does not export the class of Square/,
  ],
  [
    'one class that needs another',
    () => verifyEqualityContract(faulty.Vault, { types }),
    /Vault cannot be built.*type Secret/,
  ],
  [
    'a missing file',
    () => declaredIn('test/declarations/shop/src/sound.js'),
    /does not exist. Did you mean ".*sound\.ts"/,
  ],
  [
    'a broken tsconfig',
    () => declaredIn('test/declarations/shop/broken/index.ts'),
    /tsconfig.json" cannot be read.*missing\.json/,
  ],
])('%s is misuse', (_name, action, message) => expectMisuse(action, message));
