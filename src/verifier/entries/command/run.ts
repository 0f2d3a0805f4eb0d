// The command: it parses, calls the engine of `testContracts`, and picks a format.
import { existsSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { isMisuse } from '../../../errors/misuse.js';
import { describeError } from '../../subject/watchdog.js';
import { missingPackagesOf } from '../../obtain/lifting/manifests.js';
import { annotations, jsonReport, textReport, withoutWorkflowCommands } from '../../show/command-reports.js';
import { headingOf, isFailure, type Finding } from '../../show/finding.js';
import { countOf } from '../../../report/layout.js';
import { PLAIN } from '../../../report/palette.js';
import { describeLeftOut, nameList } from '../../show/project-reports.js';
import { selectionOf, shortPath, SOURCE, withSlashes, type Selection } from '../../find/files.js';
import { findingOn, findingsBeforehand, resultOfFindings } from '../project/findings.js';
import { Project } from '../project/project.js';
import { HELP, invocationOf, type Invocation } from './arguments.js';
import { gitIgnored } from './git-ignored.js';
import { paletteFor, progressOn, type Terminal } from './terminal.js';

function selectionFor(paths: readonly string[]): Selection {
  const exclusions = paths.filter((path) => path.startsWith('!'));
  if (exclusions.length === paths.length) return selectionOf(['.', ...exclusions], gitIgnored());
  // A commit hook hands over whatever has changed.
  const sources = paths.filter((path) => SOURCE.test(path) || !existsSync(path) || !statSync(path).isFile());
  return sources.length > exclusions.length
    ? selectionOf(sources)
    : { files: [], scripts: [], leftOut: [], isExcluded: () => false };
}

function notesOn({ files, scripts }: Selection, findings: readonly Finding[]): string[] {
  if (findings.length === 0)
    return [
      `There is no equality or order in ${files.length === 0 || scripts.length > 0 ? 'these files' : countOf(files.length, 'file')}, so nothing was checked.`,
    ];
  const missing = missingPackagesOf(files);
  const uncalled = findings.flatMap((finding) => (finding.kind === 'checked' ? finding.uncalled : []));
  return [
    ...(uncalled.length > 0
      ? [`Not used, as they reach for what lifted code does not have: ${nameList(uncalled)}`]
      : []),
    ...(missing.length > 0
      ? [
          `The project's packages are not installed (${nameList(missing, 3)}), which limits the check: their types are unknown, and code that calls them is skipped. Install them to check more.`,
        ]
      : []),
  ];
}

const byPlace = ({ place: a }: Finding, { place: b }: Finding): number =>
  Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column;

async function findingsIn(
  selection: Selection,
  { options }: Invocation,
  showProgress: (text: string) => void,
): Promise<Finding[]> {
  showProgress(`Reading ${countOf(selection.files.length, 'file')}`);
  const project = new Project(selection, options, 'command');
  const findings = findingsBeforehand(project);
  for (const [index, subject] of project.wanted.entries()) {
    showProgress(`${index + 1}/${project.wanted.length} ${headingOf(subject)}`);
    const finding = await findingOn(project, subject);
    findings.push(finding);
  }
  return findings
    .map((one): Finding => (options.strict && one.kind === 'skipped' ? { ...one, kind: 'unchecked' } : one))
    .sort(byPlace);
}

function show(
  findings: readonly Finding[],
  notes: readonly string[],
  { format }: Invocation,
  terminal: Terminal,
): void {
  const { stdout, stderr, env } = terminal;
  if (format === 'json') {
    for (const note of notes) stderr.write(withoutWorkflowCommands(`${note}\n`));
    return void stdout.write(jsonReport(resultOfFindings(findings)));
  }
  const inRepository = (file: string): string => withSlashes(relative(env['GITHUB_WORKSPACE'] ?? '.', file));
  stdout.write(
    (format === 'github' ? annotations(findings, inRepository, PLAIN) : '') +
      textReport(findings, notes, paletteFor(terminal)),
  );
}

/** Gives the exit status. */
export async function run(args: string[], terminal: Terminal, version: string): Promise<number> {
  const showProgress = progressOn(terminal);
  try {
    const invocation = invocationOf(args);
    if (invocation.wants !== 'check')
      return (terminal.stdout.write(invocation.wants === 'help' ? HELP : `${version}\n`), 0);
    const selection = selectionFor(invocation.paths);
    const findings = await findingsIn(selection, invocation, showProgress).finally(() => showProgress(''));
    show(
      findings,
      [...describeLeftOut(selection.leftOut.map(shortPath)), ...notesOn(selection, findings)],
      invocation,
      terminal,
    );
    return findings.some(isFailure) ? 1 : 0;
  } catch (error) {
    const message = isMisuse(error) ? error.message : `It could not go on: ${describeError(error)}`;
    terminal.stderr.write(withoutWorkflowCommands(`lawful: ${message}\n`));
    return 2;
  }
}
