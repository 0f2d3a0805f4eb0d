// From some files to their symbols.
import { statSync } from 'node:fs';
import type * as Morph from 'ts-morph';
import { compiler, systemOf, type Compiler } from './compiler.js';
import { resolverFor } from './references.js';
import { once } from './symbols.js';
import type { TsConfig, TsConfigs } from './tsconfig.js';
import { WaitingPackages } from './waiting-packages.js';

/** Where ts-morph keeps the standard library, in memory. */
const LIBRARY = '/node_modules/typescript/lib';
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

const DECLARATIONS = /\.d\.[cm]?ts$/;

/** The largest file that is written by hand, such as the compiler's own checker, has about three million bytes. */
export const MOST_BYTES = 5_000_000;

export function isTooLarge(path: string): boolean {
  return (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES;
}

const libraryHost = once(() => new (compiler().Project)({ useInMemoryFileSystem: true }).getModuleResolutionHost());
const libraryFiles = new Map<string, Morph.ts.SourceFile | undefined>();

/** Opens programs that share their files, since the packages of a workspace import each other. */
export class Programs {
  readonly #configs: TsConfigs;
  readonly #files = new Map<string, Morph.ts.SourceFile | undefined>();
  readonly #packages = new WaitingPackages();
  readonly #isAmbient = new Map<string, boolean>();

  constructor(configs: TsConfigs) {
    this.#configs = configs;
  }

  open(files: readonly string[], config: TsConfig | undefined): Compiler {
    const { ts } = compiler();
    const options: Morph.ts.CompilerOptions = {
      ...config?.options,
      // Only shapes are read, so the most lenient settings serve.
      ...{ module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler },
      ...{ target: ts.ScriptTarget.ESNext, lib: ['lib.esnext.d.ts'], libReplacement: false, types: [] },
      allowJs: files.some((file) => /jsx?$/.test(file)),
      // Without it, null and undefined vanish from every union.
      strictNullChecks: true,
    };
    const projects = this.#configs.referencedBy(config);
    const resolve = resolverFor(projects);
    const ambient = config?.fileNames.filter((name) => this.#declaresGlobals(name)) ?? [];
    const jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    const program = ts.createProgram([PLATFORM_FILE, ...ambient, ...files], options, {
      ...(systemOf(ts) as Required<Morph.ts.ModuleResolutionHost>),
      jsDocParsingMode,
      getSourceFile: (name, settings) => this.#sourceFile(name, settings, options),
      getDefaultLibLocation: () => LIBRARY,
      getDefaultLibFileName: () => `${LIBRARY}/lib.esnext.d.ts`,
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
      resolveModuleNameLiterals: (literals, from) =>
        literals
          .map(({ text }) => resolve(text, from, options))
          .map((found) => ({
            resolvedModule: found && this.#packages.canWait(found.resolvedFileName) ? undefined : found,
          })),
    });
    this.#packages.supplyTo(
      program,
      (specifier, from) => resolve(specifier, from, options),
      (name) => this.#sourceFile(name, { languageVersion: ts.ScriptTarget.ESNext, jsDocParsingMode }, options),
    );
    return { ts, program, checker: program.getTypeChecker(), ownOptions: config?.options ?? {}, resolve };
  }

  #declaresGlobals(name: string): boolean {
    const text = (): string => systemOf(compiler().ts).readFile(name) ?? '';
    if (!this.#isAmbient.has(name))
      this.#isAmbient.set(name, DECLARATIONS.test(name) || /(?:^|; *)declare global\b/m.test(text()));
    return this.#isAmbient.get(name) as boolean;
  }

  #sourceFile(
    name: string,
    settings: Morph.ts.CreateSourceFileOptions | Morph.ts.ScriptTarget,
    { jsx, jsxImportSource, moduleDetection }: Morph.ts.CompilerOptions,
  ): Morph.ts.SourceFile | undefined {
    const { ts } = compiler();
    const isLibrary = name.startsWith(`${LIBRARY}/lib.`) || name === PLATFORM_FILE;
    const shared = isLibrary ? libraryFiles : this.#files;
    // These say whether a file is a module, and what it imports unasked.
    const key = DECLARATIONS.test(name)
      ? name
      : [name, moduleDetection, name.endsWith('x') && [jsx, jsxImportSource]].join();
    if (shared.has(key)) return shared.get(key);
    if (!DECLARATIONS.test(name) && isTooLarge(name)) return undefined;
    const host = isLibrary ? libraryHost() : systemOf(ts);
    const text = name === PLATFORM_FILE ? PLATFORM_TYPES : host.fileExists(name) ? host.readFile(name) : undefined;
    const file = text === undefined ? undefined : ts.createSourceFile(name, text, settings);
    shared.set(key, file);
    return file;
  }
}
