// What each subject is called, and where it stands.
import type { ts } from 'ts-morph';
import { quoteText } from '../../errors/escape-text.js';
import { misuse } from '../../errors/misuse.js';
import type { Home } from '../subject/declared.js';
import type { Candidate } from './declarations/subjects.js';
import type { Place } from '../subject/place.js';
import { shortPath } from './files.js';

export function placeAt(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: shortPath(file.fileName), line: line + 1, column: character + 1 };
}

export function placeOf(node: ts.Node): Place {
  return placeAt(node.getSourceFile(), node.getStart());
}

export function fullName({ file, name }: Home): string {
  return `${shortPath(file)}#${name}`;
}

function nameByPlace({ node }: Candidate): string {
  const { file, line, column } = placeOf(node);
  return `${file}:${line}:${column}`;
}

/** Who goes by each name. The lowest rank has it, so that a name in `each` holds whatever else is added to the paths. */
function bearersOf(candidates: readonly Candidate[], nameOf: (one: Candidate) => string): Map<string, Candidate[]> {
  const rankOf = ({ isInner, isSubject }: Candidate): number => 2 * Number(isInner) + Number(!isSubject);
  const bearers = new Map<string, Candidate[]>();
  for (const one of candidates.filter(({ home }) => home.name !== '').toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const others = bearers.get(nameOf(one)) ?? [];
    if (others.every((other) => rankOf(other) === rankOf(one))) bearers.set(nameOf(one), [...others, one]);
  }
  return bearers;
}

interface Names {
  /** The shortest name that is its alone: `Money`, `src/a.ts#Money` or `src/a.ts:12:20`. */
  readonly nameOf: (one: Candidate) => string;
  /** The same, but always with its file. */
  readonly titleOf: (one: Candidate) => string;
  readonly byName: ReadonlyMap<string, Candidate>;
}

/** `given` are the names in `each`, none of which may be shared. */
export function nameSubjects(candidates: readonly Candidate[], given: readonly string[]): Names {
  const plain = bearersOf(candidates, ({ home }) => home.name);
  const full = bearersOf(candidates, ({ home }) => fullName(home));
  const isAlone = (one: Candidate, bearers: readonly Candidate[] = []): boolean =>
    bearers.length === 1 && bearers[0] === one;
  const titleOf = (one: Candidate): string =>
    isAlone(one, full.get(fullName(one.home))) ? fullName(one.home) : nameByPlace(one);
  const nameOf = (one: Candidate): string => (isAlone(one, plain.get(one.home.name)) ? one.home.name : titleOf(one));
  for (const name of given) {
    const sharers = (plain.get(name) ?? full.get(name))?.map(titleOf) ?? [];
    if (sharers.length > 1)
      throw misuse(
        `each names ${quoteText(name)}, which several files declare, or one file several times. Write ${sharers.map(quoteText).join(' or ')}.`,
      );
  }
  return {
    nameOf,
    titleOf,
    byName: new Map(candidates.flatMap((one) => [nameOf(one), titleOf(one)].map((name) => [name, one] as const))),
  };
}
