import { test } from 'vitest';
import { expectMarks } from '../temporary-project.js';

const config = (rest) =>
  JSON.stringify({
    include: ['src'],
    ...rest,
    compilerOptions: { strict: true, composite: true, rootDir: 'src', outDir: 'dist', ...rest.compilerOptions },
  });

/** The shop refers to money alone, which refers to the units. Nothing is built or installed. */
const workspace = (specifier, manifest, paths) => ({
  'tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'shop' }] }),
  'units/package.json': JSON.stringify({ name: '@acme/units', types: 'dist/index.d.ts' }),
  'units/tsconfig.json': config({}),
  'units/src/index.ts': "export enum Currency { Euro = 'EUR', Yen = 'JPY' }",
  'money/package.json': JSON.stringify({ name: '@acme/money', ...manifest }),
  'money/tsconfig.json': config({
    references: [{ path: '../units' }],
    compilerOptions: { paths: { '~/*': ['./src/*'] } },
  }),
  'money/src/index.ts': "export * from '~/money';",
  'money/src/money.ts': `import { Currency } from '@acme/units';
    export class Money {
      constructor(readonly cents: number, readonly currency: Currency) { if (!Object.values(Currency).includes(currency)) throw new RangeError('unknown'); }
    }`,
  'shop/tsconfig.json': JSON.stringify({ files: [], references: [{ path: 'tsconfig.all.json' }] }),
  'shop/tsconfig.all.json': JSON.stringify({ files: [], references: [{ path: 'tsconfig.lib.json' }] }),
  'shop/tsconfig.lib.json': config({ references: [{ path: '../money' }], compilerOptions: { paths } }),
  'shop/src/line.ts': `import { Money } from '${specifier}';
    export class Line { // fails
      constructor(readonly price: Money) { if (!(price instanceof Money)) throw new TypeError('no money'); }
      equals({ price }: Line) { return price.cents === this.price.cents; }
    }
    export const pricesEqual = (a: Money, b: Money) => a.cents === b.cents && a.currency === b.currency; // passes`,
});

test.each([
  ['its types', '@acme/money', { main: 'dist/index.js', types: 'dist/index.d.ts' }],
  ['its main', '@acme/money', { main: './dist/index.js' }],
  [
    'its exports',
    '@acme/money/all',
    { exports: { './all': { types: './dist/index.d.ts', default: './dist/index.js' } } },
  ],
  ['an alias', '#money', {}, { '#money': ['../money/dist/index'] }],
  ['a path', '../../money/dist/index.js', {}],
])('a project that is not built is found by %s, through nested references', (_way, specifier, manifest, paths) =>
  expectMarks(workspace(specifier, manifest, paths)),
);
