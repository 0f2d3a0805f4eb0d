import type { Definition } from '../equality/equivalence.js';
import type { WalkOptions } from '../equality/rule.js';
import { pathsOf, settingsOf, type NamedPath } from '../checkers/checker-steps.js';
import { unmatchedPaths } from '../checkers/path-survey.js';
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
  const unmatched = unmatchedPaths(paths, paths, [actual, expected], options).slice(0, MAX_UNMATCHED);
  return [
    ...list(
      'Ignored',
      paths.filter(isIgnoring).map(({ text }) => text),
    ),
    ...list('In force', settingsOf(definition)),
    ...unmatched.map(({ path, nearest }) =>
      clip(
        `${safeText(path.text, 80)} matched nothing in either value.${nearest ? ` Did you mean ${safeText(nearest.key, 60)}?` : ''}`,
        200,
      ),
    ),
  ];
}
