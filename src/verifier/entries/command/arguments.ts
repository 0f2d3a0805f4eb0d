import { parseArgs } from 'node:util';
import { escapeText, quoteText } from '../../../errors/escape-text.js';
import { misuse } from '../../../errors/misuse.js';
import { nearestSpelling } from '../../../checkers/hints/spelling.js';
import { requireProjectOptions, type ProjectOptions } from '../../find/options.js';

const FORMATS = ['text', 'json', 'github'] as const;

const FLAGS = {
  format: { type: 'string' },
  strict: { type: 'boolean' },
  thorough: { type: 'boolean' },
  seed: { type: 'string' },
  tsconfig: { type: 'string' },
  trust: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export const HELP = `Usage: lawful [paths…] [flags]

Checks every equality and order in a TypeScript project, without starting it.

  paths             Files, folders or globs. '!glob' leaves some out.
                    By default the working directory, less what git ignores.
  --format FORMAT   text (the default), json, or github for text with annotations
  --strict          Fail on warnings, and on what cannot be checked
  --thorough        Also report what may be meant
  --seed N          Try other values
  --tsconfig FILE   Use one config for all files
  --trust PACKAGE   Let the checked code call this package. It can be repeated
  --help, --version

Exits with 0 if nothing failed, 1 on a failure, and 2 on misuse.
To excuse a failure, paste the comment that its report ends with.
`;

export interface Invocation {
  readonly wants: 'help' | 'version' | 'check';
  readonly paths: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly options: ProjectOptions;
}

/** The parser's own errors name no cure, so the flags are first looked over leniently. */
function requireKnownFlags(args: string[]): void {
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, name)) {
      const meant = nearestSpelling(name, Object.keys(FLAGS))?.key;
      throw misuse(
        `There is no flag ${quoteText(rawName)}. ${meant ? `Did you mean --${meant}?` : 'lawful --help lists the flags.'}`,
      );
    }
    const takesValue = FLAGS[name as keyof typeof FLAGS].type === 'string';
    if (takesValue && (!value || (!inlineValue && value.startsWith('-'))))
      throw misuse(`${escapeText(rawName)} needs a value. Write ${escapeText(rawName)}=VALUE.`);
    if (!takesValue && value !== undefined)
      throw misuse(`${escapeText(rawName)} takes no value. Write it alone, or leave it out.`);
  }
}

export function invocationOf(args: string[]): Invocation {
  requireKnownFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const { format: given = 'text', seed, help, version, ...options } = values;
  const format = FORMATS.find((one) => one === given);
  if (format === undefined) throw misuse(`There is no format ${quoteText(given)}. Give --format text, json or github.`);
  if (seed !== undefined && !/^-?\d{1,15}$/.test(seed))
    throw misuse(`The seed ${quoteText(seed)} is no whole number. Write one, as in --seed 7.`);
  return {
    ...{ wants: help ? 'help' : version ? 'version' : 'check', paths: positionals, format },
    options: requireProjectOptions({ ...options, ...(seed !== undefined && { seed: Number(seed) }) }),
  };
}
