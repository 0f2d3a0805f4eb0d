// A list in another order differs in many fields, for one reason.
import { unlessItThrows } from '../errors/unless-it-throws.js';
import type { Difference } from '../equality/difference.js';
import { isRelation, type Rule } from '../equality/rule.js';
import { Comparison } from '../equality/walk/comparison.js';
import { siteOf, withSite, type Site } from '../equality/walk/findings.js';

/** A list is looked for around these many differences, and this far up. */
const MAX_ASKED = 20;
const MAX_LEVELS = 20;

/** The sites from a difference up to the root, unless that is too far. */
function sitesOf(difference: Difference): Site[] {
  const sites: Site[] = [];
  for (let site = siteOf(difference); site; site = site.parent) if (sites.push(site) > MAX_LEVELS) return [];
  return sites;
}

/** A move changes at least two elements, so a long list in which only one differs is not searched. */
function sitesWorthAsking(list: readonly Difference[]): Site[] {
  const parts = new Map<Site, Set<unknown>>();
  for (const difference of list.slice(0, MAX_ASKED))
    sitesOf(difference).forEach((site, level, sites) =>
      parts.set(site, (parts.get(site) ?? new Set()).add(sites[level - 1] ?? site)),
    );
  const isInOneElement = (site: Site, differing: Set<unknown>): boolean => differing.size === 1 && !differing.has(site);
  return [...parts].flatMap(([site, differing]) =>
    list.length <= MAX_ASKED && isInOneElement(site, differing) ? [] : site,
  );
}

/** The first index at which two lists part, if they have the same elements. */
function firstMovedIn({ actual, expected, rule, options }: Site): number | undefined {
  if (!Array.isArray(actual) || !Array.isArray(expected) || actual.length !== expected.length) return undefined;
  if (!isRelation(rule) || actual.length < 2) return undefined;
  const member = rule.at(undefined);
  const inAnyOrder: Rule = {
    compare: (a: unknown[], b: unknown[], walk) => walk.unordered({ actual: [...a], expected: [...b], rule: member }),
    hash: () => 0,
  };
  const comparison = new Comparison(options);
  if (!comparison.decide(actual, expected, inAnyOrder)) return undefined;
  const index = actual.findIndex((element, at) => !comparison.decide(element, expected[at], member));
  return index < 0 ? undefined : index;
}

function wholeList(sites: readonly Site[], index: number): Difference {
  const [site] = sites as [Site];
  const note = `They hold the same elements, in another order from index ${index} on. To accept any order, add the rule ignoringOrder().`;
  const path = sites.toReversed().flatMap(({ steps }) => steps);
  return withSite({ path, actual: site.actual, expected: site.expected, reason: 'value', note }, site);
}

/** Puts one difference in the place of all those within a list whose elements have only moved. */
export function withReorderedListsJoined(list: readonly Difference[]): readonly Difference[] {
  const moved = new Map(sitesWorthAsking(list).map((site) => [site, unlessItThrows(() => firstMovedIn(site))]));
  if ([...moved.values()].every((index) => index === undefined)) return list;

  const told = new Set<Site>();
  return list.flatMap((difference) => {
    const sites = sitesOf(difference);
    const level = sites.findLastIndex((site) => moved.get(site) !== undefined);
    const site = sites[level];
    if (site === undefined) return difference;
    if (told.has(site)) return [];
    told.add(site);
    return wholeList(sites.slice(level), moved.get(site) as number);
  });
}
