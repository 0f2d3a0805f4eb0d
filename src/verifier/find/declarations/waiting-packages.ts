// The types of a project's packages are often more than its own source, and a check needs few of them.
import type { ts } from 'ts-morph';
import { compiler, systemOf } from './compiler.js';

/** What the compiler has at run time, and leaves out of its types. */
interface Internals {
  bindSourceFile?(file: ts.SourceFile, options: ts.CompilerOptions): void;
  getResolvedModule?(file: ts.SourceFile, name: string, mode: unknown): { resolvedModule?: unknown } | undefined;
}

const IN_PACKAGE = /^(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\/.*\.d\.[cm]?ts$/;
const IS_MODULE = /^(?:import|export)\b/m;
const ADDS_TO_OTHERS = /^(?:declare (?:global|module)\b|export as namespace\b|\/\/\/ *<reference path)/m;

/** Has the declarations of a package read when the checker first looks into an import of them. */
export class WaitingPackages {
  readonly #canWait = new Map<string, boolean>();

  /** The checker merges globals and augmentations only as it starts, so a package whose entry has some cannot wait. */
  canWait(path: string): boolean {
    const { ts } = compiler();
    const [, root] = IN_PACKAGE.exec(path) ?? [];
    if (root === undefined || !(ts as Internals).bindSourceFile) return false;
    if (!this.#canWait.has(path)) {
      const [entry = '', index = ''] = [path, `${root}/index.d.ts`].map((file) => systemOf(ts).readFile(file));
      this.#canWait.set(path, IS_MODULE.test(entry) && !ADDS_TO_OTHERS.test(entry) && !ADDS_TO_OTHERS.test(index));
    }
    return this.#canWait.get(path) as boolean;
  }

  /** The checker finds a module through these two methods of its program. */
  supplyTo(
    program: ts.Program,
    resolve: (specifier: string, from: string) => ts.ResolvedModuleFull | undefined,
    parse: (path: string) => ts.SourceFile | undefined,
  ): void {
    const own = { ...(program as ts.Program & Internals) };
    const asked = new Set<string>();
    const supplied: Pick<ts.Program, 'getSourceFile'> & Internals = {
      getResolvedModule(file, name, mode) {
        const known = own.getResolvedModule?.(file, name, mode);
        const resolvedModule = known?.resolvedModule ? undefined : resolve(name, file.fileName);
        if (resolvedModule === undefined || !/\.[cm]?tsx?$/.test(resolvedModule.resolvedFileName)) return known;
        asked.add(resolvedModule.resolvedFileName);
        return { resolvedModule };
      },
      getSourceFile(path) {
        const file = own.getSourceFile(path);
        const late = !file && asked.has(path) ? parse(path) : undefined;
        if (late)
          (compiler().ts as Internals).bindSourceFile?.(Object.assign(late, { path }), own.getCompilerOptions());
        return file ?? late;
      },
    };
    Object.assign(program, supplied);
  }
}
