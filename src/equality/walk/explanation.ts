import { isObject, requireBoolean } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import type { Difference, DifferenceReason, Path } from '../difference.js';
import {
  isIgnored,
  type Gap,
  type Method,
  type Pairing,
  type PartRules,
  type Reader,
  type Relation,
  type Rule,
  type Walk,
  type WalkOptions,
} from '../rule.js';
import { withoutEchoes } from './back-references.js';
import { Comparison, METHOD_RESULT } from './comparison.js';
import { addFinding, differenceAt, extend, type Findings, type Site, type Trail, withSite } from './findings.js';
import { findGaps } from './gaps.js';
import { PairTable } from './pair-table.js';
import { groupByHash, pairGroups, type Group, type TriedPair } from './pairing.js';
import { RECURSION_LIMIT, callUser } from './user-call.js';

interface Position {
  readonly trail: Trail | undefined;
  readonly findings: Findings;
  readonly label: string | undefined;
  /** Unlike the trail, it does not start again inside an Equatable. */
  readonly depth: number;
  readonly site?: Site | undefined;
}

type Task = () => void;

// Elements that are linked to each other all differ, and each verdict walks them all. They go by position.
const COSTLY_MISS = 1000;
const MAX_COSTLY_MISSES = 32;

/** The walk that lists every difference, in the order of the values. It leaves verdicts to a `Comparison`. */
class Explainer implements Walk {
  readonly exhaustive = true;
  work = 0;
  readonly options: WalkOptions | undefined;
  readonly reader: Reader;
  readonly #comparison: Comparison;
  readonly #entered = new PairTable();
  readonly #explained = new Map<unknown, unknown>();
  #place: Position = { trail: undefined, findings: { list: [] }, label: undefined, depth: 0 };
  /** What the pair at hand has led to. */
  #next: Task[] = [];
  #hasParts = false;

  constructor(options?: WalkOptions) {
    this.#comparison = new Comparison(options);
    this.options = options;
    this.reader = this.#comparison.reader;
  }

  run(actual: unknown, expected: unknown, rule: Rule): Difference[] {
    const { list } = this.#place.findings;
    this.select(actual, expected, rule, []);
    const tasks: Task[] = [];
    for (let task = this.#next.pop(); task; task = tasks.pop()) {
      task();
      while (this.#next.length > 0) tasks.push(this.#next.pop() as Task);
    }
    return list;
  }

  part(actual: unknown, expected: unknown, rule: Rule, step: unknown): boolean {
    return this.select(actual, expected, rule, [step]);
  }

  select(actual: unknown, expected: unknown, rule: Rule, steps: Path, label?: string): boolean {
    const from = this.#place;
    const place: Position = {
      trail: extend(from.trail, steps),
      findings: from.findings,
      label: rule.label ?? label ?? from.label,
      depth: from.depth + 1,
      site: this.options && {
        actual,
        expected,
        rule,
        options: this.options,
        reader: this.reader,
        steps,
        parent: from.site,
      },
    };
    this.#hasParts = true;
    if (!isIgnored(rule) && !this.options?.overlooks?.(actual, expected, steps.at(-1)))
      this.#next.push(() => this.#visit(actual, expected, rule, place));
    return true;
  }

  #visit(actual: unknown, expected: unknown, rule: Rule, place: Position): void {
    this.#place = place;
    if (isObject(expected) && this.options?.isPattern?.(expected))
      rule = this.options.patternRule?.(expected, rule) ?? rule;
    if (this.#entered.stateOf(actual, expected, rule) === 'unknown') {
      this.#hasParts = false;
      if (isObject(actual)) this.#explained.set(actual, expected);
      try {
        rule.compare(actual, expected, this);
      } catch {
        // The verdict never got here, perhaps because an earlier rule guards this one. Keep what was found.
        if (this.#next.length === 0) this.differ(actual, expected, 'rule', 'Comparing these threw an error.');
      }
      // Shared objects are entered once, at their first path, or cycles and diamonds would never end.
      if (this.#hasParts && isObject(actual)) this.#entered.set(actual, expected, rule, 'assumed');
    }
  }

  sequence(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, rules: PartRules): boolean {
    let costlyMisses = 0;
    const isCommon = (a: number, b: number): boolean => {
      if (Object.is(actual[a], expected[b])) return true;
      if (costlyMisses >= MAX_COSTLY_MISSES) return false;
      const before = this.#comparison.work;
      const equal = this.decide(actual[a], expected[b], rules.at(a));
      if (!equal && this.#comparison.work - before > COSTLY_MISS) costlyMisses++;
      return equal;
    };
    // Each verdict walks all that lies below, which is too much to do at every level of a deep value.
    const gaps: Gap[] =
      this.#place.depth < RECURSION_LIMIT
        ? findGaps(actual.length, expected.length, isCommon, this.options?.align)
        : [[0, actual.length, 0, expected.length]];

    for (const [actualStart, actualEnd, expectedStart, expectedEnd] of gaps) {
      for (let a = actualStart, b = expectedStart; a < actualEnd || b < expectedEnd; a++, b++) {
        if (b >= expectedEnd) this.unexpected(actual[a], a);
        else if (a >= actualEnd) this.missing(expected[b], b);
        else if (!Object.is(actual[a], expected[b])) this.part(actual[a], expected[b], rules.at(a), a);
      }
    }
    return true;
  }

  unordered(pairing: Pairing): boolean {
    const singles = this.#pair(pairing);
    if (pairing.entries === undefined) {
      const { actual, expected } =
        unlessItThrows(() => withoutEchoes(singles, pairing.rule, this.#explained, this.options)) ?? singles;
      for (const member of expected) this.lacks(member, actual, pairing.rule);
      for (const member of actual) this.#report(member, undefined, 'unexpected', []);
      return true;
    }
    const pairs: TriedPair[] = [];
    const rest = this.#pair({ ...singles, rule: pairing.entries.byKey }, pairs);
    for (const [[key, a], [, b]] of pairs as (readonly [TriedPair, TriedPair])[])
      this.part(a, b, pairing.entries.values, key);
    for (const [key, value] of rest.expected as TriedPair[]) this.missing(value, key);
    for (const [key, value] of rest.actual as TriedPair[]) this.unexpected(value, key);
    return true;
  }

  /** Tries a pair that the verdict may never have tried, and that a rule may not be made for. */
  decide(actual: unknown, expected: unknown, rule: Rule): boolean {
    try {
      return this.#comparison.decide(actual, expected, rule);
    } catch {
      return false;
    }
  }

  #pair(pairing: Pairing, pairs?: TriedPair[]): Group {
    const { hasher } = this.#comparison;
    const search = pairGroups(groupByHash(pairing, hasher), hasher.isSure, false, pairs);
    let next = search.next();
    while (!next.done) next = search.next(this.decide(...next.value, pairing.rule));
    return next.value;
  }

  later(compare: () => boolean): boolean {
    return compare();
  }

  whole(actual: object, expected: object, rule: Rule): boolean {
    this.#enterComponents(actual, expected);
    return rule.compare(actual, expected, this);
  }

  ask(actual: object, expected: object, method: Method, relation: Relation, takesRecur: boolean): boolean {
    const rule = relation.at(undefined);
    const decide = this.#comparison.decideBy(rule);
    const unequal: TriedPair[] = [];
    const recur = (a: unknown, b: unknown): boolean => {
      const equal = decide(a, b);
      if (!equal) unequal.push([a, b]);
      return equal;
    };
    if (requireBoolean(METHOD_RESULT, callUser(method, actual, expected, takesRecur ? recur : undefined))) return true;
    if (unequal.length === 0) return this.differ(actual, expected, 'protocol');

    const components = this.#enterComponents(actual, expected);
    addFinding(...(components.waiting as readonly [Difference, Findings]));
    components.waiting = undefined;
    for (const [a, b] of unequal) this.select(a, b, rule, []);
    return true;
  }

  #enterComponents(actual: object, expected: object): Findings {
    const { trail, findings, label, depth, site } = this.#place;
    const list: Difference[] = [];
    const whole = differenceAt(trail, {
      actual,
      expected,
      reason: 'protocol',
      ...(label && { rule: label }),
      components: list,
    });
    this.#place = {
      trail: undefined,
      findings: { list, waiting: [withSite(whole, site), findings] },
      label: undefined,
      depth,
    };
    return this.#place.findings;
  }

  differ(actual: unknown, expected: unknown, reason: DifferenceReason, note?: string, label?: string): boolean {
    return this.#report(actual, expected, reason, [], note, label);
  }

  missing(expected: unknown, step: unknown): boolean {
    return this.#comparison.missing(expected, step) || this.#report(undefined, expected, 'missing', [step]);
  }

  lacks(expected: unknown, candidates: readonly unknown[], rule: Rule, label?: string): boolean {
    const place = this.#place;
    this.#place = { ...place, site: place.site && { ...place.site, among: { candidates, rule } } };
    this.#report(undefined, expected, 'missing', [], undefined, label);
    this.#place = place;
    return true;
  }

  unexpected(actual: unknown, step: unknown): boolean {
    return this.#comparison.unexpected(actual, step) || this.#report(actual, undefined, 'unexpected', [step]);
  }

  hidden(actual: object, expected: object, note: string): boolean {
    return this.differ(actual, expected, 'hidden-state', note);
  }

  #report(
    actual: unknown,
    expected: unknown,
    reason: DifferenceReason,
    steps: Path,
    note?: string,
    rule = this.#place.label,
  ): true {
    const { trail, findings, site } = this.#place;
    const difference = differenceAt(extend(trail, steps), {
      actual,
      expected,
      reason,
      ...(rule && { rule }),
      ...(note && { note }),
    });
    this.#next.push(() => addFinding(withSite(difference, site), findings));
    return true;
  }
}

/** The differences of two values that are known to be unequal. */
export function explainUnequal(actual: unknown, expected: unknown, rule: Rule, options?: WalkOptions): Difference[] {
  const found = new Explainer(options).run(actual, expected, rule);
  // A getter or a method may answer differently the second time. The verdict stands.
  return found.length > 0 ? found : [{ path: [], actual, expected, reason: 'value' }];
}

export function explain(actual: unknown, expected: unknown, rule: Rule, options?: WalkOptions): Difference[] {
  return new Comparison(options).run(actual, expected, rule) ? [] : explainUnequal(actual, expected, rule, options);
}

/** For two values that are known to be unequal: whether that is only because something in them cannot be seen. */
export function restsOnHiddenState(actual: unknown, expected: unknown, rule: Rule, options?: WalkOptions): boolean {
  return new Comparison({ ...options, overlookHidden: true }).run(actual, expected, rule);
}
