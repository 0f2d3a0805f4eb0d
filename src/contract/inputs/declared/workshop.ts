// Builds the classes of a module from their declarations, each once, and each on demand as another's argument.
import { unlessItThrows } from '../../../errors/unless-it-throws.js';
import { ownValue } from '../../../equality/hidden-state.js';
import { prototypesOf } from '../../../equality/shape.js';
import { sourcesOfClasses } from '../../methods/type-source.js';
import { watch } from '../../methods/watchdog.js';
import type { Row } from '../../sample.js';
import { attempt } from '../build.js';
import { copyArgument } from '../copy-argument.js';
import { generatedInput, isGenerated } from '../generated.js';
import type { Input, Table } from '../input.js';
import { makerOf, type Type } from '../maker.js';
import { rowsInput, tableOf } from '../rows.js';
import { Construction, nodesOf, withPartAt } from '../structure.js';
import { RowFinder } from './accepted-rows.js';
import {
  declarationOf,
  makerFor,
  type DeclaredClass,
  type DeclaredMaker,
  type DeclaredTypes,
} from './declared-class.js';
import { admitsRow, branchesOf, typeName } from './declared-type.js';
import { Guesses, type Bindings } from './guesses.js';

/** The tables for a class, one for each way of making it, or else why there is none. */
export interface Built {
  readonly tables: readonly Table[];
  readonly reason?: string;
}

const MOST_TABLES = 3;
const MOST_MAKERS = 8;
const NO_ATOMS: ReadonlySet<unknown> = new Set();
const NO_BINDINGS: Bindings = new Map();
/** The steps from a row to the instances that are built once and not varied, so that a chain of classes stays cheap. */
const SETTLED_DEPTH = 3;

/** The lower, the sooner it is tried. */
function rankOf({ kind, member = '', parameters, rest }: DeclaredMaker): number {
  const takesInstances = parameters.some(
    ({ type, isOptional }) => !isOptional && branchesOf(type).every((branch) => branch.kind === 'instance'),
  );
  if (kind === 'constant') return 6;
  if (/^(?:now|today|random|generate|current|system|invalid)/.test(member)) return 8;
  if (parameters.length === 0 && !rest) return kind === 'factory' ? 7 : 1;
  if (kind !== 'factory') return 0;
  return takesInstances ? 5 : /^(?:of|create|from|parse|new|make)$/.test(member) ? 3 : 4;
}

function settled(args: Row): Row {
  const deep = nodesOf(args, NO_ATOMS).filter(
    ({ part, steps }) => part instanceof Construction && steps.length >= SETTLED_DEPTH && part.args.length > 0,
  );
  return deep.reduceRight((row, { steps, part }) => {
    const { maker } = part as Construction;
    const value = copyArgument(part, NO_ATOMS);
    return withPartAt(
      row,
      steps,
      new Construction({ ...maker, make: () => value, isAbridged: true }, [], undefined),
    ) as Row;
  }, args);
}

export class Workshop {
  /** The classes that have served as arguments. */
  readonly used = new Set<Type | undefined>();
  readonly #types: DeclaredTypes | undefined;
  readonly #classes: ReadonlyMap<string, Type>;
  readonly #argsOf: (type: Type) => unknown;
  readonly #built = new Map<Type, Built>();
  /** The classes that are being built, each with whether one of its arguments has asked for it. */
  readonly #open = new Map<Type, boolean>();

  constructor(types: DeclaredTypes | undefined, classes: ReadonlyMap<string, Type>, argsOf: (type: Type) => unknown) {
    this.#types = types;
    this.#classes = classes;
    this.#argsOf = argsOf;
  }

  inputFor(name: string, type: Type, args: unknown, kin: readonly Table[] = []): Input {
    const table = this.#tableFor(name, type, args);
    return isGenerated(args) ? generatedInput(table.maker, args) : rowsInput({ ...table, kin });
  }

  /** The user's rows, with the declared maker that they fit. */
  #tableFor(name: string, type: Type, args: unknown): Table {
    const plain = tableOf(makerOf(type), isGenerated(args) ? (args.sample()[0] ?? []) : args);
    const declared = declarationOf(this.#types, name, type);
    // A cyclic row overflows the stack, and then fits none.
    const fits = (maker: DeclaredMaker): boolean =>
      maker.kind !== 'constant' && unlessItThrows(() => plain.rows.every((row) => admitsRow(maker, row))) === true;
    const tables = (declared?.makers() ?? []).filter(fits).map((maker) => ({
      ...this.#blank(name, type, declared as DeclaredClass, maker, NO_BINDINGS).table,
      ...{ origin: plain.origin, rows: plain.rows, atoms: plain.atoms },
      ...(plain.makeRow && { makeRow: plain.makeRow }),
    }));
    const accepts = (table: Table): boolean =>
      !table.maker.isStatic || table.rows.every((_, row) => 'value' in attempt(table, { row, edits: [] }));
    return tables.find(accepts) ?? tables[0] ?? plain;
  }

  build(name: string, type: Type, bindings = NO_BINDINGS): Built {
    const known = bindings.size === 0 ? this.#built.get(type) : undefined;
    if (known) return known;
    const args = this.#argsOf(type);
    if (args !== undefined) return { tables: [this.#tableFor(name, type, args)] };
    if (this.#open.has(type)) {
      this.#open.set(type, true);
      return { tables: [] };
    }

    this.#open.set(type, false);
    let built = this.#guess(name, type, bindings);
    const isInCycle = [...this.#open.values()].includes(true);
    if (bindings.size === 0 && (built.tables.length > 0 || !isInCycle)) this.#built.set(type, built);
    // Now that there are instances, a recursive class can take some as arguments.
    if (this.#open.get(type) && this.#built.has(type) && bindings.size === 0) {
      const again = this.#guess(name, type, bindings);
      if (again.tables.length > 0) this.#built.set(type, (built = again));
    }
    this.#open.delete(type);
    return built;
  }

  #instancesOf(name: string, bindings: Bindings): Construction[] {
    const type = this.#classes.get(name) ?? this.#classes.get(this.#types?.classes.get(name)?.name ?? '');
    const [table] = type ? this.build(name, type, bindings).tables : [];
    this.used.add(type);
    return (
      table?.rows
        .slice(0, 3)
        .map(
          (args) => new Construction(table.maker, table.origin === 'declared' ? settled(args) : args, table.signature),
        ) ?? []
    );
  }

  #blank(
    name: string,
    type: Type,
    declared: DeclaredClass,
    signature: DeclaredMaker,
    bindings: Bindings,
  ): { table: Table; guesses: Guesses } {
    const literals = declared.literals();
    const instances = new Map<string, Construction[]>();
    const prototypes = prototypesOf(
      Object.create((ownValue(type, 'prototype') as object | undefined) ?? null) as object,
    ).slice(0, -1);
    const guesses = new Guesses({
      ...{ className: name, literals, bindings },
      sources: [String(signature.member ? ownValue(type, signature.member) : ''), ...sourcesOfClasses(prototypes)],
      instancesOf: (other, bound) => {
        const found = (bound.size === 0 ? instances.get(other) : undefined) ?? this.#instancesOf(other, bound);
        if (bound.size === 0) instances.set(other, found);
        return found;
      },
    });
    const maker = makerFor(type, name === 'default' ? declared.name : name, signature);
    const exampleOf: Table['exampleOf'] = (part, partName) => guesses.of(part, partName, 1);
    return {
      table: { origin: 'declared', maker, rows: [], atoms: NO_ATOMS, signature, exampleOf, literals: literals.values },
      guesses,
    };
  }

  #guess(name: string, type: Type, bindings: Bindings): Built {
    const declared = declarationOf(this.#types, name, type);
    if (declared === undefined)
      return {
        tables: [],
        reason: this.#types ? 'The types do not declare it.' : 'It has no rows, and no types were given.',
      };
    const tables: Table[] = [];
    // One row, or rows whose instances draw an id, serve only if there is nothing better.
    const weak: Table[] = [];
    let reason: string | undefined;
    let best = Infinity;
    for (const signature of declared
      .makers()
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .slice(0, MOST_MAKERS)) {
      const rank = rankOf(signature);
      // The constructor is enough where it works, and constants or the clock serve only if nothing else does.
      if (tables.length === MOST_TABLES || (best === 0 && rank > 0) || (best < rank && rank > 5)) break;
      const { table, guesses } = this.#blank(name, type, declared, signature, bindings);
      // This builds the other classes, outside the time limit below.
      const obstacle = guesses.obstacle(signature);
      guesses.rows(signature);
      const finder = new RowFinder(table, signature, guesses);
      const examples = declared
        .literals()
        .examples.filter(({ member }) => member === signature.member)
        .map(({ args }) => args);
      const outcome = obstacle
        ? undefined
        : watch(
            () => finder.find(examples),
            1000,
            () => 400,
          );
      const { rows } = finder;
      if (rows.length === 1 || finder.isUnstable) weak.push({ ...table, rows });
      else if (rows.length > 0) {
        best = Math.min(best, rank);
        tables.push({ ...table, rows });
      } else if (outcome && 'hung' in outcome) reason ??= `${outcome.hung.a.source()} did not return.`;
      else if (obstacle)
        reason ??= `No value of ${typeName(obstacle.type)} can be made for its parameter ${obstacle.name}.`;
      else reason ??= `${table.maker.callee}(…) rejected every row that was tried, the first with ${finder.complaint}.`;
    }
    if (tables.length === 0) tables.push(...weak.toSorted((a, b) => b.rows.length - a.rows.length).slice(0, 1));
    return tables.length > 0
      ? { tables }
      : {
          tables,
          reason:
            reason ??
            'Its constructor is not public, and no static member gives one at once. Rows would go to that constructor.',
        };
  }
}
