// From evidence to reports: each law's gravest and smallest finding, shrunk, with the severity that the policy gives it.
import { LAWS } from './laws/all-laws.js';
import type { Finding } from './laws/law.js';
import type { FindingKind } from '../subject/finding-kind.js';
import type { Policy, Severity } from './policy.js';
import { build } from '../search/recipes/build.js';
import { codeOf } from '../search/recipes/print.js';
import type { Call } from '../search/recipes/recipe.js';
import type { Seeds } from '../search/recipes/seeds.js';
import { Evidence } from '../search/by-recipes/evidence.js';
import { isInvented, type SamplePlan, type Sample } from '../search/by-recipes/sample.js';
import { MOST_STEPS } from '../subject/meter.js';
import { PATIENCE_SECONDS, valueOf, type Hang, type Role } from '../subject/watchdog.js';
import type { LawName, Violation, Witness } from '../subject/verdict.js';

/** A violation or a warning, with what a project needs to group and excuse it. */
export interface Report extends Violation {
  readonly severity: Severity;
  readonly kind: FindingKind;
  readonly ignorable?: readonly string[] | undefined;
  /** The method that was checked as the equality, if it is one. */
  readonly equalityKey?: string | undefined;
}

/** Gives simpler samples to try in place of some witnesses. */
type Simpler = (witnesses: readonly Sample[]) => Iterable<readonly Sample[]>;

interface Shrinker extends Pick<Seeds, 'trim'> {
  readonly simpler?: Simpler;
}

/** The laws that a made-up value may break just because it is no valid argument. */
const DOMAIN_LAWS: readonly LawName[] = ['symmetric', 'consistent', 'integer-hash', 'ordering'];
const IF_INVALID = ' If such an argument is invalid, have the constructor reject it.';

/** How many findings of one standing compete for the report, and how many are looked at in all. */
const CANDIDATES = 40;
const MOST_FINDINGS = 5000;
const MOST_SHRINKS = 40;

/** The fewest changes to the first recipes, and then the shortest code. Witnesses of one row show what tells them apart. */
function sizeOf({ witnesses }: Finding): number {
  const sizes = witnesses.map(
    (sample) => sample.edits.length * 1e6 + (isInvented(sample) ? 1e4 : 0) + codeOf(sample.recipe).length,
  );
  return sizes.reduce((sum, size) => sum + size, new Set(witnesses.map(({ seed }) => seed)).size * 2e6);
}

/** Sure failures come first, then those that only `thorough` reports, then warnings. One of each kind is kept. */
function gravestFindings(law: LawName, evidence: Evidence, policy: Policy): Finding[] {
  const applies = ({ marks, sharedLaws }: Sample): boolean =>
    sharedLaws?.includes(law) !== false && (marks.length === 0 || policy.holds(marks, law));
  const candidates = new Map<string, Finding[]>();
  let left = MOST_FINDINGS;
  for (const finding of LAWS[law].findings(evidence, applies)) {
    const severity = policy.severityOf(finding.kind ?? 'broken');
    const key = `${severity === 'warn' ? 2 : Number(policy.needsThorough(finding, law))} ${finding.kind ?? 'broken'}`;
    const known = candidates.get(key) ?? [];
    if (severity !== 'drop' && known.length < CANDIDATES) candidates.set(key, [...known, finding]);
    if (left-- === 0 || candidates.get('0 broken')?.length === CANDIDATES) break;
  }
  const smallest = (findings: Finding[]): Finding =>
    findings.map((finding) => [sizeOf(finding), finding] as const).sort(([a], [b]) => a - b)[0]?.[1] as Finding;
  const rankOf = (key: string): number =>
    10 * Number(key[0]) + (key.endsWith('broken') ? 0 : key.includes('overlooked') ? 1 : 2);
  return [...candidates].sort(([a], [b]) => rankOf(a) - rankOf(b)).map(([, findings]) => smallest(findings));
}

/** Takes simpler witnesses for as long as they break the same law in the same way. */
function shrunk(law: LawName, first: Finding, all: Evidence, policy: Policy, simpler: Simpler): [Finding, Evidence] {
  const step = ({ witnesses }: Finding): [Finding, Evidence] | undefined => {
    for (const samples of simpler(witnesses)) {
      const evidence = new Evidence(all.contract, all.origin);
      evidence.examine(samples);
      const [finding] = gravestFindings(law, evidence, policy);
      if (finding && finding.kind === first.kind) return [finding, evidence];
    }
    return undefined;
  };
  let smallest: [Finding, Evidence] = [first, all];
  for (let left = LAWS[law].shrinks ? MOST_SHRINKS : 0, next; left > 0 && (next = step(smallest[0])); left--)
    smallest = next;
  return smallest;
}

function witnessOf({ value, recipe }: Pick<SamplePlan, 'recipe'> & { value?: unknown }, index: number): Witness {
  return { name: 'abc'.charAt(index), value, source: codeOf(recipe) };
}

function trimmed({ recipe: whole }: Sample, recipe: Call): Partial<Witness> {
  return recipe.args[0] === whole.args[0] ? {} : { value: valueOf(build(recipe)), source: codeOf(recipe) };
}

export function judge(all: Evidence, laws: readonly LawName[], policy: Policy, shrinker: Shrinker = {}): Report[] {
  const { simpler = () => [], trim = (recipes) => recipes } = shrinker;
  return laws.flatMap((law) =>
    gravestFindings(law, all, policy).map((first): Report => {
      const [finding, evidence] = shrunk(law, first, all, policy, simpler);
      const { kind = 'broken', ignorable } = finding;
      const recipes = trim(
        finding.witnesses.map(({ recipe }) => recipe),
        law === 'distinct' || law === 'ignored',
      );
      const witnesses = finding.witnesses.map((sample, index) => ({
        ...witnessOf(sample, index),
        ...trimmed(sample, recipes[index] as Call),
        ...(LAWS[law].showsHashes && { hash: evidence.soundHash(sample) }),
      }));
      const isMade = (sample: Sample): boolean =>
        isInvented(sample) && sample.recipe.maker.kind !== 'value' && sample.recipe.steps.length === 0;
      const message =
        finding.message() +
        (DOMAIN_LAWS.includes(law) && finding.witnesses.some(isMade) ? IF_INVALID : '') +
        (policy.needsThorough(first, law) ? ' Only thorough reports this.' : '');
      return {
        law,
        message,
        witnesses,
        kind,
        ignorable,
        equalityKey: all.contract.equals.key,
        severity: policy.severityOf(kind),
      };
    }),
  );
}

const LAW_OF_ROLE: Readonly<Record<Role, readonly [LawName, string]>> = {
  maker: ['consistent', 'Building'],
  equals: ['consistent', 'Comparing'],
  hash: ['integer-hash', 'Hashing'],
  order: ['ordering', 'Ordering'],
};

export function describeHang({ role, about, isCounted }: Hang<Partial<SamplePlan>>): string {
  const sources = about.flatMap(({ recipe }) => (recipe ? codeOf(recipe) : []));
  const limit = isCounted ? `${MOST_STEPS.toLocaleString('en')} steps` : `${PATIENCE_SECONDS} seconds`;
  return `${LAW_OF_ROLE[role][1]} ${sources.join(' and ') || 'a value'} did not return, and was ended after ${limit}.`;
}

export const isHang = ({ kind }: Report): boolean => kind.startsWith('hang');

/** `isBroken` says that the subject fails anyway, and that fault comes first. */
export function reportOfHang(hang: Hang<SamplePlan>, policy: Policy, isBroken: boolean): Report {
  const { role, about } = hang;
  const [law] = LAW_OF_ROLE[role];
  const isMadeUp = about.some(({ edits = [] }) => edits.length > 0);
  // A constructor that never returns makes no value that could break a law.
  const isDoubtful = role === 'maker' || about.some(({ marks = [] }) => !policy.holds(marks, 'consistent', false));
  const kind = !isMadeUp ? 'hang' : isDoubtful ? 'hang-on-doubtful-value' : 'hang-on-made-up-value';
  const cure = about.some(isInvented) ? IF_INVALID : ' Look for a loop that does not end.';
  const message = `${describeHang(hang)} Nothing more was asked, so other faults may have been missed.${cure}`;
  return {
    law,
    message,
    witnesses: about.map(witnessOf),
    kind,
    severity: isMadeUp && isBroken ? 'warn' : policy.severityOf(kind),
  };
}
