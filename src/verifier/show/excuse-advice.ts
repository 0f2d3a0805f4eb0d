// What to write if a failure is meant.
import { quoteText } from '../../errors/escape-text.js';
import { isHang, type Report } from '../judge/judge.js';
import { keySource } from '../../report/source-text.js';
import type { Lines } from '../../report/layout.js';

/** A failure without a witness is about an excuse, and has none. */
const isExcusable = ({ severity, witnesses }: Report): boolean => severity === 'fail' && witnesses.length > 0;

/** A field whose name could end the list or the comment cannot stand in one. */
const fieldsOf = ({ ignorable = [] }: Report): readonly string[] =>
  ignorable.every((path) => /^[\p{L}\d_$#*]+(?:[-.][\p{L}\d_$#*]+)*$/u.test(path)) ? ignorable : [];

/** The comments that excuse all failures among some reports. */
export function commentsFor(reports: readonly Report[], isAmongTags: boolean): Lines {
  const failures = reports.filter(isExcusable);
  const laws = [...new Set(failures.filter((report) => fieldsOf(report).length === 0).map(({ law }) => law))];
  const fields = [...new Set(failures.filter(({ law }) => !laws.includes(law)).flatMap(fieldsOf))];
  const directives = failures.some(isHang)
    ? ['skip']
    : [
        ...(fields.length > 0 ? [`ignore ${fields.join(', ')}`] : []),
        ...(laws.length > 0 ? [`skip ${laws.join(', ')}`] : []),
      ];
  return directives.map((text) => (isAmongTags ? `{/* lawful-${text} -- <why> */}` : `// lawful-${text} -- <why>`));
}

/** The same as an entry of `each`, for all failures among some reports. */
export function entryFor(reports: readonly Report[], name: string): string {
  const failures = reports.filter(isExcusable);
  const listOf = (option: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`${option}: [${[...new Set(items)].map(quoteText).join(', ')}]`] : [];
  const options = [
    ...listOf(
      'ignored',
      failures.flatMap(({ ignorable = [] }) => ignorable),
    ),
    ...listOf(
      'skip',
      failures.filter(({ ignorable = [] }) => ignorable.length === 0).map(({ law }) => law),
    ),
  ];
  return `each: { ${keySource(name)}: ${failures.some(isHang) ? 'false' : `{ ${options.join(', ')} }`} }`;
}

/** For a report that is handed out as data, and so must say all in its message. */
export function withAdvice(report: Report, name: string, isAmongTags: boolean): Report {
  if (!isExcusable(report)) return report;
  const advice = `If it is meant, put \`${commentsFor([report], isAmongTags).join()}\` above it, or add ${entryFor([report], name)}.`;
  return { ...report, message: `${report.message} ${advice}` };
}
