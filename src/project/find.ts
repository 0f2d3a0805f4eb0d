// The subjects of a project, each with its name and its options. Nothing of the project is loaded here.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { escapeText, quoteText } from '../errors/escape-text.js';
import { isObject, misuse } from '../errors/misuse.js';
import { settingsOf, type Settings } from '../contract/options.js';
import type { DeclaredClass } from '../contract/recipes/declared/declared.js';
import { entriesOf, naming } from '../contract/verify-equality-contracts.js';
import { Classes } from '../declarations/classes.js';
import { packageOf } from '../declarations/packages.js';
import { configFor, openProgram, existingPath, type Compiler, type TsConfig } from '../declarations/program.js';
import { candidatesIn, type Candidate } from '../declarations/subjects.js';
import { filesOf, shortPath } from './files.js';
import { fullName, nameSubjects, placeOf, type Place } from './names.js';
import type { ProjectOptions, SubjectOptions } from './options.js';
import { SourceProgram } from './source-program.js';

export type ProjectSubject = Candidate & {
  /** As `each` and `results` have it. */
  readonly name: string;
  /** With its file, as its test is called. */
  readonly title: string;
  /** Nothing unless `each` names it. */
  readonly entry: SubjectOptions | false | undefined;
  readonly settings: Settings;
  readonly place: Place;
  readonly program: SourceProgram;
};

export interface ProjectSubjects {
  readonly subjects: readonly ProjectSubject[];
  /** The classes that `each` gives rows for, which are no subjects but another's arguments. */
  readonly arguments: readonly ProjectSubject[];
  /** The first syntax error of each file that has one. */
  readonly syntaxErrors: ReadonlyMap<string, string>;
}

/** A file without any of these declares no subject, and is read only if another imports it. */
const TELLING =
  /eq|same|identical|compar|cmp|order|sort|memo|distinct|uniq|(?:\wWith|\.extend)\(|\bby[A-Z_]|\w(?:first|last)\b|sc(?:ending)?\b|\bextends\b|\bimplements\b|\bexport\s+(?:\*|\{[^}]*\}\s*from)/i;

function syntaxErrorIn({ ts, program }: Compiler, path: string): string | undefined {
  const file = program.getSourceFile(path);
  const [error] = file ? program.getSyntacticDiagnostics(file) : [];
  if (error === undefined) return undefined;
  const { line, character } = error.file.getLineAndCharacterOfPosition(error.start);
  const text = escapeText(ts.flattenDiagnosticMessageText(error.messageText, ' '));
  return `${escapeText(shortPath(path))}:${line + 1}:${character + 1} has a syntax error: ${text} Mend it, or leave the file out of the paths.`;
}

/** The ancestors that declare a subject's equality are subjects too, wherever they are. */
function withBases(classes: Classes, candidates: readonly Candidate[]): Candidate[] {
  const all = [...candidates];
  const known = new Set<unknown>(candidates.map(({ declared }) => declared));
  for (const one of all) {
    const base = one.kind === 'class' && one.isSubject ? one.declared.base() : undefined;
    if (!base?.equality || known.has(base) || packageOf(base.home.file)) continue;
    known.add(base);
    const node = classes.symbolsOf(base).symbol.valueDeclaration as Candidate['node'];
    if (base.isAbstract || base.ownerOf(base.equality.key) === base)
      all.push({ kind: 'class', declared: base, home: base.home, node, hashes: [], isSubject: true, isInner: false });
  }
  return all;
}

/** A workspace has a program for each of its tsconfigs. */
function readPrograms(
  files: readonly string[],
  options: ProjectOptions,
  named: ReadonlySet<string>,
): [(Candidate & Pick<ProjectSubject, 'program'>)[], Map<string, string>] {
  const tsconfig = options.tsconfig === undefined ? undefined : existingPath('The tsconfig', options.tsconfig);
  const words = [...named].map((name) => name.split('.').at(-1) as string);
  const parsed = new Map<string, TsConfig>();
  const groups = new Map<TsConfig | undefined, string[]>();
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    if (files.length > 1 && !TELLING.test(`${basename(file)} ${text}`) && !words.some((word) => text.includes(word)))
      continue;
    const config = configFor(file, tsconfig, parsed);
    if (!groups.get(config)?.push(file)) groups.set(config, [file]);
  }
  const errors = new Map<string, string>();
  const [inPaths, seen] = [new Set(files), new Set<string>()];
  const candidates = [...groups].flatMap(([config, own]) => {
    const compiler = openProgram(own, config);
    const classes = new Classes(compiler);
    for (const file of own) for (const error of [syntaxErrorIn(compiler, file)]) if (error) errors.set(file, error);
    const program = new SourceProgram(classes);
    const sources = own.flatMap((file) => compiler.program.getSourceFile(file) ?? []);
    return withBases(
      classes,
      candidatesIn(classes, sources, named, (file) => inPaths.has(file)),
    ).map((one) => ({ ...one, program }));
  });
  // One package may pass on what another declares.
  const keyOf = ({ home, node, isInner }: Candidate): string => `${home.file}#${isInner ? node.pos : home.name}`;
  const atNode = ({ node }: Candidate): string => `${node.getSourceFile().fileName}@${node.pos}`;
  const byName = new Set(candidates.filter(({ kind, isSubject }) => isSubject && kind !== 'used').map(atNode));
  const isNew = (one: Candidate): boolean =>
    !(one.kind === 'used' && byName.has(atNode(one))) && !seen.has(keyOf(one)) && Boolean(seen.add(keyOf(one)));
  return [candidates.filter(isNew), errors];
}

function settingsFor(name: string, entry: SubjectOptions | false | undefined, options: ProjectOptions): Settings {
  const { skip = [], strict, thorough, budget, seed } = options;
  const { as, ...own } = entry || {};
  if (as !== undefined && as !== 'equality' && as !== 'order')
    throw misuse(`${escapeText(name)}: as must be 'equality' or 'order'.`);
  const shared = Object.fromEntries(
    Object.entries({ strict, thorough, budget, seed }).filter(([, value]) => value !== undefined),
  );
  const settings = naming(name, () => settingsOf({ ...shared, ...(own as object) }));
  return { ...settings, entry: 'project', laws: settings.laws.filter((law) => !skip.includes(law)) };
}

export function find(paths: unknown, options: ProjectOptions): ProjectSubjects {
  const { each = {} } = options;
  const named = new Set(Object.keys(isObject(each) ? each : {}).map((name) => name.split('#').at(-1) as string));
  const files = filesOf(paths);
  const [candidates, syntaxErrors] = readPrograms(files, options, named);
  const isGivenAs = ({ home }: Candidate): boolean =>
    [home.name, fullName(home)].some((name) => (each[name] || undefined)?.as !== undefined);
  // `as` makes a subject by its name of one that would be found by its use.
  const used = new Set(candidates.filter((one) => one.kind === 'used' && !isGivenAs(one)).map(({ node }) => node));
  const relevant = candidates.filter((one) =>
    one.kind === 'used'
      ? used.has(one.node) || !one.isInner
      : one.isSubject || (named.has(one.home.name) && !used.has(one.node)),
  );
  const { nameOf, titleOf, byName } = nameSubjects(relevant, Object.keys(isObject(each) ? each : {}));
  // A hash or key function is checked with its equality, and can only be left out.
  const isLeftOut = ({ home }: Pick<Candidate, 'home'>): boolean =>
    [home.name, fullName(home)].some((name) => each[name] === false);
  const hashNames = relevant
    .flatMap(({ hashes }) => hashes.filter(isLeftOut))
    .flatMap((hash) => [hash.home.name, fullName(hash.home)]);
  const own =
    hashNames.length > 0
      ? Object.fromEntries(Object.entries(each).filter(([name]) => !hashNames.includes(name)))
      : each;
  const entries = entriesOf(
    own,
    byName,
    'the paths declare no such class, equality or comparator',
    'add its file to the paths',
  );
  const all = relevant.map((one): ProjectSubject => {
    const entry = entries.get(one) as SubjectOptions | false | undefined;
    const unfit =
      one.kind === 'used' && entry ? ['args', 'by', 'compare'].find((option) => option in entry) : undefined;
    if (unfit)
      throw misuse(
        `${escapeText(nameOf(one))} is checked where it is used, with values made from its types, and takes no ${unfit}. Remove that option.`,
      );
    if (entry && entry.as !== undefined && entry.as !== one.kind)
      throw misuse(
        `${escapeText(nameOf(one))} is no ${entry.as} by its signature. An equality gives a boolean for two values of one type, and an order a number.`,
      );
    if (entry && !one.isSubject && one.kind !== 'class' && entry.as === undefined)
      throw misuse(`each names ${quoteText(nameOf(one))}, whose name does not say what it is. Add as: '${one.kind}'.`);
    return {
      ...one,
      hashes: one.hashes.filter((hash) => !isLeftOut(hash)),
      name: nameOf(one),
      title: titleOf(one),
      place: placeOf(one.node),
      entry,
      settings: settingsFor(nameOf(one), entry, options),
    };
  });
  const isChecked = ({ isSubject, kind, entry }: ProjectSubject): boolean =>
    isSubject || (Boolean(entry) && (kind !== 'class' || (entry as SubjectOptions).by !== undefined));
  const subjects = all.filter(isChecked).toSorted((a, b) => (a.title < b.title ? -1 : 1));
  if (subjects.length + syntaxErrors.size > 0)
    return { subjects, arguments: all.filter((one) => !isChecked(one)), syntaxErrors };
  throw misuse(
    `There is no equality or order in the ${files.length === 1 ? 'file' : `${files.length} files`} at these paths, which leaves nothing to check. ` +
      "Give the paths of the files that declare them, or name a function with each: { name: { as: 'equality' } }.",
  );
}

/** A class and its ancestors, as far as they have an equality. */
export function lineageOf(declared: DeclaredClass | undefined): DeclaredClass[] {
  return declared?.equality ? [declared, ...lineageOf(declared.base())] : [];
}
