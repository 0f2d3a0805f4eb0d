// Finds the paths of a checker that match nothing. A comparison cannot tell, as it skips what is identical and stops at the first difference.
import { isObject } from '../../errors/misuse.js';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { gettersIn } from '../../equality/hidden-state.js';
import { scalarOf } from '../../equality/own-equality.js';
import { privateNameOf } from '../../equality/private-key.js';
import { CORE_READER } from '../../equality/reader.js';
import type { WalkOptions } from '../../equality/rule.js';
import { gettersOf, prototypesOf, shapeOf } from '../../equality/shape.js';
import type { NamedPath } from './named-paths.js';
import { hidesField, partsOf, readField } from '../rules/parts.js';
import { ANY_STEPS, isNamed, stepNames } from '../rules/rules.js';
import { nearestSpelling, type Spelling } from './spelling.js';

export interface UnmatchedPath {
  readonly path: NamedPath;
  readonly nearest: Spelling | undefined;
}

/** The step at which a path got stuck, and the keys that were there instead. */
interface DeadEnd {
  index: number;
  keys: Set<string>;
}

/** What a selector can name beside fields: the members of the user's classes, and a built-in's `length` or `size`. */
function selectableNames(holder: object): string[] {
  const namesIn = (link: object): string[] => Object.getOwnPropertyNames(link);
  return [
    ...[holder, ...shapeOf(holder).classes].flatMap(namesIn),
    ...prototypesOf(holder)
      .flatMap(gettersIn)
      .filter((name) => name !== '__proto__'),
  ];
}

function deadEndOf(
  { steps, use }: NamedPath,
  roots: readonly unknown[],
  { reader = CORE_READER, isPattern }: WalkOptions,
): DeadEnd | undefined {
  const deadEnd: DeadEnd = { index: -1, keys: new Set() };
  const seen = steps.map(() => new Set<object>());
  const stack = roots.map((value): [unknown, number] => [value, 0]);
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [value, index] = next;
    const step = steps[index];
    if (step === undefined) return undefined;
    const holder = use === 'compare' && typeof value === 'string' ? (Object(value) as object) : value;
    if (!isObject(holder) || seen[index]?.has(holder) || isPattern?.(holder)) {
      if (step === ANY_STEPS && !isObject(holder)) stack.push([value, index + 1]);
      continue;
    }
    seen[index]?.add(holder);
    if (isNamed(step) && use === 'compare') {
      const found = readField(holder, step, reader);
      // The method is not called here, so the rest of the path is taken to match.
      if (typeof found?.value === 'function') return undefined;
      if (found) stack.push([found.value, index + 1]);
      if (found) continue;
    }
    const parts = use !== 'compare' && scalarOf(holder) ? [] : partsOf(holder, reader);
    if (!isNamed(step)) {
      for (const [, part] of parts) stack.push([part, step === ANY_STEPS ? index : index + 1]);
      if (step === ANY_STEPS) stack.push([holder, index + 1]);
      continue;
    }
    if (hidesField(holder, step, reader)) return undefined;
    if (index > deadEnd.index) Object.assign(deadEnd, { index, keys: new Set() });
    const keys = index === deadEnd.index ? deadEnd.keys : new Set<string>();
    for (const [key, part] of parts) {
      if (stepNames(step, key)) stack.push([part, index + 1]);
      const name = privateNameOf(key) ?? key;
      if (typeof name === 'string') keys.add(name);
    }
    for (const name of use === 'compare' ? selectableNames(holder) : gettersOf(holder)) keys.add(name);
  }
  return deadEnd;
}

/** Those of the `wanted` paths that lead to no part of either value. A key that another path names is not suggested. */
export function unmatchedPaths(
  wanted: readonly NamedPath[],
  all: readonly NamedPath[],
  values: readonly unknown[],
  options: WalkOptions,
): UnmatchedPath[] {
  return wanted.flatMap((path) => {
    // If a getter that the comparison did not need throws, nothing is known of this path.
    const deadEnd = unlessItThrows(() => deadEndOf(path, values, options));
    if (deadEnd === undefined) return [];
    const { index, keys } = deadEnd;
    const typed = path.steps[index];
    // The key exists, but holds nothing that the rest of the path could match.
    if (typeof typed !== 'string' || keys.has(typed.replace(/^#/, ''))) {
      const backing = typeof typed === 'string' && keys.has(`_${typed}`) ? `_${typed}` : undefined;
      return {
        path,
        nearest: backing === undefined ? undefined : { typed: typed as string, key: backing, isLikely: false },
      };
    }
    const isTaken = (key: string): boolean =>
      all.some(
        ({ steps }) =>
          steps.length === path.steps.length &&
          steps.every((step, at) => step === (at === index ? key : path.steps[at])),
      );
    return {
      path,
      nearest: nearestSpelling(
        typed,
        [...keys].filter((key) => !isTaken(key)),
      ),
    };
  });
}
