// Finds a module as the compiler does, and in a referenced project that has not been built, finds the source of its output.
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ts } from 'ts-morph';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { compiler, systemOf, type Resolve } from './compiler.js';
import { once } from './symbols.js';
import type { TsConfig } from './tsconfig.js';

/** The name and the folder of the package that a project belongs to. */
function packageAround({ options }: TsConfig): [name: string, folder: string][] {
  const manifest = compiler().ts.findConfigFile(
    dirname(options['configFilePath'] as string),
    existsSync,
    'package.json',
  );
  const name = manifest && unlessItThrows(() => (JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string }).name);
  return name ? [[name, dirname(manifest)]] : [];
}

/** The file system as it will be once the projects are built and linked. An output's real path is its source. */
function hostAfterBuild(projects: readonly TsConfig[]): ts.ModuleResolutionHost {
  const { ts } = compiler();
  const folders = new Map(projects.flatMap(packageAround));
  const sources = new Map(
    projects.flatMap((project) =>
      project.fileNames.flatMap((file) =>
        (unlessItThrows(() => ts.getOutputFileNames(project, file, false)) ?? []).map((out) => [out, file] as const),
      ),
    ),
  );
  const realpath = (path: string): string => {
    const [, name = '', rest = ''] = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)(.*)/.exec(path) ?? [];
    const linked = folders.has(name) ? folders.get(name) + rest : path;
    return sources.get(linked) ?? linked;
  };
  const system = systemOf(ts);
  return {
    fileExists: (path) => system.fileExists(realpath(path)),
    readFile: (path) => system.readFile(realpath(path)),
    realpath,
  };
}

/** Each folder that imports a file asks for it again. */
function rememberingHost(): ts.ModuleResolutionHost {
  const system = systemOf(compiler().ts) as Required<ts.ModuleResolutionHost>;
  const remembering = (exists: (path: string) => boolean): typeof exists => {
    const known = new Map<string, boolean>();
    return (path) => known.get(path) ?? (known.set(path, exists(path)).get(path) as boolean);
  };
  return {
    ...system,
    fileExists: remembering((path) => system.fileExists(path)),
    directoryExists: remembering((path) => system.directoryExists(path)),
  };
}

/** A file of one of the referenced `projects` follows that project's aliases. */
export function resolverFor(projects: readonly TsConfig[]): Resolve {
  const { ts } = compiler();
  const afterBuild = once(() => hostAfterBuild(projects));
  const owners = once(() => new Map(projects.flatMap((one) => one.fileNames.map((file) => [file, one] as const))));
  const host = rememberingHost();
  const known = new Map<ts.CompilerOptions, ts.ModuleResolutionCache>();
  return (specifier, from, options) => {
    if (!known.has(options))
      known.set(
        options,
        ts.createModuleResolutionCache('/', (name) => name, options),
      );
    const { paths, pathsBasePath, baseUrl } = owners().get(from)?.options ?? options;
    const own = owners().has(from) ? ({ ...options, paths, pathsBasePath, baseUrl } as ts.CompilerOptions) : options;
    const cache = owners().has(from) ? undefined : known.get(options);
    const found = ts.resolveModuleName(specifier, from, own, host, cache).resolvedModule;
    if (found || projects.length === 0) return found;
    const output = ts.resolveModuleName(specifier, from, own, afterBuild()).resolvedModule;
    const resolvedFileName = output && (afterBuild().realpath?.(output.resolvedFileName) as string);
    const extension = resolvedFileName && /(?:\.d)?\.\w+$/.exec(resolvedFileName)?.[0];
    return extension ? { resolvedFileName, extension } : undefined;
  };
}
