import { requireKnownOptions } from '../errors/known-options.js';
import { requireFunction } from '../errors/misuse.js';
import { settingsOf, type ContractOptions } from '../contract/options.js';

export type Paths = string | { readonly href: string } | readonly (string | { readonly href: string })[];

/** It gets an absolute path, and gives the file's exports or a promise of them. */
export type Load = (file: string) => unknown;

/** A runner's `test`. */
export interface Test {
  (name: string, body: () => Promise<void>, timeout: number): unknown;
  skip?(name: string, body: () => Promise<void>): unknown;
}

export interface SubjectOptions extends Omit<ContractOptions<never>, 'types'> {
  /** Makes a subject of a function whose name does not say what it is. */
  readonly as?: 'equality' | 'order';
}

/** The options beside `each` hold for every subject. */
export interface ProjectOptions extends Pick<ContractOptions, 'skip' | 'strict' | 'thorough' | 'budget' | 'seed'> {
  /** The options for single subjects, by names such as `Money`, `Point.equals` or `src/a.ts#Money`. `false` leaves one out. */
  readonly each?: Readonly<Record<string, SubjectOptions | false>>;
  /** By default the nearest `tsconfig.json` above each file, or the one among its references that includes the file. */
  readonly tsconfig?: string | { readonly href: string };
  /** By default the running Vitest's or Jest's. */
  readonly test?: Test;
  /** By default the running Vitest's or Jest's, so that the project's own transform, aliases and mocks apply. */
  readonly load?: Load;
}

export function requireProjectOptions(options: ProjectOptions | undefined): ProjectOptions {
  requireKnownOptions(options, ['each', 'skip', 'strict', 'thorough', 'budget', 'seed', 'tsconfig', 'test', 'load']);
  const { each: _each, tsconfig: _tsconfig, test, load, ...shared } = options ?? {};
  settingsOf(shared);
  if (test !== undefined) requireFunction('test', test);
  if (load !== undefined) requireFunction('load', load);
  return options ?? {};
}
