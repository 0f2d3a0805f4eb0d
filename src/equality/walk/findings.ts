import type { Difference, Path } from '../difference.js';
import type { Reader, Rule, WalkOptions } from '../rule.js';

/** A pair that an explanation went through in a test. A report reads the surroundings of a difference from it. */
export interface Site {
  readonly actual: unknown;
  readonly expected: unknown;
  readonly rule: Rule;
  readonly options: WalkOptions;
  readonly reader: Reader;
  /** The way here from the parent. */
  readonly steps: Path;
  readonly parent: Site | undefined;
  /** For a missing member: those that it was compared with, and by which rule. */
  readonly among?: { readonly candidates: readonly unknown[]; readonly rule: Rule };
}

const SITE = /* @__PURE__ */ Symbol();

export function withSite(difference: Difference, site: Site | undefined): Difference {
  return site ? Object.defineProperty(difference, SITE, { value: site }) : difference;
}

/** The pair that was being compared when the difference was found. */
export function siteOf(difference: Difference): Site | undefined {
  return (difference as { [SITE]?: Site })[SITE];
}

/** A path as a linked list, so that parts share the way to their parent. */
export interface Trail {
  readonly parent: Trail | undefined;
  readonly step: unknown;
  readonly length: number;
}

/** Longer paths are built when they are read, or a deep value that differs all the way would fill the memory. */
const EAGER_PATH_LENGTH = 64;

export function extend(trail: Trail | undefined, steps: Path): Trail | undefined {
  for (const step of steps) trail = { parent: trail, step, length: (trail?.length ?? 0) + 1 };
  return trail;
}

function pathOf(trail: Trail | undefined): Path {
  const path: unknown[] = [];
  for (; trail; trail = trail.parent) path.push(trail.step);
  return path.reverse();
}

export function differenceAt(trail: Trail | undefined, facts: Omit<Difference, 'path'>): Difference {
  if ((trail?.length ?? 0) <= EAGER_PATH_LENGTH) return { path: pathOf(trail), ...facts };
  return {
    get path(): Path {
      return pathOf(trail);
    },
    ...facts,
  };
}

/** A list of differences: that of the root, or the components of an Equatable. */
export interface Findings {
  readonly list: Difference[];
  /** The Equatable's own difference and where it belongs, until a component is found to differ. */
  waiting?: readonly [Difference, Findings] | undefined;
}

export function addFinding(difference: Difference, findings: Findings): void {
  for (let next: Findings['waiting'] = [difference, findings]; next;) {
    const [found, owner]: readonly [Difference, Findings] = next;
    owner.list.push(found);
    next = owner.waiting;
    owner.waiting = undefined;
  }
}
