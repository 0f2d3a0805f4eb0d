// What git ignores under the working directory.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import ignore from 'ignore';
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { withSlashes, type PathTest } from '../../find/files.js';

/** For a folder that is no repository, such as an unpacked archive, and for a machine without git. */
function byIgnoreFiles(root: string): PathTest {
  const rules = new Map<string, ReturnType<typeof ignore>>();
  const rulesIn = (folder: string): ReturnType<typeof ignore> => {
    if (!rules.has(folder))
      rules.set(folder, ignore().add(unlessItThrows(() => readFileSync(`${folder}/.gitignore`, 'utf8')) ?? ''));
    return rules.get(folder) as ReturnType<typeof ignore>;
  };
  return (path) => {
    // The nearest file that has a rule for it decides. A rule for a folder ends in a slash.
    for (let folder = posix.dirname(path); folder.length >= root.length; folder = posix.dirname(folder)) {
      const inner = posix.relative(folder, path);
      const { ignored, unignored } = rulesIn(folder).test(posix.extname(inner) ? inner : `${inner}/`);
      if (ignored || unignored || folder === root) return ignored;
    }
    return false;
  };
}

export function gitIgnored(): PathTest {
  const root = withSlashes(resolve());
  // A monitor is a program that the repository's config names.
  const args = [
    '-c',
    'core.fsmonitor=false',
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  ];
  const listed = unlessItThrows(() =>
    execFileSync('git', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], maxBuffer: 2 ** 28 }),
  );
  // The whole folder may be ignored by a repository further up, which it has nothing to do with.
  if (listed === undefined || listed.startsWith('./\0')) return byIgnoreFiles(root);
  const ignored = new Set(
    listed
      .split('\0')
      .filter(Boolean)
      .map((path) => withSlashes(resolve(path))),
  );
  return (path) => ignored.has(path);
}
