import type { Compiler } from '../../find/declarations/compiler.js';
import { Exporters } from './exporters.js';
import { SetUpIndex } from './set-up-index.js';
import { Snippets } from './snippets.js';
import { Sources } from './sources.js';

/** What all sandboxes of one program share: its files, and the code that has been compiled so far. */
export interface Lifter {
  readonly compiler: Compiler;
  readonly sources: Sources;
  readonly exporters: Exporters;
  readonly setUps: SetUpIndex;
  readonly snippets: Snippets;
}

export function lifterFor(compiler: Compiler): Lifter {
  const sources = new Sources(compiler);
  const exporters = new Exporters(compiler, sources);
  return {
    compiler,
    sources,
    exporters,
    setUps: new SetUpIndex(compiler, exporters),
    snippets: new Snippets(compiler),
  };
}
