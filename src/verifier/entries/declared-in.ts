import { quoteText } from '../../errors/escape-text.js';
import { requireKnownOptions } from '../../errors/known-options.js';
import { misuse } from '../../errors/misuse.js';
import type { DeclaredClass, DeclaredTypes } from '../subject/declared.js';
import { Classes } from '../find/declarations/classes.js';
import { evaluator } from '../obtain/evaluate.js';
import { Programs } from '../find/declarations/program.js';
import { existingPath, TsConfigs } from '../find/declarations/tsconfig.js';

export interface DeclaredOptions {
  /** By default the nearest `tsconfig.json` above the file, or the one among its references that includes the file. */
  readonly tsconfig?: string | { readonly href: string };
}

/**
 * Reads the classes that a TypeScript file or a declaration file exports, for the option `types`. It takes a path from
 * the working directory, or a file URL. It needs the package ts-morph.
 *
 * @example
 * expect(domain).toSatisfyEqualityContracts({ types: declaredIn('src/domain/index.ts') });
 */
export function declaredIn(file: string | { readonly href: string }, options?: DeclaredOptions): DeclaredTypes {
  requireKnownOptions(options, ['tsconfig']);
  const path = existingPath('The file for declaredIn', file);
  const configs = new TsConfigs(options?.tsconfig);
  const compiler = new Programs(configs).open([path], configs.of(path));
  const classes = new Classes(compiler, [], compiler.program.getSourceFile(path));
  const exported = classes.surface().map(({ keys, symbol }) => [keys.join('.'), symbol] as const);
  if (exported.length === 0)
    throw misuse(`${quoteText(path)} exports nothing. Name the file that exports the classes.`);
  const named = exported.map(([name, symbol]) => [name, classes.ofValue(symbol)] as const);
  return {
    file: path,
    classes: new Map(named.filter((entry): entry is [string, DeclaredClass] => entry[1] !== undefined)),
    homes: new Map(exported.map(([name, symbol]) => [name, classes.exports.homeOf(symbol)])),
    evaluate: evaluator(compiler, classes.effects),
  };
}
