// Which classes of a module or a project should meet each other.
import type { DeclaredClass } from '../../../subject/declared.js';

const MOST_KIN = 6;

/**
 * Gives the classes that a class should meet: its ancestors, then those whose parameters look like its own, then the
 * next few. Its subclasses meet it in their turn. All pairs would take quadratic time. `lineageOf` lists a class and
 * its ancestors, as far as they have an equality.
 */
export function kinship<T extends { readonly declared: DeclaredClass | undefined }>(
  classes: readonly T[],
  lineageOf: (one: T) => readonly unknown[],
): (one: T) => T[] {
  const lineages = new Map(classes.map((one) => [one, lineageOf(one)]));
  const byOwn = new Map(classes.map((one) => [lineages.get(one)?.[0], one]));
  const shapeOf = ({ declared }: T): string => String(declared?.makers()[0]?.parameters.map(({ type }) => type.kind));
  const families = new Map<unknown, T[]>();
  for (const [one, lineage] of lineages)
    if (!families.get(lineage.at(-1))?.push(one)) families.set(lineage.at(-1), [one]);

  return (one) => {
    const lineage = lineages.get(one) ?? lineageOf(one);
    const family = (lineage.length > 0 && families.get(lineage.at(-1))) || [];
    if (family.length < 2) return [];
    const start = family.indexOf(one) + 1;
    const next = [...family.slice(start), ...family.slice(0, start)];
    const shape = shapeOf(one);
    const alike: T[] = [];
    for (const other of next) if (shapeOf(other) === shape && alike.push(other) === MOST_KIN) break;
    const all = new Set([...lineage.flatMap((link) => byOwn.get(link) ?? []), ...alike, ...next.slice(0, MOST_KIN)]);
    return [...all].filter((other) => !lineages.get(other)?.includes(lineage[0])).slice(0, 2 * MOST_KIN);
  };
}
