// Which file declares what another imports. It reads only the syntax, and runs nothing.
import type { Compiler } from '../../find/declarations/compiler.js';
import { outlineOf, type Block, type Imported } from './outline.js';
import type { Sources } from './sources.js';

/** A name in the block that declares it, or the specifier of a package. */
export interface Origin {
  readonly owner: Block | string;
  readonly name: string;
}

/** Ends a circle of exports. */
const MOST_HOPS = 20;

export class Exporters {
  readonly #compiler: Compiler;
  readonly #sources: Sources;

  constructor(compiler: Compiler, sources: Sources) {
    this.#compiler = compiler;
    this.#sources = sources;
  }

  /** The block, and then the files that its `export *` leads to. */
  withPassedOn(block: Block): Block[] {
    const files = new Set([block]);
    for (const file of files) {
      for (const specifier of outlineOf(this.#compiler, file).passedOn) {
        const source = this.#sources.resolve(specifier, file.getSourceFile().fileName);
        if (source && 'file' in source) files.add(source.file);
      }
    }
    return [...files];
  }

  /** The first of those that has an export by this name. */
  of(block: Block, name: string): Block | undefined {
    const exportsIt = (file: Block): boolean => outlineOf(this.#compiler, file).exports.has(name);
    return exportsIt(block) ? block : this.withPassedOn(block).find(exportsIt);
  }

  /** Where a name of a block is declared. Nothing for a global, and for a whole module of the project's. */
  originOf(block: Block, name: string, hops = 0): Origin | undefined {
    const { declarations, imports } = outlineOf(this.#compiler, block);
    const imported = imports.get(name);
    if (imported) return this.#originOfImport(imported, block, hops);
    return declarations.has(name) ? { owner: block, name } : undefined;
  }

  #originOfImport({ specifier, name }: Imported, block: Block, hops: number): Origin | undefined {
    const source = this.#sources.resolve(specifier, block.getSourceFile().fileName);
    // Whichever export of a package is set up, its others may depend on that.
    if (source === undefined) return { owner: specifier, name: '*' };
    const owner = 'file' in source && hops < MOST_HOPS ? this.of(source.file, name) : undefined;
    const origin = owner && outlineOf(this.#compiler, owner).exports.get(name);
    if (!owner || origin === undefined) return undefined;
    return typeof origin === 'string'
      ? this.originOf(owner, origin, hops + 1)
      : this.#originOfImport(origin, owner, hops + 1);
  }
}
