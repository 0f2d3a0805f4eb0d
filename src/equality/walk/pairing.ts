import { isObject } from '../../errors/misuse.js';
import { isRevoked } from '../hidden-state.js';
import type { Pairing } from '../rule.js';
import type { Hasher } from './hasher.js';

/** Members of both sides that may pair with each other. */
export interface Group {
  actual: unknown[];
  expected: unknown[];
}

export type TriedPair = readonly [actual: unknown, expected: unknown];

/** Yields each pair that it wants tried and is sent the verdict, so that nested searches cost no stack. */
export type PairingSearch = Generator<TriedPair, Group, boolean>;

/** The hashes of both sides' members, in their order. */
export type Hashes = Readonly<Record<keyof Group, readonly number[]>>;

export function hashMembers({ actual, expected, rule }: Pairing, hasher: Hasher): Hashes {
  const { reader } = hasher;
  if (reader.announce)
    for (const member of [...actual, ...expected]) if (isObject(member) && !isRevoked(member)) reader.announce(member);
  const hashOf = (member: unknown): number => hasher.ofMember(member, rule);
  return { actual: actual.map(hashOf), expected: expected.map(hashOf) };
}

/** The usual case: for each expected member, the index of the only actual one that hashes like it. */
export function solePartners({ actual, expected }: Hashes): number[] | undefined {
  const indexes = new Map<number, number>();
  actual.forEach((hash, index) => indexes.set(hash, index));
  const partners = expected.map((hash) => {
    const index = indexes.get(hash) ?? -1;
    indexes.set(hash, -1);
    return index;
  });
  return partners.includes(-1) ? undefined : partners;
}

/** Splits the members by hash, so that most have a single candidate. */
export function groupByHash(pairing: Pairing, hasher: Hasher, hashes = hashMembers(pairing, hasher)): Group[] {
  const groups = new Map<number, Group>();
  for (const side of ['actual', 'expected'] as const) {
    hashes[side].forEach((hash, index) => {
      let group = groups.get(hash);
      if (group === undefined) groups.set(hash, (group = { actual: [], expected: [] }));
      group[side].push(pairing[side][index]);
    });
  }
  return hasher.isLoose ? [merge([...groups.values()])] : [...groups.values()];
}

/** One group, in which members that hash alike come first and face each other, and so pair at the first try. */
function merge(groups: Group[]): Group {
  const side = (name: keyof Group): unknown[] => {
    const facing = ({ actual, expected }: Group): number => Math.min(actual.length, expected.length);
    return [
      ...groups.flatMap((group) => group[name].slice(0, facing(group))),
      ...groups.flatMap((group) => group[name].slice(facing(group))),
    ];
  };
  return { actual: side('actual'), expected: side('expected') };
}

/** In order, numbers under a tolerance find their partner at the first try. */
function inSearchOrder(members: unknown[]): unknown[] {
  return members.every((member) => typeof member === 'number') ? [...members].sort((a, b) => a - b) : members;
}

/**
 * Finds a largest pairing, by augmenting paths: a member with no free partner takes one from a member that
 * has another choice. Adds what stays single to `singles`. The first `known` members of both sides are partners.
 */
function* pairGroup(
  group: Group,
  singles: Group,
  stopAtFirst: boolean,
  pairs?: TriedPair[],
  known = 0,
): Generator<TriedPair, void, boolean> {
  const actual = known > 0 ? group.actual : inSearchOrder(group.actual);
  const expected = known > 0 ? group.expected : inSearchOrder(group.expected);
  // The indexes of `expected`: first the `taken` ones, then the free ones.
  const slots = expected.map((_, index) => index);
  let taken = known;
  const partnerOfActual = slots.slice(0, known);
  const partnerOfExpected = slots.slice(0, known);
  // Kept after a failed search, as what led nowhere still leads nowhere.
  const reachedFrom = new Map<number, number>();
  let stopped = false;

  /** Gives the seeker its target, and the partner that it releases to the member that asked for it. */
  const handOn = (seeker: number | undefined, target: number | undefined): void => {
    while (target !== undefined && seeker !== undefined) {
      const released: number | undefined = partnerOfActual[seeker];
      partnerOfActual[seeker] = target;
      partnerOfExpected[target] = seeker;
      target = released;
      seeker = reachedFrom.get(released ?? -1);
    }
  };

  for (let start = known; start < actual.length; start++) {
    let paired = false;
    for (const queue = [start]; !paired && !stopped && taken < slots.length && queue.length > 0;) {
      const seeker = queue.shift() as number;
      const member = actual[seeker];
      let slot = taken;
      while (slot < slots.length && !(yield [member, expected[slots[slot] as number]])) slot++;
      paired = slot < slots.length;
      if (paired) {
        const free = slots[slot] as number;
        slots[slot] = slots[taken] as number;
        slots[taken++] = free;
        handOn(seeker, free);
        if (reachedFrom.size > 0) reachedFrom.clear();
      } else {
        for (const target of slots.slice(0, taken)) {
          if (reachedFrom.has(target) || !(yield [member, expected[target]])) continue;
          reachedFrom.set(target, seeker);
          queue.push(partnerOfExpected[target] as number);
        }
      }
    }
    if (!paired) singles.actual.push(actual[start]);
    stopped ||= stopAtFirst && !paired;
  }
  for (const index of slots.slice(taken).sort((a, b) => a - b)) singles.expected.push(expected[index]);
  if (pairs) partnerOfActual.forEach((partner, index) => pairs.push([actual[index], expected[partner]]));
}

/** Pairs the members of every group, and returns those that stay single. `pairs` receives the others. */
export function* pairGroups(
  groups: Group[],
  hashesAreSure: boolean,
  stopAtFirst: boolean,
  pairs?: TriedPair[],
): PairingSearch {
  const singles: Group = { actual: [], expected: [] };
  if (hashesAreSure) {
    for (const group of groups) {
      yield* pairGroup(group, singles, stopAtFirst, pairs);
      if (stopAtFirst && singles.actual.length > 0) break;
    }
    return singles;
  }

  // A user's hash may disagree with its equals, and must not change the verdict: the search goes on across groups.
  const found: TriedPair[] = [];
  for (const group of groups) yield* pairGroup(group, singles, false, found);
  const all: Group = {
    actual: [...found.map((pair) => pair[0]), ...singles.actual],
    expected: [...found.map((pair) => pair[1]), ...singles.expected],
  };
  const rest: Group = { actual: [], expected: [] };
  yield* pairGroup(all, rest, true, pairs, found.length);
  return rest;
}
