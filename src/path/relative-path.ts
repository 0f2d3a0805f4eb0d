import { enforce, refuse } from '../index.js';
import { decode, MISUSE, type ByteText } from './byte-text.js';
import { relativeText, resolvedElements, type Syntax } from './path-syntax.js';

function areSameName(a: ByteText, b: ByteText | undefined, { separator }: Syntax): boolean {
  if (a === b || b === undefined || separator === '/') return a === b;
  // Bytes that are not UTF-8 have no letter case, and all decode alike.
  return !decode(a).includes('\ufffd') && decode(a).toLowerCase() === decode(b).toLowerCase();
}

/** The way from `base` to `target`, or nothing if there is no relative one. Windows names match in any letter case. */
export function wayBetween(base: Syntax, target: Syntax): ByteText | undefined {
  if (!areSameName(base.normalRoot, target.normalRoot, base)) {
    enforce(
      base.anchor === 'absolute' && target.anchor === 'absolute',
      'relativeTo needs two absolute paths, or two that start at the same place.',
      MISUSE,
    );
    return undefined;
  }
  const from = resolvedElements(base);
  const to = resolvedElements(target);
  let shared = 0;
  while (shared < from.length && areSameName(from[shared] as ByteText, to[shared], base)) shared++;

  const [up, down] = [from.slice(shared), to.slice(shared)];
  // Outside a verbatim path, these names would be steps, or lose their ends.
  if (target.isVerbatim && down.some((name) => /\/|[. ]$/.test(name))) return undefined;
  refuse(
    !base.isVerbatim && up.includes('..'),
    'The base of relativeTo climbs out with "..", so the way back is unknown. Use absolute paths.',
    MISUSE,
  );
  return relativeText([...up.map(() => '..'), ...down], target);
}
