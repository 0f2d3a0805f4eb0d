import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { testContracts, verifyContractsIn } from 'lawful/typescript';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectMisuse } from '../verdicts.js';
import * as faulty from './app/src/faulty.js';

const SRC = 'test/project/app/src';
const load = (file) => import(file);
const brokenLaws = ({ results }) =>
  Object.fromEntries(
    Object.entries(results).flatMap(([name, { ok, violations }]) =>
      ok ? [] : [[name, violations.map(({ law }) => law)]],
    ),
  );

/** Runs the tests that are registered, and gives their outcomes by their names without the folder. */
async function run(paths, options) {
  const tests = [];
  const register = Object.assign((...entry) => tests.push(entry), { skip: (name) => tests.push([name]) });
  testContracts(paths, { ...options, test: register });
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const outcomes = {};
  for (const [name, body] of tests)
    outcomes[name.replace(`${SRC}/`, '')] = body
      ? await body().then(
          () => 'passed',
          ({ message }) => message,
        )
      : 'skipped';
  const printed = log.mock.calls.flat();
  log.mockRestore();
  return { outcomes, printed, timeouts: tests.flatMap(([, , timeout]) => timeout ?? []) };
}

describe('faulty source', async () => {
  const result = await verifyContractsIn(`${SRC}/faulty.ts`);
  const imported = await verifyContractsIn(`${SRC}/faulty.ts`, { load });

  test('has each fault found', () => {
    expect([result.ok, result.unchecked]).toEqual([false, []]);
    expect(brokenLaws(result)).toEqual({
      Account: ['distinct'],
      'Frozen.compare': ['ordering'],
      extentsEqual: expect.arrayContaining(['symmetric']),
      isSameStretch: ['distinct'],
      'Frozen.Rank': ['ordering'],
      Id: ['distinct'],
      PostId: ['distinct'],
      Price: ['distinct'],
      'Shapes.Circle': ['symmetric'],
      UserId: ['distinct'],
      byStart: ['ordering'],
      compareRanks: ['ordering'],
      compareRoughly: ['ordering'],
      deepEqual: expect.arrayContaining(['consistent', 'distinct']),
      jsonEqual: ['distinct'],
      listsEqual: ['consistent'],
      routesEqual: ['distinct'],
      spansEqual: ['distinct'],
      tagsEqual: expect.arrayContaining(['symmetric']),
    });
  });

  test('gets the same reports lifted as imported', () => {
    const reportsIn = ({ results }) => JSON.stringify(results, (key, part) => (key === 'value' ? undefined : part), 1);
    expect(reportsIn(result)).toBe(reportsIn(imported));
  });

  test('has witnesses that can be pasted', () => {
    const witnesses = Object.values(imported.results).flatMap(({ violations }) =>
      violations.flatMap((one) => one.witnesses),
    );
    const paste = (source) => new Function(...Object.keys(faulty), `return ${source}`)(...Object.values(faulty));
    for (const { source, value } of witnesses) expect(paste(source)).toHaveSameState(value);
  });

  test('passes with the lines that the messages give', async () => {
    const each = {};
    for (const { message } of Object.values(result.results).flatMap(({ violations }) => violations)) {
      const [[name, options]] = Object.entries(new Function(`return ${/add each: (.*)\.$/.exec(message)[1]}`)());
      for (const [key, list] of Object.entries(options))
        (each[name] ??= {})[key] = [...(each[name][key] ?? []), ...list];
    }
    expect(each).toMatchObject({ Price: { ignored: ['currency'] }, spansEqual: { ignored: ['to'] } });
    expect(brokenLaws(await verifyContractsIn(`${SRC}/faulty.ts`, { each }))).toEqual({});
  });

  test('has a key function left out by its own name', async () => {
    const { results } = await verifyContractsIn(`${SRC}/faulty.ts`, { each: { routeKey: false } });
    expect(results.routesEqual.ok).toBe(true);
  });

  test('fails an inherited fault once, on the base, and still prints the summary', async () => {
    const { outcomes, printed, timeouts } = await run(`${SRC}/faulty.ts`);
    expect([outcomes['faulty.ts#UserId'], outcomes['faulty.ts#PostId'], printed]).toEqual([
      'passed',
      'passed',
      ['lawful: 19 checked, 17 failed, 0 skipped, 0 left out.'],
    ]);
    expect(Math.min(...timeouts)).toBeGreaterThan(60_000);
    const shown = ['Id', 'Price', 'byStart', 'routesEqual', 'tagsEqual'].map((name) => outcomes[`faulty.ts#${name}`]);
    await expect(`${shown.join('\n\n')}\n`).toMatchFileSnapshot('./project-report.txt');
  });
});

describe('sound source', () => {
  test('passes, leaves other functions alone, and says what it has not checked', async () => {
    const { outcomes, printed } = await run(`${SRC}/sound.ts`, { each: { setsEqual: false }, load });
    const passed =
      'Customer Entity Order Point.equals Sorted Word compareByName haveSameId isSameDay namesEqual shallowEqual spanEquals';
    expect(outcomes).toEqual({
      ...Object.fromEntries(passed.split(' ').map((name) => [`sound.ts#${name}`, 'passed'])),
      'sound.ts#loudlyEqual: It is not called, since it uses console. If that does no harm, add each: { loudlyEqual: {} }.':
        'skipped',
    });
    expect(printed).toEqual([
      [
        'lawful: 12 checked, 1 skipped, 1 left out.',
        '  Skipped: loudlyEqual',
        '  Warning, has-hash (no hash method): Entity, Order, Sorted, Word',
      ].join('\n'),
    ]);
  });

  test('is ok as data, with what cannot be reached unchecked', async () => {
    const options = { strict: true, skip: ['has-hash'] };
    const { ok, unchecked } = await verifyContractsIn(`${SRC}/sound.ts`, { ...options, load });
    expect([ok, unchecked.map(({ name }) => name)]).toEqual([true, ['loudlyEqual']]);
    expect(await verifyContractsIn(`${SRC}/sound.ts`, options)).toMatchObject({ ok: true, unchecked: [] });
  });

  test('fails on an invented subclass only under thorough, and takes a function that each names', async () => {
    const result = await verifyContractsIn(`${SRC}/sound.ts`, {
      each: { Sorted: { thorough: true }, coincide: { as: 'equality' } },
    });
    expect(brokenLaws(result)).toEqual({
      Sorted: expect.arrayContaining(['symmetric']),
      coincide: expect.arrayContaining(['symmetric']),
    });
  });
});

describe('paths', () => {
  test.each([`${SRC}/nested`, `${SRC}/nested/**/*.ts`, `${SRC}/{nested,none}/p*.ts`])(
    '%s leaves out stories, and loads only subjects',
    async (path) => {
      const loaded = [];
      const load = (file) => (loaded.push(basename(file)), import(file));
      const { ok, results } = await verifyContractsIn(path, { load });
      expect([ok, Object.keys(results), loaded]).toEqual([true, ['Price'], ['price.ts']]);
    },
  );

  test('take in what they name', async () => {
    expect(Object.keys(brokenLaws(await verifyContractsIn(`${SRC}/nested/*.stories.ts`)))).toEqual(['storiesEqual']);
  });

  test('name a subject by its file where two share a name', () => {
    const names = [];
    const paths = [`${SRC}/faulty.ts`, `${SRC}/nested`];
    testContracts(paths, { test: (name) => names.push(name), each: { [`${SRC}/faulty.ts#Price`]: false } });
    expect(names.filter((name) => name.endsWith('#Price'))).toEqual([`${SRC}/nested/price.ts#Price`]);
    expectMisuse(() => testContracts(paths, { each: { Price: false } }), /several files declare.*faulty\.ts#Price/);
  });
});

describe('sound source that looks suspect', () => {
  const path = `${SRC}/close-calls`;

  test('passes, and says how to have a factory run', async () => {
    const result = await verifyContractsIn(path, { each: { Tags: { thorough: true } }, load });
    expect(brokenLaws(result)).toEqual({});
    expect(Object.keys(result.results)).toEqual(['AdminKey', 'Key', 'PostKey', 'Tags', 'UserKey']);
    expect(result.unchecked).toEqual([
      { name: 'Member', reason: expect.stringContaining('give Member the entry {} in each') },
    ]);
  });

  test('stays a subject where it has an equality beside such a method, and passes once by names that', async () => {
    const verify = (each) => verifyContractsIn(`${SRC}/two-methods.ts`, { each });
    expect(Object.keys((await verify({})).results)).toEqual(['Match']);
    expect((await verify({ Match: { by: 'sameValueAs' } })).ok).toBe(true);
  });

  test("takes a subject's name that another class has too", async () => {
    const { ok, results } = await verifyContractsIn(path, { each: { Member: {} } });
    expect([ok, 'Member' in results]).toEqual([true, true]);
  });
});

describe("one subject's trouble", () => {
  test('fails it alone, with the cause and the line to add', async () => {
    const { ok, results, unchecked } = await verifyContractsIn(`${SRC}/broken`, { load });
    expect([ok, Object.keys(results)]).toEqual([false, ['isEqual', 'countsEqual']]);
    expect(unchecked).toEqual([
      {
        name: 'codesEqual',
        reason: expect.stringMatching(/crash\.ts does not load: Error: no database.*codesEqual: false/),
      },
      { name: 'Only', reason: expect.stringMatching(/No other value could be built.*args: \[\[kind1\], \[kind2\]\]/) },
      { name: 'handlesEqual', reason: expect.stringMatching(/Only empty or absent values.*handlesEqual: false/) },
    ]);
  });

  test('is not that the rest of its file throws, where it is lifted', async () => {
    const { ok, results, unchecked } = await verifyContractsIn(`${SRC}/broken`);
    expect([ok, results.codesEqual.ok, unchecked.map(({ name }) => name)]).toEqual([
      false,
      true,
      ['Only', 'handlesEqual'],
    ]);
  });

  test('is mended by rows, and bad rows fail no other', async () => {
    const each = { handlesEqual: { args: [[[]], [[{ close: String }]]] }, Only: { args: [['only']] } };
    const { results, unchecked } = await verifyContractsIn(`${SRC}/broken/thin.ts`, { each });
    expect(Object.keys(results)).toEqual(['countsEqual', 'handlesEqual']);
    expect(unchecked).toEqual([{ name: 'Only', reason: expect.stringContaining('never differs') }]);
  });

  test('is not that the key of its equality method has no type', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'lawful-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const source = "import { Equatable } from 'untyped';\nexport class Id { [Equatable.equals]() { return true; } }";
    writeFileSync(join(folder, 'id.ts'), source);
    const { unchecked } = await verifyContractsIn(folder, { load: () => Promise.reject(new Error('not installed')) });
    expect(unchecked.map(({ name }) => name)).toEqual(['Id']);
  });

  test('may be a syntax error', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'lawful-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'a.ts'), 'export const idsEqual = (a: string, b: string) => a === b;\nconst = ;');
    writeFileSync(join(folder, 'b.ts'), 'export class { equals( }');
    const { ok, unchecked } = await verifyContractsIn(folder);
    expect([
      ok,
      ...unchecked.map(({ reason }) => /(\w\.ts:\d):\d+ has a syntax error.*Mend it/.exec(reason)?.[1]).sort(),
    ]).toEqual([false, 'a.ts:2', 'b.ts:1']);
  });
});

test.each([
  ['a path that matches nothing', ['scr'], /"scr" matches no source file. Give/],
  ['a glob that matches nothing', [`${SRC}/**/*.vo.ts`], /matches no source file/],
  ['no paths', [[]], /no paths/],
  ['source without an equality', [`${SRC}/nested/server.ts`], /no equality or order/],
  ['an unknown name', [`${SRC}/nested`, { each: { Prise: false } }], /"Prise".*Did you mean "Price"/],
  ['a function that does not say what it is', [`${SRC}/sound.ts`, { each: { coincide: {} } }], /Add as: 'equality'/],
  [
    'a function that is not what it is said to be',
    [`${SRC}/sound.ts`, { each: { coincide: { as: 'order' } } }],
    /is no order/,
  ],
  ['an unknown option', [SRC, { ignored: [] }], /Unknown option "ignored"/],
  [
    "an unknown option of one subject's",
    [`${SRC}/nested`, { each: { Price: { ignore: [] } } }],
    /^Price: Unknown option/,
  ],
])('%s is misuse', (_name, args, message) => expectMisuse(() => testContracts(...args), message));
