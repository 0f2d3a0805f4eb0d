// Which tsconfig applies to a file.
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Morph from 'ts-morph';
import { quoteText } from '../../../errors/escape-text.js';
import { misuse, wrongArgument } from '../../../errors/misuse.js';
import { compiler, systemOf, type Ts } from './compiler.js';

const BASE_NOT_FOUND = 6053;
/** The codes for a config that cannot be read or parsed, or whose base is missing. Newer options are no error here. */
const FATAL = [5012, 5014, 5083, BASE_NOT_FOUND, 18000];

export function existingPath(subject: string, file: unknown): string {
  const name = typeof file === 'string' ? file : (file as Partial<URL> | undefined)?.href;
  if (typeof name !== 'string') throw wrongArgument(subject, 'a path or a file URL', file);
  const path = name.startsWith('file:') ? fileURLToPath(name) : resolve(name);
  if (existsSync(path) && statSync(path).isFile()) return path.replaceAll('\\', '/');
  // An import names the compiled file.
  const source = [path.replace(/\.([cm]?)js$/, '.$1ts'), `${path}.ts`, `${path}/index.ts`].find(existsSync);
  throw misuse(
    `${subject}, ${quoteText(name)}, ${existsSync(path) ? 'is a folder' : 'does not exist'}. ` +
      (source && source !== path
        ? `Did you mean ${quoteText(source)}?`
        : `Give the path of a file from ${quoteText(resolve())}${/config/.test(subject) ? '' : ", or new URL('./index.ts', import.meta.url)"}.`),
  );
}

/** A base config may come from a package that is not installed. The defaults then serve. */
function namesPackage({ code, file, start = 0 }: Morph.ts.Diagnostic): boolean {
  return code === BASE_NOT_FOUND && /^"[@\w]/.test(file?.text.slice(start, start + 2) ?? '');
}

function parseConfig(ts: Ts, path: string): Morph.ts.ParsedCommandLine {
  const refuse = ({ messageText }: Morph.ts.Diagnostic): never => {
    throw misuse(
      `${quoteText(path)} cannot be read: ${ts.flattenDiagnosticMessageText(messageText, ' ')} Mend it, or name another with the option tsconfig.`,
    );
  };
  const host = { ...systemOf(ts), onUnRecoverableConfigFileDiagnostic: refuse };
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, host) as Morph.ts.ParsedCommandLine;
  const fault = ts
    .getConfigFileParsingDiagnostics(config)
    .find((one) => (one.code < 2000 || FATAL.includes(one.code)) && !namesPackage(one));
  return fault ? refuse(fault) : config;
}

export type TsConfig = Morph.ts.ParsedCommandLine;

/** Reads each config once. */
export class TsConfigs {
  readonly #given: string | undefined;
  readonly #parsed = new Map<string, TsConfig>();
  readonly #nearest = new Map<string, string | undefined>();

  /** `given` is the user's choice for all files. */
  constructor(given: unknown) {
    this.#given = given === undefined ? undefined : existingPath('The tsconfig', given);
  }

  /** The nearest tsconfig.json, or the one among its references that includes the file. A package's own files need none. */
  of(file: string): TsConfig | undefined {
    const path = this.#given ?? (file.includes('/node_modules/') ? undefined : this.#nearestTo(dirname(file)));
    const config = path === undefined ? undefined : this.#at(path);
    if (!config?.projectReferences || config.fileNames.includes(file)) return config;
    return this.referencedBy(config).find(({ fileNames }) => fileNames.includes(file)) ?? config;
  }

  /** At any depth, the nearest first. */
  referencedBy(config: TsConfig | undefined): TsConfig[] {
    const all = new Set(config && [config]);
    for (const { projectReferences = [] } of all)
      for (const path of projectReferences.map(compiler().ts.resolveProjectReferencePath).filter(existsSync))
        all.add(this.#at(path));
    return [...all].slice(1);
  }

  #nearestTo(folder: string): string | undefined {
    if (!this.#nearest.has(folder)) this.#nearest.set(folder, compiler().ts.findConfigFile(folder, existsSync));
    return this.#nearest.get(folder);
  }

  #at(path: string): TsConfig {
    if (!this.#parsed.has(path)) this.#parsed.set(path, parseConfig(compiler().ts, path));
    return this.#parsed.get(path) as TsConfig;
  }
}
