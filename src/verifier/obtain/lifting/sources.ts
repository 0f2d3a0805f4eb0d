// From a module's name to its source in the project, by the project's own aliases.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { packageOf } from '../../find/declarations/packages.js';
import type { Compiler } from '../../find/declarations/compiler.js';

export type Source = { readonly file: ts.SourceFile } | { readonly json: string };

export class Sources {
  readonly #compiler: Compiler;
  readonly #options: ts.CompilerOptions;
  readonly #byName = new Map<string, Source | undefined>();
  readonly #byPath = new Map<string, Source | undefined>();

  constructor(compiler: Compiler) {
    this.#compiler = compiler;
    this.#options = { ...compiler.program.getCompilerOptions(), allowJs: true, resolveJsonModule: true };
  }

  /** Nothing for a package, and for a file that is neither an ES module nor JSON. */
  resolve(specifier: string, from: string): Source | undefined {
    const key = `${dirname(from)} ${specifier}`;
    if (!this.#byName.has(key)) {
      const path = this.#compiler.resolve(specifier, from, this.#options)?.resolvedFileName;
      if (path !== undefined && !this.#byPath.has(path)) this.#byPath.set(path, this.#read(path));
      this.#byName.set(key, path === undefined || specifier === 'lawful' ? undefined : this.#byPath.get(path));
    }
    return this.#byName.get(key);
  }

  #read(path: string): Source | undefined {
    const { ts, program } = this.#compiler;
    if (packageOf(path) !== undefined) return undefined;
    // A declaration file stands for the code beside it.
    const code = path.replace(/\.d\.([cm]?)ts$/, '.$1js');
    const text = (): string | undefined => unlessItThrows(() => readFileSync(code, 'utf8').replace(/^\ufeff/, ''));
    if (code.endsWith('.json')) return { json: text() ?? '' };
    const file = program.getSourceFile(code) ?? ts.createSourceFile(code, text() ?? '', ts.ScriptTarget.Latest, true);
    return ts.isExternalModule(file) ? { file } : undefined;
  }
}
