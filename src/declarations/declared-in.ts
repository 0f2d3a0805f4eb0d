import { requireKnownOptions } from '../errors/known-options.js';
import type { DeclaredTypes } from '../contract/inputs/declared/declared-class.js';
import { exportedClasses, implementers } from './exported-classes.js';
import { openModule, pathOf } from './program.js';
import { readClass } from './read-class.js';
import { TypeReader } from './type-reader.js';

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
  const path = pathOf('The file for declaredIn', file);
  const compiler = openModule(
    path,
    options?.tsconfig === undefined ? undefined : pathOf('The tsconfig', options.tsconfig),
  );
  const exported = exportedClasses(compiler, compiler.module);
  const reader = new TypeReader(compiler, implementers(compiler, exported));
  return { file: path, classes: new Map(exported.map((one) => [one.name, readClass(compiler, reader, one)])) };
}
