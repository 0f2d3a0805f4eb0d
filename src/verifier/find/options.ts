import { requireKnownOptions } from '../../errors/known-options.js';
import { quoteText } from '../../errors/escape-text.js';
import { misuse, requireFunction, wrongArgument } from '../../errors/misuse.js';
import { settingsOf, type ContractOptions } from '../subject/options.js';
import { packageOf, isNodeModule } from './declarations/packages.js';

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
  /** The packages that lifted code may use, beside the known pure ones. They are loaded and called for real. */
  readonly trust?: readonly string[];
  /** Has the exported subjects imported with it, instead of lifted. */
  readonly load?: Load;
}

export function requireProjectOptions(options: ProjectOptions | undefined): ProjectOptions {
  requireKnownOptions(options, [
    'each',
    'skip',
    'strict',
    'thorough',
    'budget',
    'seed',
    'tsconfig',
    'trust',
    'test',
    'load',
  ]);
  const { each: _each, tsconfig: _tsconfig, trust = [], test, load, ...shared } = options ?? {};
  settingsOf(shared);
  if (!Array.isArray(trust) || trust.some((name) => typeof name !== 'string'))
    throw wrongArgument('trust', "an array of packages' names, such as ['natural-compare']", trust);
  for (const name of trust as string[])
    if (isNodeModule(name) || packageOf(name) !== name)
      throw misuse(
        `trust names ${quoteText(name)}, which is no package. Give a name as package.json has it. Of Node's own modules, lifted code gets only the pure parts.`,
      );
  if (test !== undefined) requireFunction('test', test);
  if (load !== undefined) requireFunction('load', load);
  return options ?? {};
}
