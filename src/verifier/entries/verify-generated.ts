// Generated rows go through the verifier pair by pair, so that the generator can shrink a failure.
import { isObject, misuse } from '../../errors/misuse.js';
import { isHang, type Report } from '../judge/judge.js';
import type { GeneratedRows, Settings } from '../subject/options.js';
import { build } from '../search/recipes/build.js';
import type { Maker, Row } from '../search/recipes/recipe.js';
import { wayOfRows } from '../search/recipes/rows.js';
import type { Subject } from '../subject/contract.js';
import type { LawName } from '../subject/verdict.js';
import { verify, watched } from './verify.js';

/** These show over many rows, not in a pair. */
const LAWS_OF_MANY: readonly LawName[] = ['distinct', 'hash-spread'];
const MANY = 20;

export function isGenerated(args: unknown): args is GeneratedRows {
  return isObject(args) && 'seed' in args && 'shrink' in args;
}

/** Generated rows are too many to serve as another class's arguments, so the first pair does. */
export function rowsIn(args: unknown): unknown {
  return isGenerated(args) ? args.sample()[0] : args;
}

export function verifyGenerated(
  subject: Subject,
  maker: Maker,
  generated: GeneratedRows,
  settings: Settings,
): Report[] {
  const run = (rows: readonly Row[], laws: readonly LawName[], isOneOfMany = true): Report[] | undefined => {
    const recipes = watched(() => wayOfRows(maker, rows, subject).recipes.filter((recipe) => 'value' in build(recipe)));
    const ways = [{ maker, recipes: recipes.slice(0, MANY) }];
    return recipes.length > 0
      ? verify(subject, { origin: 'generated', ways }, { ...settings, laws, isOneOfMany })
      : undefined;
  };

  const pairs = generated.sample();
  const reports = run(
    pairs.flat(),
    settings.laws.filter((law) => LAWS_OF_MANY.includes(law)),
    false,
  );
  if (reports === undefined)
    throw misuse(
      'The constructor rejected every generated row, which leaves nothing to check. Generate valid arguments.',
    );

  let open = settings.laws.filter((law) => !LAWS_OF_MANY.includes(law));
  for (const pair of pairs) {
    for (const report of (open.length > 0 && !reports.some(isHang) && run(pair, open)) || []) {
      const laws = [report.law];
      const smallest = isHang(report)
        ? undefined
        : generated.shrink((candidate) => Boolean(run(candidate, laws)?.length));
      reports.push((smallest && run(smallest, laws)?.[0]) ?? report);
      open = open.filter((law) => law !== report.law);
    }
  }
  const replay = `Replay with generated(arbitrary, { seed: ${generated.seed} }).`;
  return reports.map((report) => ({ ...report, message: `${report.message} ${replay}` }));
}
