// The output of the command. Each format is a function of the findings alone.
import { escapeText, escapeUnit } from '../../errors/escape-text.js';
import { resultOf } from '../judge/result.js';
import { primitiveSource } from '../../report/source-text.js';
import type { Violation, ContractsResult } from '../subject/verdict.js';
import { commentsFor } from './excuse-advice.js';
import { countsOf, headingOf, reasonsOf, isFailure, type Finding } from './finding.js';
import { textOfPlace } from '../subject/place.js';
import { clip, formatCount, indent, paragraphs, type Lines } from '../../report/layout.js';
import type { Palette } from '../../report/palette.js';
import { brokenLaws } from './project-reports.js';

const LONGEST_LINE = 500;

/** GitHub's runner obeys a line that starts with `::`, and its older form anywhere in a line. */
export function withoutWorkflowCommands(text: string): string {
  return text.replaceAll('##[', `##${escapeUnit('[')}`).replace(/^([^\S\n]*):(?=:)/gm, `$1${escapeUnit(':')}`);
}

function failureLines(finding: Finding, palette: Palette): Lines {
  if (finding.kind === 'flaw') return [palette.received(finding.reason)];
  if (finding.kind !== 'checked')
    return [`${palette.received(headingOf(finding))}: not checked`, ...indent(reasonsOf(finding))];
  const comments = commentsFor(finding.own, finding.isAmongTags);
  const advice =
    comments.length > 0
      ? ['', ...indent(['If it is meant, put this above it:', ...indent(comments.map(palette.expected))])]
      : [];
  return [...brokenLaws(finding, palette), ...advice];
}

const warningsOf = (finding: Finding): readonly Violation[] =>
  finding.kind === 'checked' ? resultOf(finding.own).warnings : [];

function describeWarning({ law, message, witnesses }: Violation): string {
  const values = witnesses.map(({ name, source }) => `${name} = ${clip(source, 80)}`).join(', ');
  return clip(`${law}: ${message}${values && ` (${values})`}`, LONGEST_LINE);
}

/** `notes` are said once, before the summary. */
export function textReport(findings: readonly Finding[], notes: Lines, palette: Palette): string {
  const { checked, failed, skipped, excused } = countsOf(findings);
  const summary = Object.entries({ checked, failed, skipped, excused }).map(
    ([label, count]) => `${formatCount(count)} ${label}`,
  );
  const lines = paragraphs([
    ...findings.filter(isFailure).map((finding) => failureLines(finding, palette)),
    findings.flatMap((finding) =>
      warningsOf(finding).map(
        (warning) => `${headingOf(finding)}: ${palette.dim('warning')}, ${describeWarning(warning)}`,
      ),
    ),
    findings.flatMap((finding) =>
      finding.kind === 'skipped' ? `${headingOf(finding)}: ${palette.dim('skipped')}. ${finding.reason}` : [],
    ),
    [...notes, (failed > 0 ? palette.received : palette.expected)(summary.join(', '))],
  ]);
  return withoutWorkflowCommands(`${lines.join('\n')}\n`);
}

const escapeData = (text: string): string =>
  text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A');
const escapeProperty = (text: string): string =>
  escapeData(escapeText(text)).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** `pathOf` gives a file's path in the repository. */
export function annotations(findings: readonly Finding[], pathOf: (file: string) => string, palette: Palette): string {
  const annotate = (level: string, { place }: Finding, title: string, lines: Lines): string =>
    `::${level} file=${escapeProperty(pathOf(place.file))},line=${place.line},col=${place.column},title=${escapeProperty(`lawful: ${title}`)}` +
    `::${escapeData(withoutWorkflowCommands(lines.join('\n')))}\n`;
  const titleOf = (finding: Finding): string =>
    finding.kind === 'checked'
      ? resultOf(finding.own)
          .violations.map(({ law }) => law)
          .join(', ')
      : textOfPlace(finding.place);
  return [
    ...findings
      .filter(isFailure)
      .map((finding) => annotate('error', finding, titleOf(finding), failureLines(finding, palette))),
    ...findings.flatMap((finding) =>
      warningsOf(finding).map((warning) => annotate('warning', finding, warning.law, [describeWarning(warning)])),
    ),
  ].join('');
}

export function jsonReport(result: ContractsResult): string {
  const asText = ({ law, message, witnesses }: Violation): object => ({
    ...{ law, message },
    witnesses: witnesses.map(({ name, source, hash }) => ({
      name,
      source,
      ...(hash !== undefined && { hash: primitiveSource(hash) }),
    })),
  });
  const results = Object.entries(result.results).map(([name, own]): [string, object] => [
    name,
    { ...own, violations: own.violations.map(asText), warnings: own.warnings.map(asText) },
  ]);
  const text = JSON.stringify({ ...result, results: Object.fromEntries(results) }, undefined, 2);
  // These escapes are JSON's own too.
  return `${withoutWorkflowCommands(text.split('\n').map(escapeText).join('\n'))}\n`;
}
