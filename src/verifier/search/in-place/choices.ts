// Every made-up value comes of numbered choices, each under the path of its place. To replay or shrink is to hand in other numbers.
import { avalanche, mix } from '../../../hashing/mix.js';
import { hashString } from '../../../hashing/primitive-hash.js';

/** Gives a whole number below `count`. 0 is the plainest choice. */
export type Draw = (path: string, count: number) => number;

/** Where a value is made: in one of the compared values, whose paths start with a number, or in a captured variable. */
export interface Place {
  readonly path: string;
  /** The same for all compared values, and for all elements of a list. */
  readonly field: string;
  readonly name: string;
  readonly depth: number;
  readonly isCaptured: boolean;
  /** Whether a key or an argument leads to it, so that it may differ from one compared value to the next. */
  readonly isKeyed: boolean;
}

export function placeOfValue(index: number): Place {
  return { path: String(index), field: '*', name: '', depth: 0, isCaptured: false, isKeyed: false };
}

export function placeOfCapture(name: string): Place {
  return { path: name, field: name, name, depth: 0, isCaptured: true, isKeyed: false };
}

export function memberOf(place: Place, name: string): Place {
  const { path, field, depth, isCaptured, isKeyed } = place;
  return { path: `${path}.${name}`, field: `${field}.${name}`, name, depth: depth + 1, isCaptured, isKeyed };
}

export function entryOf(place: Place, key: string | number): Place {
  const { path, field, name, depth, isCaptured } = place;
  return { path: `${path}[${key}]`, field: `${field}[]`, name, depth: depth + 1, isCaptured, isKeyed: true };
}

/** The same path in the first compared value, for one in any other. */
export function inFirstValue(path: string): string | undefined {
  return /^[1-9]/.test(path) ? path.replace(/^\d+/, '0') : undefined;
}

/** In how many cases of a hundred a value takes a choice from the first. Near copies tie on one key, and so reach the next. */
const LIKENESSES = [0, 40, 0, 75];

export function seededDraw(
  seed: number,
  round: number,
  pinned?: ReadonlyMap<string, number>,
  likeness = LIKENESSES[round % LIKENESSES.length] as number,
): Draw {
  const draw: Draw = (path, count) => {
    const hash = avalanche(mix(mix(seed | 0, round), hashString(path))) >>> 0;
    const model = hash % 100 < likeness ? inFirstValue(path) : undefined;
    return pinned?.get(path) ?? (model === undefined ? (hash >>> 8) % count : draw(model, count));
  };
  return draw;
}

/** Of a longer list of options, the values take one after another, so that a few rounds try them all. */
export function coveringDraw(round: number, values: number): Draw {
  const others = seededDraw(0, round);
  return (path, count) => {
    const index = parseInt(path);
    return count > values && index >= 0 ? (round * values + index) % count : others(path, count);
  };
}

export function replaying(choices: ReadonlyMap<string, number>): Draw {
  return (path, count) => (choices.get(path) ?? 0) % count;
}

const MOST_ATTEMPTS = 400;

/** Lowers one choice after another, for as long as `replay` still finds something. */
export function shrunk<T extends { readonly choices: ReadonlyMap<string, number> }>(
  first: T,
  replay: (draw: Draw) => T | undefined,
): T {
  let best = replay(replaying(first.choices)) ?? first;
  let left = MOST_ATTEMPTS;
  for (let isLower = true; isLower && left > 0;) {
    isLower = false;
    for (const path of [...best.choices.keys()]) {
      for (let choice = 0; choice < Math.min(best.choices.get(path) ?? 0, 3) && left-- > 0; choice++) {
        const found = replay(replaying(new Map(best.choices).set(path, choice)));
        if (found) [best, isLower] = [found, true];
      }
    }
  }
  return best;
}
