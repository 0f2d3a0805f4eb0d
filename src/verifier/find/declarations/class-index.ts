import type { ts } from 'ts-morph';
import type { DeclaredClass } from '../../subject/declared.js';
import type { Effects } from './effects.js';
import type { Exported, Exports } from './exports.js';
import type { Compiler } from './compiler.js';
import type { TypeReader } from './type-reader.js';

/** What reading one class needs to know of the program and its other classes. */
export interface ClassIndex {
  readonly compiler: Compiler;
  readonly exports: Exports;
  readonly reader: TypeReader;
  readonly effects: Effects;
  /** The exports of the files that were asked for. Factories are looked for there, and beside each class. */
  readonly surface: () => readonly Exported[];
  /** Those that the project's own files or the module export. */
  readonly builders: () => DeclaredClass[];
  ofValue(symbol: ts.Symbol): DeclaredClass | undefined;
  symbolsOf(declared: DeclaredClass): ClassSource;
}

export const isBuilder = ({ name }: DeclaredClass): boolean => name.endsWith('Builder');

export interface ClassSource {
  readonly symbol: ts.Symbol;
  /** The type of the class itself, with its static members. */
  readonly statics: ts.Type;
  readonly instance: ts.Type;
  readonly isAbstract: boolean;
}
