import { basename } from 'node:path';
import { testContracts, verifyContractsIn } from 'lawful/typescript';
import { describe, expect, test } from 'vitest';
import { expectMarks, temporaryProject } from '../temporary-project.js';
import { expectMisuse } from '../verdicts.js';

const ACT = `import { writeFileSync } from 'node:fs';\nwriteFileSync(CANARY, '.');`;
const config = (compilerOptions) => JSON.stringify({ compilerOptions: { strict: true, ...compilerOptions } });
/** An equality that is sound only if the condition holds. */
const holds = (name, condition) =>
  `const ${name}Equal = (a: number, b: number) => a === b && (${condition}); // passes`;

test('a subject gets the declarations that it uses, across files, and the rest is not run', () =>
  expectMarks({
    'tsconfig.json': config({ paths: { '@lib/*': ['./lib/*'] } }),
    'lib/index.ts': `${ACT}\nexport * from './units.js';\nexport * from './server.js';\nexport { default as two } from './two.js';\nexport * as all from './units.js';`,
    'lib/server.ts': `${ACT}\nimport express from 'express';\nexport const app = express();\napp.listen(0);`,
    'lib/two.ts': 'export default 1 + 1;',
    'lib/old.ts': 'export = function three() { return 3; };',
    'lib/plain.js': 'export const four = 4;',
    'lib/five.json': '\ufeff{ "five": 5 }',
    'lib/units.ts': `${ACT}
      export const enum Unit { Metre = 1, Mile }
      export const { one, rest: [seven] } = { one: 1, rest: [7] }, broken = process.exit(1);
      export let count = 0;
      export default function () { return ++count; }
      export function Scale() { return Scale.factor; }
      export namespace Scale { const half = 4; export const factor = 2 * half; export const home = process.env.HOME; }
      export namespace Deep.Down { export const nine = 9; }`,
    'a.ts': `
      import { all, Deep, one, Scale, seven, two, Unit } from '@lib/index';
      import next, * as units from './lib/units';
      import three = require('./lib/old');
      import { four } from './lib/plain.js';
      import data from './lib/five.json';
      import nine = Deep.Down.nine;
      ${holds('named', 'one + seven + two + all.one === 11 && Unit.Mile === 2')}
      ${holds('other', 'three() + four + data.five === 12')}
      ${holds('merged', 'Scale() === 8 && nine === 9')}
      ${holds('live', 'next() === units.count')}`,
  }));

test('the statements that set up what it uses are run, in any file', () =>
  expectMarks({
    'tables.ts': `${ACT}
      import { readFileSync } from 'node:fs';
      export const ranks = new Map<string, number>();
      for (const [index, name] of ['a', 'b'].entries()) ranks.set(name, index);
      function register(name: string) { ranks.set(name, ranks.size); }
      register('c');
      console.log(ranks);
      export const loaded = new Map([['a', 1]]);
      for (const line of readFileSync('ranks', 'utf8')) loaded.set(line, 1);
      export let mode = 'plain';
      if (process.env.MODE) mode = process.env.MODE;
      let scale: number | undefined;
      export const setScale = (value: number) => { scale = value; };
      export const scaled = (n: number) => n * scale!;
      export class Base { static zero: Base; static readonly logger = process.stdout; static readonly one = make(); }
      function make() { return new Base(); }
      export class Sub extends Base {}
      Base.zero = new Sub();`,
    'boot.ts': `${ACT}\nimport { ranks, setScale } from './tables.js';\nsetScale(3);\nranks.set('d', 3);`,
    'a.ts': `
      import './boot.js';
      import { Base, loaded, mode, ranks, scaled, Sub } from './tables.js';
      ${holds('filled', `ranks.size === 4 && ranks.get('c') === 2`)}
      ${holds('configured', `scaled(2) === 6 && mode === 'plain'`)}
      ${holds('circular', 'Sub.zero instanceof Sub && Base.one instanceof Base')}
      ${holds('incomplete', 'loaded.size > 1').replace('passes', 'skipped')}
      ${holds('logged', 'Boolean(Base.logger)').replace('passes', 'skipped')}`,
  }));

test.each([
  [{ target: 'es2020' }, 'passes'],
  [{ target: 'es2022' }, 'fails'],
  [{ target: 'es2022', useDefineForClassFields: false }, 'passes'],
])('a field without a value is compiled as under %j', (options, mark) =>
  expectMarks({
    'tsconfig.json': config(options),
    'a.ts': `
      class Base { constructor(n: number) { Object.assign(this, { n }); } }
      class Sub extends Base { n!: number; }
      ${holds('kept', 'new Sub(1).n === 1').replace('passes', mark)}`,
  }),
);

test('a base config from a package that is not installed is done without', () =>
  expectMarks({ 'tsconfig.json': '{ "extends": "@tsconfig/absent/tsconfig.json" }', 'a.ts': holds('plain', 'true') }));

describe('packages', () => {
  const PACKAGES = {
    'package.json': JSON.stringify({ dependencies: { absent: '1' } }),
    'node_modules/kit/package.json': JSON.stringify({ name: 'kit', main: 'index.js', types: 'index.d.ts' }),
    'node_modules/kit/index.d.ts': `
      export class Value<T> { constructor(props: T); protected props: T; equals(other: this): boolean; save(): Promise<void> }
      export class BadInputException extends Error {}
      export function fold(text: string): string;
      export function send(text: string): Promise<void>;
      export function Tagged(): (...args: any[]) => void;`,
    'node_modules/kit/index.js': `
      const write = () => Promise.resolve(require('fs').writeFileSync(CANARY, '.'));
      exports.Value = class Value { constructor(props) { this.props = props; } equals(other) { return other.props === this.props; } save() { return write(); } };
      exports.BadInputException = class extends Error {};
      exports.fold = (text) => text.toLowerCase();
      exports.send = write;
      exports.Tagged = () => () => {};`,
  };

  test('are skipped until they are trusted, and no call into one that gives a promise is made', async () => {
    const files = (mark) => ({
      ...PACKAGES,
      'a.ts': `
        import { fold, send } from 'kit';
        import { trim } from 'absent';
        send('started');
        const namesEqual = (a: string, b: string) => fold(a) === fold(b); // ${mark}
        const sentEqual = (a: string, b: string) => (void send(a), a === b); // skipped
        export const trimmedEqual = (a: string, b: string) => trim(a) === trim(b); // skipped`,
    });
    expect((await expectMarks(files('skipped'))).reasons).toMatchObject({
      namesEqual: 'It needs the package kit. If that does no harm, add trust: ["kit"].',
      trimmedEqual: 'It needs the package absent. It is not installed.',
    });
    expect((await expectMarks(files('passes'), { trust: ['kit'] })).reasons.sentEqual).toContain(
      'the promise of send()',
    );
  });

  test('that are trusted may also be called by the factory of an imported class', async () => {
    const { folder } = temporaryProject({
      ...PACKAGES,
      'a.ts': `import { BadInputException, fold } from 'kit';
        export class Code {
          private constructor(readonly text: string) {}
          static of(text: string) { if (text === '') throw new BadInputException(); return new Code(fold(text)); }
          equals(other: Code) { return other.text === this.text; }
        }`,
    });
    const load = (file) => import(file);
    expect((await verifyContractsIn(folder, { load })).unchecked[0].reason).toContain('since it uses kit');
    expect(await verifyContractsIn(folder, { load, trust: ['kit'] })).toMatchObject({ ok: true, unchecked: [] });
  });

  test('are real where they are known to be pure, or hold the base class', () =>
    expectMarks(
      {
        ...PACKAGES,
        'a.ts': `${ACT}
          import Decimal from 'decimal.js';
          import { Value } from 'kit';
          import { deriveEquatable, stateChecker } from 'lawful';
          export const amountsEqual = (a: number, b: number) => new Decimal(a).eq(b); // passes
          export class Code extends Value<number> { // passes
            static of(n: number) { const code = new Code(n); void code.save(); return code; }
          }
          export class Pair { constructor(readonly left: number, readonly right: number) {} } // fails
          deriveEquatable(Pair, stateChecker().ignoring('right'));`,
      },
      { packages: ['decimal.js'] },
    ));

  test.each([true, false])(
    'have stand-ins for errors and decorators, with experimentalDecorators %s',
    (experimentalDecorators) =>
      expectMarks({
        ...PACKAGES,
        'tsconfig.json': config({ experimentalDecorators }),
        'a.ts': `${ACT}
        import { BadInputException, Tagged } from 'kit';
        class BadAge extends BadInputException {}
        const stamped = (type: any, ..._more: any[]) => { type.prototype.stamp = 1; };
        @Tagged() @stamped export class Age { // passes
          @Tagged() readonly years: number;
          private constructor(years: number) { this.years = years; }
          static of(years: number) { if (years < 18) throw new BadAge('young'); return new Age(years); }
          @Tagged() equals(other: Age) { return other.years === this.years && (this as any).stamp === 1; }
        }`,
      }),
  );

  test('that lifting lacks have an exported class imported, unless it was seen to act', async () => {
    const { ok, reasons } = await expectMarks({
      ...PACKAGES,
      'a.ts': `
        import { fold } from 'kit';
        export class Name { // passes
          readonly text: string;
          constructor(text: string) { this.text = fold(text); }
          equals(other: Name) { return other.text === this.text; }
        }`,
      'b.ts': `${ACT}
        import { fold } from 'kit';
        export class Loud { // skipped
          constructor(readonly text: string) { setTimeout(() => fold(text)); }
          equals(other: Loud) { return other.text === this.text; }
        }`,
      'c.ts': `
        import { fold } from 'kit';
        throw new Error('no database');
        export class Lost { // skipped
          constructor(readonly text: string) { fold(text); }
          equals(other: Lost) { return other.text === this.text; }
        }`,
    });
    expect([ok, reasons.Loud, reasons.Lost]).toEqual([
      true,
      expect.stringContaining('setTimeout'),
      expect.stringContaining('package kit'),
    ]);
  });

  test.each([['kit'], [['node:fs']], [['fs']], [['./local']], [[1]]])('%j is no list of them', (trust) =>
    expectMisuse(() => testContracts('examples/domain', { trust }), /^trust /),
  );
});

test('a subject is imported if each names it or a class that it needs, and any other is lifted', async () => {
  const source = (name, type) => `
    (globalThis as any).loadedByLawful.push('${name}');
    export class ${name} { // passes
      constructor(readonly part: ${type}) { if (${type === 'Id'} && !((part as any) instanceof ${type === 'Id' ? type : 'Object'})) throw new TypeError('a copy'); }
      equals(other: ${name}) { return JSON.stringify(other.part) === JSON.stringify(this.part); }
    }`;
  const files = {
    'id.ts': source('Id', 'number'),
    'user.ts': `import { Id } from './id.js';${source('User', 'Id')}`,
    'tag.ts': source('Tag', 'string'),
  };
  for (const [each, loaded] of [
    [{}, []],
    [{ Id: { args: [[1], [2]] } }, ['Id', 'User']],
  ]) {
    globalThis.loadedByLawful = [];
    await expectMarks(files, { each });
    expect(globalThis.loadedByLawful).toEqual(loaded);
  }
});

test('a subject that lifting shows to reach out is a skipped test, with its reason', () => {
  const { folder } = temporaryProject(
    'export const idsEqual = (a: string, b: string) => a === b && Boolean(process.pid);',
  );
  const skipped = [];
  testContracts(folder, {
    test: Object.assign(() => expect.unreachable(), { skip: (name) => skipped.push(basename(name)) }),
  });
  expect(skipped).toEqual(['a.ts#idsEqual: It reaches for process, which lifted code does not have.']);
});
