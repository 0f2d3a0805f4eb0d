// The three-line file, on a workspace of two packages with a path alias and a decorator.
import { rmSync } from 'node:fs';
import { join } from 'node:path';

const compilerOptions = { strict: true, target: 'es2022', experimentalDecorators: true };

const files = (isFaulty, options = '{}') => ({
  'packages/contracts.test.ts': `import { testContracts } from 'lawful/typescript';\n\ntestContracts('packages/*/src', ${options});\n`,
  'packages/money/tsconfig.json': { compilerOptions },
  'packages/money/src/money.ts': `
    const tagged = (type: object): void => void Object.assign(type, { isTagged: true });
    @tagged
    export class Money {
      constructor(readonly cents: number, readonly currency: string | null = null) {}
      equals(other: Money) { return other.cents === this.cents && other.currency === this.currency; }
    }`,
  'packages/shop/tsconfig.json': { compilerOptions: { ...compilerOptions, paths: { '@money/*': ['../money/src/*'] } } },
  'packages/shop/src/line.ts': `
    import { Money } from '@money/money';
    export class Line {
      constructor(readonly sku: string, readonly price: Money) {
        if (!(price instanceof Money)) throw new TypeError('another copy of Money');
      }
      equals(other: Line) { return other.sku === this.sku && ${isFaulty ? 'other.price.cents === this.price.cents' : 'other.price.equals(this.price)'}; }
    }
    export const bySku = (a: Line, b: Line) => a.sku.localeCompare(b.sku);
    const skusEqual = (a: string, b: string) => a === b;
    export const has = (line: Line, sku: string) => skusEqual(line.sku, sku);`,
});

/** `run` runs the test file of `packages/` under the project's runner. */
export async function checkContracts({ workspace, check }, title, run) {
  for (const [way, options] of Object.entries({ lifted: '{}', imported: '{ each: { Money: {}, bySku: {} } }' })) {
    await check(`testContracts passes, ${way}: ${title}`, () => {
      workspace.write(files(false, options));
      return run({ shows: [/4 passed/, /lawful: 4 checked, 0 skipped, 0 left out/] });
    });
  }
  await check(`testContracts fails: ${title}`, () => {
    workspace.write(files(true));
    const excuse = /each: \{ Line: \{ ignored: \["price\.currency"\] \} \}/;
    const [place, codeFrame] = [/packages\/shop\/src\/line\.ts:3:5 Line: /, / 3 ?\| +export class Line/];
    return run({
      fails: true,
      shows: [/packages\/shop\/src\/line\.ts#Line/, /lawful: 4 checked, 1 failed/, place, codeFrame, excuse],
    });
  });
  rmSync(join(workspace.folder, 'packages'), { recursive: true });
}
