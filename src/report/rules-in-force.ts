import type { Definition } from '../equality/equivalence.js';
import type { WalkOptions } from '../equality/rule.js';
import { pathsOf, unmarkedRulesOf, type NamedPath } from '../checkers/hints/named-paths.js';
import { joinKeyPath } from '../checkers/rules/key-path.js';
import { unmatchedPaths, type UnmatchedPath } from '../checkers/hints/unmatched-paths.js';
import { ANY_STEPS } from '../checkers/rules/rules.js';
import { clip, safeText, type Lines } from './layout.js';

/** Two values, and how they were compared. */
export interface Compared {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly definition: Definition;
  readonly options: WalkOptions;
}

const MAX_UNMATCHED = 8;

/** The rules that leave no mark on a difference, and the paths that matched nothing. */
export function rulesInForce({ actual, expected, definition, options }: Compared): Lines {
  const paths = pathsOf(definition);
  const list = (title: string, texts: readonly string[]): Lines =>
    texts.length > 0 ? [`${title}: ${safeText(texts.join(', '), 400)}`] : [];
  const isIgnoring = ({ use }: NamedPath): boolean => use === 'ignoring';
  const survey = (wanted: NamedPath[]): UnmatchedPath[] => unmatchedPaths(wanted, paths, [actual, expected], options);
  const hint = ({ path, nearest }: UnmatchedPath): string => {
    const { steps, text, use } = path;
    // The text of an inner checker's path does not start at the root, and a selector has no wildcards.
    const mayLieDeeper = !nearest?.isLikely && use !== 'compare' && joinKeyPath(steps) === text;
    const liesDeeper = mayLieDeeper && survey([{ ...path, steps: [ANY_STEPS, ...steps] }]).length === 0;
    const meant = liesDeeper ? `**.${text}` : nearest?.key;
    return meant === undefined ? '' : ` Did you mean ${safeText(meant, 60)}?`;
  };
  const unmatched = survey(paths).slice(0, MAX_UNMATCHED);
  return [
    ...list(
      'Ignored',
      paths.filter(isIgnoring).map(({ text }) => text),
    ),
    ...list('In force', unmarkedRulesOf(definition)),
    ...unmatched.map((one) => clip(`${safeText(one.path.text, 80)} matched nothing in either value.${hint(one)}`, 200)),
  ];
}
