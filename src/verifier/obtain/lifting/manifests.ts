// What a project's package.json files list, and what of that is installed.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

function listedIn(folder: string, keys: readonly string[]): string[] {
  const text = unlessItThrows(() => readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\ufeff/, ''));
  const manifest = text && unlessItThrows(() => JSON.parse(text) as Record<string, object | undefined>);
  return manifest ? keys.flatMap((key) => Object.keys(manifest[key] ?? {})) : [];
}

export function isInstalled(name: string, from: string): boolean {
  return foldersAbove(from).some((folder) => existsSync(join(folder, 'node_modules', name)));
}

/** Whether a manifest lists a package. Any other name may be an alias that only the runner knows. */
export function isListed(name: string, from: string): boolean {
  return foldersAbove(from).some((folder) =>
    listedIn(folder, ['dependencies', 'devDependencies', 'peerDependencies']).includes(name),
  );
}

/** What the nearest manifests of some files list in vain. */
export function missingPackagesOf(files: readonly string[]): string[] {
  const samples = new Map(files.map((file) => [dirname(file), file]));
  const nearest = [...samples.values()].flatMap(
    (file) => foldersAbove(file).find((folder) => existsSync(join(folder, 'package.json'))) ?? [],
  );
  return [...new Set(nearest)].flatMap((folder) =>
    listedIn(folder, ['dependencies', 'devDependencies']).filter(
      (name) => !isInstalled(name, join(folder, 'package.json')),
    ),
  );
}
