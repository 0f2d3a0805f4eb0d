import { equals } from '../../../equality/relations.js';
import { haveSameType } from '../../../equality/shape.js';
import { memberAt, membersOf } from '../recipes/declared/admits.js';
import type { Member } from '../../subject/declared.js';
import {
  ABSENT,
  Call,
  classIdOf,
  isStepKey,
  nodesOf,
  partAt,
  type RecipeNode,
  type Recipe,
} from '../recipes/recipe.js';
import type { Way } from '../recipes/seeds.js';

/** A part of a recipe that can be varied. */
export interface Place extends RecipeNode {
  readonly declared: Member | undefined;
  /** Whether it is an argument or a key, and so could be left out. */
  readonly isMember: boolean;
  /** What the other first recipes hold here, or failing that, in other elements of the same list. */
  peers(): Recipe[];
}

const ROWS_AS_PEERS = 4;

/** The same for all elements of a list. */
function kindOfPlace({ path }: RecipeNode): string {
  return JSON.stringify(path.map((key, index) => (index > 0 && typeof key === 'number' ? 0 : key)));
}

/** The places of the recipes that come of one way. */
export class Places {
  readonly #recipes: readonly Call[];
  readonly #parts = new Map<string, Recipe[]>();

  constructor({ recipes }: Way) {
    this.#recipes = recipes.slice(0, ROWS_AS_PEERS);
    for (const node of this.#recipes.flatMap(nodesOf)) {
      const kind = kindOfPlace(node);
      if (!this.#parts.get(kind)?.push(node.part)) this.#parts.set(kind, [node.part]);
    }
  }

  /** All that the first recipes hold. */
  get parts(): Recipe[] {
    return [...this.#parts.values()].flat();
  }

  /** The shallow ones come first. A declared argument that the recipe leaves out is a place too. */
  of(recipe: Call): Place[] {
    const { maker, args } = recipe;
    const nodes = nodesOf(recipe);
    if (maker.signature && memberAt(maker.signature, args.length))
      nodes.push({ path: [args.length], part: ABSENT, parent: nodes[0] });

    const members = membersOf(nodes);
    return nodes.flatMap((node): Place[] => {
      const { path, parent } = node;
      const key = path.at(-1);
      // The entries of a Map and the steps have parts, but are no values.
      if (parent === undefined || classIdOf(parent.part) === 'Map' || isStepKey(key)) return [];
      const isMember = typeof key === 'string' || parent.part instanceof Call;
      return [{ ...node, declared: members.get(node), isMember, peers: () => this.#peersOf(node) }];
    });
  }

  #peersOf(node: RecipeNode): Recipe[] {
    const exact = this.#recipes.map((recipe) => partAt(recipe, node.path));
    const alike = (this.#parts.get(kindOfPlace(node)) ?? []).filter((part) => haveSameType(part, node.part));
    const peers: Recipe[] = [];
    for (const part of [...exact, ...alike]) {
      if (part === ABSENT || [node.part, ...peers].some((known) => equals(known, part))) continue;
      if (peers.push(part) === 2) break;
    }
    return peers;
  }
}
