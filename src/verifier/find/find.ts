// The subjects of a project, each with its name and its options. Nothing of the project is loaded here.
import { escapeText, quoteText } from '../../errors/escape-text.js';
import { isObject, misuse } from '../../errors/misuse.js';
import { settingsOf, type Settings, type Audience } from '../subject/options.js';
import type { DeclaredClass } from '../subject/declared.js';
import { entriesOf, naming } from '../subject/each.js';
import type { Classes } from './declarations/classes.js';
import type { Excuse } from './declarations/excuse-comments.js';
import type { Candidate } from './declarations/subjects.js';
import type { Place } from '../subject/place.js';
import { excusesOf, excusesOfHash, flawsOfComments, leavesOut } from './excuses.js';
import { shortPath, type Selection } from './files.js';
import { fullName, nameSubjects, placeOf } from './names.js';
import type { ProjectOptions, SubjectOptions } from './options.js';
import { readPrograms, type Flaw, type Reading } from './read-programs.js';

export type ProjectSubject = Candidate & {
  /** As `each` and `results` have it. */
  readonly name: string;
  /** With its file, as its test is called. */
  readonly title: string;
  /** Nothing unless `each` names it, or a comment leaves it out. */
  readonly entry: SubjectOptions | false | undefined;
  readonly settings: Settings;
  readonly givenSeed: number | undefined;
  readonly excuses: readonly Excuse[];
  readonly place: Place;
  readonly classes: Classes;
};

export interface ProjectSubjects extends Omit<Reading, 'candidates'> {
  readonly subjects: readonly ProjectSubject[];
  /** The classes that `each` gives rows for, which are no subjects but another's arguments. */
  readonly arguments: readonly ProjectSubject[];
  /** What is wrong with the comments, and with the files whose subjects do not say it. */
  readonly flaws: readonly (Flaw & { readonly name: string })[];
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

export function find(selection: Selection, options: ProjectOptions, audience: Audience): ProjectSubjects {
  const { each = {} } = options;
  const named = new Set(Object.keys(isObject(each) ? each : {}).map((name) => name.split('#').at(-1) as string));
  const isCommand = audience === 'command';
  const { candidates, ...reading } = readPrograms(selection, {
    tsconfig: options.tsconfig,
    trusted: options.trust ?? [],
    named,
    parsesAll: isCommand,
  });
  const { syntaxErrors } = reading;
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
    const { classes } = one;
    const excuses = excusesOf(classes, one);
    return {
      ...one,
      hashes: one.hashes.filter((hash) => !isLeftOut(hash) && !excusesOfHash(classes, hash).some(leavesOut)),
      name: nameOf(one),
      title: titleOf(one),
      place: placeOf(one.node),
      entry: entry ?? (excuses.some(leavesOut) ? false : undefined),
      excuses,
      givenSeed: (entry || undefined)?.seed ?? options.seed,
      settings: settingsFor(nameOf(one), entry, options),
    };
  });
  const isChecked = ({ isSubject, kind, entry }: ProjectSubject): boolean =>
    isSubject || (Boolean(entry) && (kind !== 'class' || (entry as SubjectOptions).by !== undefined));
  const subjects = all
    .filter((one) => isChecked(one) && !(isCommand && syntaxErrors.has(one.home.file)))
    .toSorted((a, b) => (a.title < b.title ? -1 : 1));
  const attached = [
    ...subjects.flatMap(({ excuses }) => excuses),
    ...relevant.flatMap(({ hashes, classes }) => hashes.flatMap((hash) => excusesOfHash(classes, hash))),
  ];
  const flaws = [
    ...[...syntaxErrors].flatMap(([file, flaw]) =>
      subjects.some(({ home, entry }) => home.file === file && entry !== false)
        ? []
        : { name: shortPath(file), ...flaw },
    ),
    ...flawsOfComments(
      reading.excuses.filter(({ file }) => !syntaxErrors.has(file.fileName)),
      attached,
    ),
  ];
  const { files } = reading;
  if (files.length === 0 && selection.scripts.length > 0)
    throw misuse(
      'These paths hold no TypeScript, and no tsconfig.json with allowJs includes their JavaScript. Name it by a glob, such as src/**/*.js.',
    );
  if (isCommand || subjects.length + flaws.length + reading.tooLarge.length > 0)
    return { ...reading, subjects, arguments: all.filter((one) => !isChecked(one)), flaws };
  throw misuse(
    `There is no equality or order in the ${files.length === 1 ? 'file' : `${files.length} files`} at these paths, which leaves nothing to check. ` +
      "Give the paths of the files that declare them, or name a function with each: { name: { as: 'equality' } }.",
  );
}

/** A class and its ancestors, as far as they have an equality. */
export function lineageOf(declared: DeclaredClass | undefined): DeclaredClass[] {
  return declared?.equality ? [declared, ...lineageOf(declared.base())] : [];
}
