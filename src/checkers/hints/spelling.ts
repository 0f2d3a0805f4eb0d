/** The edits that turn one word into the other. Swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i < 0 || j < 0 ? Math.max(i, j) + 1 : (rows[i]?.[j] as number));
  for (let i = 0; i < a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 0; j < b.length; j++) {
      const swapped = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? at(i - 2, j - 2) + 1 : Infinity;
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + Number(a[i] !== b[j]), swapped);
    }
  }
  return at(a.length - 1, b.length - 1);
}

function folded(word: string): string {
  return word.toLowerCase().replace(/[_#-]/g, '');
}

export interface Spelling {
  readonly typed: string;
  readonly key: string;
  /** Whether it is so near that the two are hardly different words. */
  readonly isLikely: boolean;
}

function isLikelyTypo(a: string, b: string, edits: number): boolean {
  if (edits !== 1) return edits === 0;
  // `line1` and `line2` are two keys, and so are `id` and `ip`, or `date` and `rate`.
  if (a.replace(/\d/g, '') === b.replace(/\d/g, '')) return false;
  if (a.length !== b.length) return Math.max(a.length, b.length) > 2;
  return [...a].sort().join() === [...b].sort().join() || (a.length > 4 && a[0] === b[0]);
}

/** The key that is nearest to what was typed, if any is near. */
export function nearestSpelling(typed: string, keys: Iterable<string>): Spelling | undefined {
  const word = folded(typed);
  let best: Spelling | undefined;
  let fewest = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const key of keys) {
    const other = folded(key);
    const edits = Math.abs(other.length - word.length) < fewest ? distance(word, other) : Infinity;
    if (edits >= fewest) continue;
    fewest = edits;
    best = { typed, key, isLikely: isLikelyTypo(word, other, edits) };
  }
  return best;
}
