// Reads the source of some files, under the tsconfig of each.
import { readFileSync } from 'node:fs';

import type { ts } from 'ts-morph';
import { escapeText } from '../../errors/escape-text.js';
import { Classes } from './declarations/classes.js';
import { compiler } from './declarations/compiler.js';
import { excusesIn, type Excuse } from './declarations/excuse-comments.js';
import { nameOfFile } from './declarations/exports.js';
import { packageOf } from './declarations/packages.js';
import { isTooLarge, Programs } from './declarations/program.js';
import { candidatesIn, type Candidate } from './declarations/subjects.js';
import { TsConfigs, type TsConfig } from './declarations/tsconfig.js';
import { textOfPlace, type Place } from '../subject/place.js';
import type { Selection } from './files.js';
import { placeAt } from './names.js';

/** Something wrong with a file or a comment, rather than with a subject. It fails the run. */
export interface Flaw {
  readonly place: Place;
  /** It starts with the place. */
  readonly reason: string;
}

export interface Reading {
  readonly candidates: readonly (Candidate & { readonly classes: Classes })[];
  /** The first syntax error of each file that has one. */
  readonly syntaxErrors: ReadonlyMap<string, Flaw>;
  readonly excuses: readonly Excuse[];
  /** Those in the paths. */
  readonly files: readonly string[];
  /** Those of them that were not read. */
  readonly tooLarge: readonly string[];
  /** Every file of the project's that was read. */
  readonly sources: readonly string[];
}

export interface ReadOptions {
  readonly tsconfig: unknown;
  readonly trusted: readonly string[];
  /** The names in `each`, which are looked at whatever they say. */
  readonly named: ReadonlySet<string>;
  /** Whether the files that can hold no subject are parsed too, for their syntax errors. */
  readonly parsesAll: boolean;
}

/** A file without any of these declares no subject, and is read only if another imports it. */
const TELLING =
  /eq|same|identical|compar|cmp|order|sort|memo|distinct|uniq|lawful-|(?:\wWith|\.extend)\(|\bby[A-Z_]|\w(?:first|last)\b|sc(?:ending)?\b|\bextends\b|\bimplements\b|\bexport\s+(?:\*|\{[^}]*\}\s*from)/i;

function flawOf({ file, start, messageText }: ts.DiagnosticWithLocation): Flaw {
  const place = placeAt(file, start);
  const text = escapeText(compiler().ts.flattenDiagnosticMessageText(messageText, ' '));
  return {
    place,
    reason: `${textOfPlace(place)} has a syntax error: ${text} Mend it, or leave the file out of the paths.`,
  };
}

/** The parser leaves them on the file, and only a program would hand them out. */
function parseErrorsIn(path: string, text: string): readonly ts.DiagnosticWithLocation[] {
  const { ts } = compiler();
  const file = ts.createSourceFile(path, text.replace(/^\ufeff/, ''), ts.ScriptTarget.Latest);
  return (file as { parseDiagnostics?: ts.DiagnosticWithLocation[] }).parseDiagnostics ?? [];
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

/** One package may pass on, or use, what another declares. */
function withoutRepeats<T extends Candidate>(candidates: readonly T[]): T[] {
  const keyOf = ({ home, node, isInner }: Candidate): string => `${home.file}#${isInner ? node.pos : home.name}`;
  const atNode = ({ node }: Candidate): string => `${node.getSourceFile().fileName}@${node.pos}`;
  const byName = new Set(candidates.filter(({ kind, isSubject }) => isSubject && kind !== 'used').map(atNode));
  const seen = new Set<string>();
  return candidates.filter(
    (one) => !(one.kind === 'used' && byName.has(atNode(one))) && !seen.has(keyOf(one)) && seen.add(keyOf(one)),
  );
}

/** A workspace has a program for each of its tsconfigs. */
export function readPrograms(selection: Selection, options: ReadOptions): Reading {
  const { named, parsesAll } = options;
  const configs = new TsConfigs(options.tsconfig);
  const programs = new Programs(configs);
  const words = [...named].map((name) => name.split('.').at(-1) as string);
  const included = new Map<TsConfig | undefined, Set<string>>();
  const isIncluded = (script: string): boolean => {
    const config = configs.of(script);
    if (!included.has(config)) included.set(config, new Set(config?.fileNames));
    return included.get(config)?.has(script) === true;
  };
  const files = [...selection.files, ...selection.scripts.filter(isIncluded)];
  const groups = new Map<TsConfig | undefined, string[]>();
  const syntaxErrors = new Map<string, Flaw>();
  const noteFirst = (file: string, [error]: readonly ts.DiagnosticWithLocation[]): unknown =>
    error && syntaxErrors.set(file, flawOf(error));
  const tooLarge = files.filter(isTooLarge);
  for (const file of files.filter((one) => !tooLarge.includes(one))) {
    const text = readFileSync(file, 'utf8');
    const mayTell =
      files.length === 1 || TELLING.test(`${nameOfFile(file)} ${text}`) || words.some((word) => text.includes(word));
    const config = mayTell || parsesAll ? configs.of(file) : undefined;
    if (mayTell && !groups.get(config)?.push(file)) groups.set(config, [file]);
    if (!mayTell && parsesAll) noteFirst(file, parseErrorsIn(file, text));
  }

  const [inPaths, sources] = [new Set(files), new Set(files)];
  const excuses: Excuse[] = [];
  const candidates = [...groups].flatMap(([config, paths]) => {
    const opened = programs.open(paths, config);
    const classes = new Classes(opened, options.trusted);
    const own = paths.flatMap((path) => opened.program.getSourceFile(path) ?? []);
    for (const file of own) noteFirst(file.fileName, opened.program.getSyntacticDiagnostics(file));
    for (const file of opened.program.getSourceFiles()) if (!file.isDeclarationFile) sources.add(file.fileName);
    excuses.push(...own.flatMap((file) => excusesIn(opened, file)));
    const found = withBases(
      classes,
      candidatesIn(classes, own, named, (file) => inPaths.has(file)),
    );
    return found.filter(({ home }) => !selection.isExcluded(home.file)).map((one) => ({ ...one, classes }));
  });
  return { candidates: withoutRepeats(candidates), syntaxErrors, excuses, files, tooLarge, sources: [...sources] };
}
