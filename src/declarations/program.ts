// From a file's name to its symbols, under the tsconfig that applies to it.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Morph from 'ts-morph';
import { quoteText } from '../errors/escape-text.js';
import { misuse, wrongArgument } from '../errors/misuse.js';
import { loadCompiler } from './load-compiler.cjs';

export type Ts = typeof Morph.ts;

/** The compiler, and what it knows of one program. */
export interface Compiler {
  readonly ts: Ts;
  readonly program: Morph.ts.Program;
  readonly checker: Morph.ts.TypeChecker;
  /** The project's own options, some of which the program overrides. */
  readonly ownOptions: Morph.ts.CompilerOptions;
}

const BASE_NOT_FOUND = 6053;
/** The codes for a config that cannot be read or parsed, or whose base is missing. Newer options are no error here. */
const FATAL = [5012, 5014, 5083, BASE_NOT_FOUND, 18000];

/** Its name makes it a part of the standard library. */
const PLATFORM_FILE = '/lawful/lib.platform.d.ts';

/**
 * The types of Node and the DOM take long to read, and few of them can be made. These must be known all the same, as a
 * union with a type that does not resolve is `any`.
 */
const PLATFORM_TYPES = `
  interface URL { href: string }
  interface URLSearchParams { toString(): string }
  interface Buffer extends Uint8Array {}
  declare var URL: { new (url: string | URL, base?: string | URL): URL; prototype: URL };`;

export function compiler(): ReturnType<typeof loadCompiler> {
  try {
    return loadCompiler();
  } catch (cause) {
    if (!/Cannot find (?:module|package) 'ts-morph'/.test(String((cause as Error).message))) throw cause;
    throw misuse(
      'lawful/typescript reads types with ts-morph, which is not installed. Run npm install --save-dev ts-morph.',
    );
  }
}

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
  // ts-morph leaves the compiler's own file system out of its types.
  const host = {
    ...(ts as unknown as { sys: Morph.ts.ParseConfigFileHost }).sys,
    onUnRecoverableConfigFileDiagnostic: refuse,
  };
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, host) as Morph.ts.ParsedCommandLine;
  const fault = ts
    .getConfigFileParsingDiagnostics(config)
    .find((one) => (one.code < 2000 || FATAL.includes(one.code)) && !namesPackage(one));
  return fault ? refuse(fault) : config;
}

export type TsConfig = Morph.ts.ParsedCommandLine;

/**
 * The nearest tsconfig.json, or the one among its references that includes the file. A package's own files need none.
 * `parsed` keeps the configs for the next file.
 */
export function configFor(
  file: string,
  given: string | undefined,
  parsed = new Map<string, TsConfig>(),
): TsConfig | undefined {
  const { ts } = compiler();
  const configAt = (path: string): TsConfig =>
    parsed.get(path) ?? (parsed.set(path, parseConfig(ts, path)).get(path) as TsConfig);
  const path = given ?? (file.includes('/node_modules/') ? undefined : ts.findConfigFile(dirname(file), existsSync));
  if (path === undefined) return undefined;
  const config = configAt(path);
  if (!config.projectReferences || config.fileNames.includes(file)) return config;
  const references = config.projectReferences.map(ts.resolveProjectReferencePath).filter(existsSync);
  return references.map(configAt).find(({ fileNames }) => fileNames.includes(file)) ?? config;
}

export function openProgram(files: readonly string[], config: TsConfig | undefined): Compiler {
  const { ts, Project } = compiler();
  const project = new Project({
    skipFileDependencyResolution: true,
    compilerOptions: {
      ...config?.options,
      // Only shapes are read, so the most lenient settings serve.
      ...{ module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler },
      ...{ target: ts.ScriptTarget.ESNext, lib: ['lib.esnext.d.ts'], types: [] },
      allowJs: files.some((file) => /jsx?$/.test(file)),
      // Without it, null and undefined vanish from every union.
      strictNullChecks: true,
    },
  });
  project.createSourceFile(PLATFORM_FILE, PLATFORM_TYPES);
  const isAmbient = (name: string): boolean =>
    /\.d\.[cm]?ts$/.test(name) ||
    (existsSync(name) && /^declare global\b|; *declare global\b/m.test(readFileSync(name, 'utf8')));
  const ambient = config?.fileNames.filter(isAmbient) ?? [];
  for (const name of [...ambient, ...files]) project.addSourceFileAtPath(name);
  return {
    ts,
    program: project.getProgram().compilerObject,
    checker: project.getTypeChecker().compilerObject,
    ownOptions: config?.options ?? {},
  };
}
