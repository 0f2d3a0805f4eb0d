// The compiler that ts-morph brings.
import type * as Morph from 'ts-morph';
import { misuse } from '../../../errors/misuse.js';
import { loadCompiler } from './load-compiler.cjs';

export type Ts = typeof Morph.ts;

export type Resolve = (
  specifier: string,
  from: string,
  options: Morph.ts.CompilerOptions,
) => Morph.ts.ResolvedModuleFull | undefined;

/** The compiler, and what it knows of one program. */
export interface Compiler {
  readonly ts: Ts;
  readonly program: Morph.ts.Program;
  readonly checker: Morph.ts.TypeChecker;
  /** The project's own options, some of which the program overrides. */
  readonly ownOptions: Morph.ts.CompilerOptions;
  readonly resolve: Resolve;
}

let loaded: ReturnType<typeof loadCompiler> | undefined;

export function compiler(): ReturnType<typeof loadCompiler> {
  try {
    return (loaded ??= loadCompiler());
  } catch (cause) {
    if (!/Cannot find (?:module|package) 'ts-morph'/.test(String((cause as Error).message))) throw cause;
    throw misuse(
      'lawful/typescript reads types with ts-morph, which is not installed. Run npm install --save-dev ts-morph.',
    );
  }
}

/** ts-morph leaves the compiler's own file system out of its types. */
export function systemOf(ts: Ts): Morph.ts.ModuleResolutionHost & Morph.ts.ParseConfigFileHost {
  return (ts as unknown as { sys: never }).sys;
}
