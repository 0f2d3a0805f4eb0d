// The set-ups of each name, in its own file and in the other files of the program.
import type { ts } from 'ts-morph';
import type { Compiler } from '../../find/declarations/compiler.js';
import type { Exporters, Origin } from './exporters.js';
import { outlineOf, type Block } from './outline.js';
import { bearingsOf, type Bearing } from './set-ups.js';

export interface SetUp {
  readonly origin: Origin;
  readonly statement: ts.Statement;
  readonly bearing: Bearing;
}

export class SetUpIndex {
  readonly #compiler: Compiler;
  readonly #exporters: Exporters;
  readonly #read = new Set<Block>();
  readonly #byOwner = new Map<Origin['owner'], SetUp[]>();

  constructor(compiler: Compiler, exporters: Exporters) {
    this.#compiler = compiler;
    this.#exporters = exporters;
  }

  /** `user` is the block that names it, which may be one that the program lacks. The declaring file's own come first. */
  of({ owner, name }: Origin, user: Block): SetUp[] {
    const files = this.#read.size === 0 ? this.#compiler.program.getSourceFiles() : [];
    for (const block of [...files.filter((file) => !file.isDeclarationFile), user]) this.#add(block);
    const isForeign = ({ statement }: SetUp): number => Number(statement.parent !== owner);
    const all = this.#byOwner.get(owner)?.filter(({ origin }) => origin.name === name) ?? [];
    return all.sort((a, b) => isForeign(a) - isForeign(b));
  }

  #add(block: Block): void {
    if (this.#read.has(block)) return;
    this.#read.add(block);
    const outline = outlineOf(this.#compiler, block);
    for (const statement of outline.actions) {
      for (const [name, bearing] of bearingsOf(this.#compiler, statement, outline)) {
        for (const setUp of this.#setUpsBy(statement, block, name, bearing))
          if (!this.#byOwner.get(setUp.origin.owner)?.push(setUp)) this.#byOwner.set(setUp.origin.owner, [setUp]);
      }
    }
  }

  #setUpsBy(statement: ts.Statement, block: Block, name: string, bearing: Bearing): SetUp[] {
    const isImported = outlineOf(this.#compiler, block).imports.has(name);
    // What touches an import may start an application or a client, and a package is the real one.
    const origin = isImported && bearing === 'touches' ? undefined : this.#exporters.originOf(block, name);
    if (origin === undefined) return [];
    if (!isImported) return [{ origin, statement, bearing }];
    const { owner } = origin;
    if (typeof owner === 'string') return [{ origin, statement, bearing: 'configures' }];
    // A function such as `setLocale` sets up what it writes to in its own file.
    const outline = outlineOf(this.#compiler, owner);
    const written = (outline.declarations.get(origin.name) ?? []).flatMap((code) => [
      ...bearingsOf(this.#compiler, code, outline).keys(),
    ]);
    return [origin.name, ...written].map((one) => ({ origin: { owner, name: one }, statement, bearing: 'configures' }));
  }
}
