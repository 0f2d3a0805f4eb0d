import { haveSameType } from '../../equality/shape.js';
import { equals } from '../../equality/relations.js';
import { memberAt, membersOf, type Member } from '../inputs/declared/declared-type.js';
import type { Table } from '../inputs/input.js';
import { ABSENT, Construction, familyOf, nodesOf, partAt, type Node } from '../inputs/structure.js';
import type { Row } from '../sample.js';

/** A part of a row that can be varied. */
export interface Place extends Node {
  readonly declared: Member | undefined;
  /** Whether it is an argument or a key, and so could be left out. */
  readonly isMember: boolean;
  /** What the other rows hold here, or failing that, in other elements of the same list. */
  peers(): unknown[];
}

const ROWS_AS_PEERS = 4;

/** The same for all elements of a list. */
function kindOfPlace({ steps }: Node): string {
  return JSON.stringify(steps.map((step, index) => (index > 0 && typeof step === 'number' ? 0 : step)));
}

export class Places {
  readonly #table: Table;
  readonly #parts = new Map<string, unknown[]>();

  constructor(table: Table) {
    this.#table = table;
    for (const node of table.rows.slice(0, ROWS_AS_PEERS).flatMap((row) => nodesOf(row, table.atoms))) {
      const kind = kindOfPlace(node);
      if (!this.#parts.get(kind)?.push(node.part)) this.#parts.set(kind, [node.part]);
    }
  }

  /** All that the first rows hold. */
  get parts(): unknown[] {
    return [...this.#parts.values()].flat();
  }

  /** The shallow ones come first. A declared argument or key that the row leaves out is a place too. */
  of(row: Row): Place[] {
    const { signature, atoms } = this.#table;
    const nodes = nodesOf(row, atoms);
    if (signature && memberAt(signature, row.length))
      nodes.push({ steps: [row.length], part: ABSENT, parent: undefined });

    const members = membersOf(nodes, signature);
    return nodes.flatMap((node): Place[] => {
      const { steps, parent } = node;
      const [step, declared] = [steps.at(-1), members.get(node)];
      // The entries of a Map have parts, but are no lists.
      if (familyOf(parent?.part) === 'Map') return [];
      const isMember = !parent || typeof step === 'string' || parent.part instanceof Construction;
      return [{ ...node, declared, isMember, peers: () => this.#peersOf(node) }];
    });
  }

  #peersOf(node: Node): unknown[] {
    const exact = this.#table.rows.slice(0, ROWS_AS_PEERS).map((row) => partAt(row, node.steps));
    const alike = (this.#parts.get(kindOfPlace(node)) ?? []).filter((part) => haveSameType(part, node.part));
    const peers: unknown[] = [];
    for (const part of [...exact, ...alike]) {
      if (part === ABSENT || [node.part, ...peers].some((known) => equals(known, part))) continue;
      if (peers.push(part) === 2) break;
    }
    return peers;
  }
}
