// A private copy of a project, of which each declaration is compiled and run when it is first used.
import type { ts } from 'ts-morph';
import { type Answer } from '../../../errors/answer-of.js';
import { Stop, metered, stop, stopIn, unwrap, withSeed } from '../../subject/meter.js';
import { packageOf } from '../../find/declarations/packages.js';
import { Globals } from './globals.js';
import { hooksFor } from './hooks.js';
import { scopeOf } from './scope.js';
import type { Lifter } from './lifter.js';
import { Linker } from './linker.js';
import { blockOf, DEFAULT, namesBoundBy, outlineOf, type Block } from './outline.js';
import { Packages } from './packages.js';
import { holding, type Snippet, type Variable } from './snippets.js';
import { causeBehind, sealStatics } from './stand-ins.js';

export interface SandboxOptions {
  /** The packages that its code may use beside the known pure ones. */
  readonly trusted: readonly string[];
  /** The hooks of the lifter's further rules. */
  readonly hooksOf?: (snippet: Snippet) => object;
}

/** The variables of a function around the code. It gives nothing for a name that is not one of them. */
export type Captured = (name: string) => Variable | undefined;

/** Declarations run in the order of their use, and not of their files, so one may meet another that is under way. */
class TooEarly extends ReferenceError {}

function refuseEarlyUse(): never {
  throw new TooEarly('It is used before its declaration has run.');
}

const UNDER_WAY: Variable = { get: refuseEarlyUse, set: refuseEarlyUse };

function failing(error: unknown, what: string): Variable {
  const refuse = (): never => stop(error instanceof Stop ? error.reason : { kind: 'broken', what, error });
  return { get: refuse, set: refuse };
}

/** Whether it is nothing, or a table that is yet to be filled. */
export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === undefined || value === null;
  const isPlain = Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value) as null);
  return isPlain ? Object.keys(value).length === 0 : 'size' in value && value.size === 0;
}

export class Sandbox {
  readonly #lifter: Lifter;
  readonly #hooksOf: (snippet: Snippet) => object;
  readonly #globals = new Globals();
  readonly #packages: Packages;
  readonly #linker: Linker;
  readonly #variables = new Map<Block, Map<string, Variable>>();
  readonly #setUps = new Map<ts.Statement, Answer | undefined>();
  /** The set-ups that need a declaration which is still being run. */
  readonly #putOff: (() => void)[] = [];
  readonly #hooks = new Map<Snippet, object>();
  /** How many declarations and set-ups are under way. */
  #depth = 0;

  constructor(lifter: Lifter, { trusted, hooksOf = () => ({}) }: SandboxOptions) {
    this.#lifter = lifter;
    this.#hooksOf = hooksOf;
    this.#packages = new Packages(trusted);
    this.#linker = new Linker(lifter, this.#packages, (block, name) => this.#declared(block, name));
  }

  /** What a file of the project or of a package exports by a name. */
  exported(path: string, name: string): unknown {
    const file = this.#lifter.compiler.program.getSourceFile(path) as ts.SourceFile;
    const origin = packageOf(path);
    return this.#checked(origin ? this.#packages.get(origin, name, path) : this.#linker.exported(file, name)?.get());
  }

  /** What a name stands for at a node, leaving aside the variables of functions. */
  named(name: string, at: ts.Node): unknown {
    return this.#checked(this.#variableAt(at, name).get());
  }

  /** The value of an expression, a function or a method, where it stands. */
  evaluate(node: ts.Node, captured?: Captured, self?: unknown): unknown {
    return this.#run(this.#lifter.snippets.ofValue(node), node, captured, self)[0]?.get();
  }

  /** The value that a declaration inside a function gives to one of its names. */
  declare(node: ts.Node, name: string, captured: Captured, self: unknown): unknown {
    const names = this.#namesOf(node, name);
    return this.#run(this.#lifter.snippets.ofStatements([node], names), node, captured, self)[
      names.indexOf(name)
    ]?.get();
  }

  #namesOf(node: ts.Node, name: string): string[] {
    const { compiler } = this.#lifter;
    return compiler.ts.isVariableDeclaration(node) ? namesBoundBy(compiler, node.name) : [name];
  }

  /** A declaration may pass a stand-in on, as a table of functions does. Any other code that gets one is stopped. */
  #checked(value: unknown): unknown {
    const cause = this.#depth === 0 ? causeBehind(value) : undefined;
    return cause ? stop(cause) : value;
  }

  #run(
    snippet: Snippet,
    at: ts.Node,
    captured?: Captured,
    self?: unknown,
    announce?: (type: object) => void,
  ): Variable[] {
    const scope = scopeOf(
      (name) => captured?.(name) ?? this.#variableAt(at, name),
      (value) => this.#checked(value),
    );
    let variables: Variable[] = [];
    const hooks = this.#hooks.get(snippet) ?? hooksFor(snippet, () => this.#depth > 0, this.#hooksOf(snippet));
    this.#hooks.set(snippet, hooks);
    snippet.run(scope, announce ? { ...hooks, announce } : hooks, self, (declared) => (variables = declared));
    return variables;
  }

  #variableAt(at: ts.Node, name: string): Variable {
    const { compiler } = this.#lifter;
    const { ts } = compiler;
    for (let node = at.parent as ts.Node | undefined; node; node = node.parent) {
      // Each part of a namespace sees what the other parts export.
      const blocks = ts.isSourceFile(node) ? [node] : ts.isModuleDeclaration(node) ? this.#partsOf(node) : [];
      const own = ts.isModuleDeclaration(node) ? blockOf(compiler, node) : node;
      const block = blocks.find((one) => {
        const { declarations, imports, exports } = outlineOf(compiler, one);
        return one === own ? declarations.has(name) || imports.has(name) : exports.has(name);
      });
      // The variable is replaced while its declaration runs.
      if (block)
        return {
          get: () => this.#declared(block, name)?.get(),
          set: (value) => this.#declared(block, name)?.set(value),
        };
    }
    const require = (specifier: string): unknown =>
      this.#linker.imported({ specifier, name: '*' }, at.getSourceFile()).get();
    return name === 'require'
      ? holding(require)
      : { get: () => this.#globals.get(name), set: (value) => this.#globals.set(name, value) };
  }

  #partsOf(namespace: ts.ModuleDeclaration): Block[] {
    const { compiler } = this.#lifter;
    const all = outlineOf(compiler, namespace.parent as Block).declarations.get(namespace.name.text) ?? [];
    return [namespace, ...all.filter(compiler.ts.isModuleDeclaration)].map((one) => blockOf(compiler, one));
  }

  /** A name that a block declares or imports, with its set-ups run. */
  #declared(block: Block, name: string): Variable | undefined {
    const known = this.#variables.get(block)?.get(name);
    if (known) return known;
    const { compiler } = this.#lifter;
    const outline = outlineOf(compiler, block);
    const [imported, nodes = []] = [outline.imports.get(name), outline.declarations.get(name)];
    if (!imported && nodes.length === 0) return undefined;
    const variables = this.#variables.get(block) ?? new Map<string, Variable>();
    this.#variables.set(block, variables);
    const names = nodes[0] ? this.#namesOf(nodes[0], name) : [name];
    for (const one of names) variables.set(one, UNDER_WAY);

    const answer = this.#atTopLevel(nodes[0] ?? block, () => {
      const made = imported
        ? [this.#linker.imported(imported, block.getSourceFile())]
        : this.#define(nodes, names, (type) => variables.set(name, holding(type)));
      names.forEach((one, index) => variables.set(one, made[index] as Variable));
      for (const one of names) this.#setUp(block, one);
    });
    if ('error' in answer && answer.error instanceof TooEarly && this.#depth > 0) {
      for (const one of names) variables.delete(one);
      throw answer.error;
    }
    if ('error' in answer) for (const one of names) variables.set(one, failing(answer.error, name));
    while (this.#depth === 0 && this.#putOff.length > 0) this.#putOff.shift()?.();
    return variables.get(name);
  }

  #atTopLevel(node: ts.Node, action: () => void): Answer {
    this.#depth++;
    const answer = withSeed(node.pos, () => metered(action));
    this.#depth--;
    return answer;
  }

  #define(nodes: readonly ts.Node[], names: readonly string[], announce: (type: object) => void): Variable[] {
    const { compiler, snippets } = this.#lifter;
    const { ts } = compiler;
    const code = nodes.filter((node) => !ts.isModuleDeclaration(node));
    const [first] = code;
    const isDeclaration = first && names[0] !== DEFAULT && !ts.isImportEqualsDeclaration(first.parent);
    const snippet = first && (isDeclaration ? snippets.ofStatements(code, names) : snippets.ofValue(first));
    const variables = snippet ? this.#run(snippet, first, undefined, undefined, announce) : [holding({})];
    if (first && ts.isClassLike(first)) sealStatics(variables[0]?.get() as object);
    for (const namespace of nodes.filter(ts.isModuleDeclaration))
      this.#linker.addExports(variables[0]?.get() as object, blockOf(compiler, namespace));
    return variables;
  }

  /** An import from the project is set up where it is declared. */
  #setUp(block: Block, name: string): void {
    const origin = this.#lifter.exporters.originOf(block, name);
    if (origin === undefined || (typeof origin.owner !== 'string' && origin.owner !== block)) return;
    if (typeof origin.owner === 'string') this.#linker.loadPackagesRunBy(block);
    for (const { statement, bearing } of this.#lifter.setUps.of(origin, block)) {
      const answer = this.#runOnce(statement);
      const isMissed = bearing === 'fills' || (bearing === 'assigns' && isEmpty(this.#declared(block, name)?.get()));
      if (answer && stopIn(answer) && isMissed) unwrap(answer);
    }
  }

  /** Nothing while the statement is under way, or if it has to wait. */
  #runOnce(statement: ts.Statement): Answer | undefined {
    if (this.#setUps.has(statement)) return this.#setUps.get(statement);
    this.#setUps.set(statement, undefined);
    const run = (): Answer =>
      this.#atTopLevel(statement, () => this.#run(this.#lifter.snippets.ofStatements([statement], []), statement));
    const answer = run();
    if ('error' in answer && answer.error instanceof TooEarly) return void this.#putOff.push(run);
    this.#setUps.set(statement, answer);
    return answer;
  }
}
