// Follows an import to the declaration that it stands for, through barrels, without running anything on the way.
import type { ts } from 'ts-morph';
import type { Compiler } from '../../find/declarations/compiler.js';
import type { Exporters } from './exporters.js';
import type { Lifter } from './lifter.js';
import { DEFAULT, outlineOf, type Block, type Imported } from './outline.js';
import type { Packages } from './packages.js';
import { holding, type Variable } from './snippets.js';
import type { Sources } from './sources.js';

type Declared = (block: Block, name: string) => Variable | undefined;

export class Linker {
  readonly #compiler: Compiler;
  readonly #sources: Sources;
  readonly #exporters: Exporters;
  readonly #packages: Packages;
  readonly #declared: Declared;
  readonly #wholes = new Map<object, unknown>();

  constructor(lifter: Lifter, packages: Packages, declared: Declared) {
    this.#compiler = lifter.compiler;
    this.#sources = lifter.sources;
    this.#exporters = lifter.exporters;
    this.#packages = packages;
    this.#declared = declared;
  }

  imported({ specifier, name }: Imported, { fileName }: ts.SourceFile): Variable {
    const source = this.#sources.resolve(specifier, fileName);
    if (source === undefined) return holding(this.#packages.get(specifier, name, fileName));
    if ('file' in source && name !== '*') return this.exported(source.file, name) ?? holding(undefined);
    if (!this.#wholes.has(source))
      this.#wholes.set(source, 'json' in source ? JSON.parse(source.json) : this.#whole(source.file));
    const whole = this.#wholes.get(source) as Record<string, unknown>;
    return holding(name === '*' || name === DEFAULT ? whole : whole[name]);
  }

  exported(block: Block, name: string): Variable | undefined {
    const owner = this.#exporters.of(block, name);
    if (owner === undefined) return this.#passedOnFromPackage(this.#exporters.withPassedOn(block), name);
    const origin = outlineOf(this.#compiler, owner).exports.get(name) as string | Imported;
    if (typeof origin !== 'string') return this.imported(origin, owner.getSourceFile());
    return {
      get: () => this.#declared(owner, origin)?.get(),
      set: (value) => this.#declared(owner, origin)?.set(value),
    };
  }

  /** Gives an object a member for each export of a file or a namespace. */
  addExports<T extends object>(target: T, block: Block): T {
    for (const file of this.#exporters.withPassedOn(block)) {
      for (const name of outlineOf(this.#compiler, file).exports.keys()) {
        const get = (): unknown => this.exported(block, name)?.get();
        const set = (value: unknown): void => this.exported(block, name)?.set(value);
        Object.defineProperty(target, name, { get, set, enumerable: true, configurable: true });
      }
    }
    return target;
  }

  /** A package that a block imports only to run it, such as a locale, is loaded if it is trusted. */
  loadPackagesRunBy(block: Block): void {
    const from = block.getSourceFile().fileName;
    for (const specifier of outlineOf(this.#compiler, block).importedToRun)
      if (!this.#sources.resolve(specifier, from)) this.#packages.get(specifier, '*', from);
  }

  #whole(file: ts.SourceFile): unknown {
    const isReplaced = file.statements.some(
      (node) => this.#compiler.ts.isExportAssignment(node) && node.isExportEquals,
    );
    return isReplaced ? this.exported(file, DEFAULT)?.get() : this.addExports({}, file);
  }

  #passedOnFromPackage(files: readonly Block[], name: string): Variable | undefined {
    const values = files.flatMap((file) => {
      const from = file.getSourceFile().fileName;
      return outlineOf(this.#compiler, file)
        .passedOn.filter((specifier) => !this.#sources.resolve(specifier, from))
        .map((specifier) => this.#packages.get(specifier, name, from));
    });
    return holding(values.find((value) => value !== undefined));
  }
}
