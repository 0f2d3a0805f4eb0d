// A subject's way through this folder: its contracts, the search from its first recipes, the laws, the policy.
import { quoteText } from '../../errors/escape-text.js';
import { misuse, sortOf } from '../../errors/misuse.js';
import { describeHang, judge, reportOfHang, type Report } from '../judge/judge.js';
import { describeUntried, pairsBySlot, untriedSlots } from '../judge/laws/distinct.js';
import type { Settings } from '../subject/options.js';
import { Policy } from '../judge/policy.js';
import { build } from '../search/recipes/build.js';
import { codeOf } from '../search/recipes/print.js';
import { requireAccepted } from '../search/recipes/rows.js';
import type { Seeds, Way } from '../search/recipes/seeds.js';
import { allParts, stateOf } from '../search/recipes/state.js';
import { Evidence } from '../search/by-recipes/evidence.js';
import { explore, exploreState } from '../search/by-recipes/explore.js';
import { argumentPatterns, namesState } from '../search/by-recipes/ignored.js';
import type { SamplePlan } from '../search/by-recipes/sample.js';
import { Search, type SearchOptions } from '../search/by-recipes/search.js';
import { simpler } from '../search/by-recipes/shrink.js';
import { isComparator, type Contract, type Subject } from '../subject/contract.js';
import { outsideSearch, valueOf, watch } from '../subject/watchdog.js';

/** Runs the user's code outside a search. A call that does not return is then no finding, but an error. */
export function watched<T>(action: () => T, onHang?: (reason: string) => void): T {
  let result: T | undefined;
  const hang = watch<Partial<SamplePlan>>(() => void (result = outsideSearch(action)));
  if (hang === undefined) return result as T;
  onHang?.(describeHang(hang));
  throw misuse(`${describeHang(hang)} Give rows that the constructor accepts.`);
}

function contractsOf(subject: Subject, { origin, ways }: Seeds): [Contract[], example: unknown] {
  const [first] = ways as [Way];
  if (origin === 'rows' || origin === 'generated') requireAccepted(first);
  const recipes = origin === 'groups' ? ways.flatMap((way) => way.recipes) : first.recipes;
  const examples = recipes.map((recipe) => valueOf(build(recipe)));
  const all = examples.map((example) => subject.contractsOf(example));
  const bare = all.findIndex(({ length }) => length === 0);
  if (bare < 0) return [all[0] as Contract[], examples[0]];
  throw misuse(
    `${codeOf(recipes[bare])} gives ${sortOf(examples[bare])} with no equality method. ` +
      "Implement Equatable or equals(), or give the option by: a method's name, a function or an equivalence. For an order alone, give compare.",
  );
}

function requireVaryingRows({ grounds: [ground] }: Search): void {
  const slot = ground?.slots.constant();
  if (slot === undefined) return;
  throw misuse(
    `${slot.name} never differs between the rows, so nothing would show that it counts. ` +
      'Give two rows that differ in it, or list it in ignored.',
  );
}

/** An entry must name an argument, or a part of the state that some value has had. */
function requireKnownIgnored({ seeds, options, evidence }: Search): void {
  const patterns = seeds.ways.map((way, index) => argumentPatterns(options.ignored, way, index === 0));
  const paths = (): (readonly unknown[])[] => [
    ...evidence.changes.flatMap(({ parts }) => parts),
    ...evidence.firsts.flatMap(({ value }) => [...allParts(stateOf(value))].map(([path]) => path)),
  ];
  for (const [index, entry] of options.ignored.entries()) {
    if (patterns.some((own) => own[index]) || paths().some((path) => namesState(entry, path))) continue;
    const shown = typeof entry === 'string' ? quoteText(entry) : typeof entry === 'number' ? entry : sortOf(entry);
    const known =
      evidence.slots
        .map(({ name }) => name)
        .slice(0, 30)
        .join(', ') || 'no arguments';
    throw misuse(
      `Unknown ignored key ${shown}. Give an argument's index or name, a field's name, or a path such as "address.zip"; the rows have ${known}.`,
    );
  }
}

function requireSomethingTried(evidence: Evidence, reports: readonly Report[]): void {
  const slots = pairsBySlot(evidence);
  const untried = untriedSlots(slots);
  const isOnlyUntried = reports.filter(({ law }) => law === 'distinct').every(({ kind }) => kind === 'untried');
  if (untried.length > 0 && untried.length === slots.length && isOnlyUntried)
    throw misuse(describeUntried(untried, 'which leaves nothing to check'));
}

const OF_OVERLOOKED_STATE: readonly Report['kind'][] = ['broken', 'overlooked'];

/** An equality that compares a part by reference says no to every fresh value, and so hides what it overlooks. */
function searchSharingParts(
  { evidence, seeds, contract }: Search,
  example: unknown,
  options: SearchOptions,
): Search | undefined {
  const isByReference = evidence
    .pairsThatAre('copy')
    .some(({ a, isEqual, blame }) => isEqual === false && blame && evidence.firsts.includes(a));
  if (!isByReference || isComparator(contract) || seeds.origin === 'generated') return undefined;
  const search = new Search(
    new Evidence({ ...contract, scope: contract.scope ?? 'references' }, seeds.origin),
    seeds,
    example,
    { ...options, shared: new Map() },
  );
  exploreState(search);
  return search;
}

/** Holds each contract of a subject to the laws. After a call has had to be ended, the subject is asked nothing more. */
export function verify(subject: Subject, seeds: Seeds, settings: Settings): Report[] {
  const { origin, ways } = seeds;
  const policy = new Policy(settings.entry ?? (origin === 'declared' ? 'types' : 'rows'), settings.thorough);
  const [contracts, example] = watched(() => contractsOf(subject, seeds));
  const options = {
    ...settings,
    tries: policy.tries.bind(policy),
    reports: (kind: Report['kind']) => settings.laws.includes('distinct') && policy.severityOf(kind) !== 'drop',
  };
  const reports: Report[] = [];
  for (const contract of contracts) {
    const isOpen = (law: Report['law']): boolean =>
      !reports.some((report) => report.law === law && report.severity === 'fail');
    // Unless groups say which values must tie, `ordering` says all about the copies under a comparator.
    const isNeedless = (law: Report['law']): boolean =>
      law === 'equal-copies' && isComparator(contract) && origin !== 'groups';
    const laws = settings.laws.filter(
      (law) => contract.laws?.includes(law) !== false && isOpen(law) && !isNeedless(law),
    );
    const needsEachArgument = origin === 'rows' && !isComparator(contract);
    let evidence = new Evidence(contract, origin);
    let found: Report[] = [];
    const run = (): void => {
      evidence = new Evidence(contract, origin);
      const search = new Search(evidence, seeds, example, options);
      if (needsEachArgument) requireVaryingRows(search);
      explore(search);
      const second = laws.includes('distinct') ? searchSharingParts(search, example, options) : undefined;
      if (contract === contracts[0] && !settings.isOneOfMany) requireKnownIgnored(second ?? search);
      found = judge(evidence, laws, policy, { ...seeds, simpler: (witnesses) => simpler(search, witnesses) });
      if (second)
        found.push(
          ...judge(second.evidence, ['distinct'], policy, seeds).filter(({ kind }) =>
            OF_OVERLOOKED_STATE.includes(kind),
          ),
        );
    };
    const hang = watch<SamplePlan>(run, ways.flatMap(({ recipes }) => recipes).length ** 2 / 500);
    reports.push(...(hang ? judge(evidence, laws, policy) : found));
    if (hang)
      return [
        ...reports,
        reportOfHang(
          hang,
          policy,
          reports.some(({ severity }) => severity === 'fail'),
        ),
      ];
    if (needsEachArgument && laws.includes('distinct') && !settings.skipped.includes('distinct'))
      requireSomethingTried(evidence, found);
  }
  return reports;
}
