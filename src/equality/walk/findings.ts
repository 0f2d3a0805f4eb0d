import type { Difference, Path } from '../difference.js';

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
