// Compiles a few declarations, or one expression, into code whose free names all come from a scope that it is handed.
import type { ts } from 'ts-morph';
import { stop } from '../../subject/meter.js';
import { describeError } from '../../subject/watchdog.js';
import type { Compiler } from '../../find/declarations/compiler.js';
import { CONTAINMENT } from './containment.js';
import { HOOKS, rewrite, type RewriteRule } from './rewrite.js';

/** A name that some code declares. */
export interface Variable {
  get(): unknown;
  set(value: unknown): void;
}

export function holding(value: unknown): Variable {
  let held = value;
  return { get: () => held, set: (next) => void (held = next) };
}

export interface Snippet {
  /** The nodes that its hooks name by number. */
  readonly numbered: readonly ts.Node[];
  /** `declare` gets a variable for each name before the code runs. */
  run(scope: object, hooks: object, self: unknown, declare: (variables: Variable[]) => void): void;
}

/** The name under which an expression, or a function that stands alone, is declared. */
export const VALUE = '$value';

/** As its compiler does it: a field without a value overwrites what a base class has set only from ES2022 on. */
function definesFields({ ts, ownOptions: { useDefineForClassFields, target } }: Compiler): boolean {
  return useDefineForClassFields ?? (target !== undefined && target >= ts.ScriptTarget.ES2022);
}

/** A member without its class is a plain function. */
const detachMember: RewriteRule = (node, _inner, { compiler: { ts }, roots, textOf }) => {
  if (!roots.includes(node) || !(ts.isMethodDeclaration(node) || ts.isGetAccessor(node))) return undefined;
  const parameters = node.parameters.map(textOf).join(', ');
  return `function${node.asteriskToken ? '*' : ''} (${parameters}) ${node.body ? textOf(node.body) : '{}'}`;
};

/** Outside its class, code can name neither a private field nor `super`. */
const detachFromClass: RewriteRule = (node, _inner, { compiler: { ts }, roots, textOf, numberOf }) => {
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  const isSuper = node.expression.kind === ts.SyntaxKind.SuperKeyword;
  if (!isSuper && !ts.isPrivateIdentifier(node.name)) return undefined;
  const owner = ts.findAncestor(node, (outer) => ts.isClassLike(outer) || roots.includes(outer)) as ts.Node;
  if (ts.isClassLike(owner)) return undefined;
  return isSuper
    ? `${HOOKS}.inherited(this, ${numberOf(node)})`
    : `${HOOKS}.privatesOf(${textOf(node.expression)})${node.questionDotToken ? '?.' : ''}["${node.name.text}"]`;
};

/** Further rules leave most declarations as they are, so the snippets of one program share these. */
const transpiled = new WeakMap<Compiler, Map<string, string>>();

export class Snippets {
  readonly #compiler: Compiler;
  readonly #rules: readonly RewriteRule[];
  readonly #known = new Map<ts.Node, Map<string, Snippet>>();

  /** `rules` are applied beside those that all lifted code gets. */
  constructor(compiler: Compiler, rules: readonly RewriteRule[] = []) {
    this.#compiler = compiler;
    this.#rules = [detachMember, ...CONTAINMENT, ...rules, detachFromClass];
  }

  /** Statements, or the declarators of some variables, with the names that they declare. */
  ofStatements(nodes: readonly ts.Node[], names: readonly string[]): Snippet {
    const { ts } = this.#compiler;
    return this.#compile(nodes, names, (text, node) => (ts.isVariableDeclaration(node) ? `let ${text};` : text));
  }

  /** An expression, a function, a method or a class, as the value of `VALUE`. */
  ofValue(node: ts.Node): Snippet {
    return this.#compile([node], [VALUE], (text) => `const ${VALUE} = (0, ${text}\n);`);
  }

  #compile(
    nodes: readonly ts.Node[],
    names: readonly string[],
    statementOf: (text: string, node: ts.Node) => string,
  ): Snippet {
    const first = nodes[0] as ts.Node;
    const known = this.#known.get(first) ?? new Map<string, Snippet>();
    this.#known.set(first, known);
    const key = names.join();
    if (!known.has(key)) {
      const { texts, numbered } = rewrite(this.#compiler, nodes, this.#rules);
      const source = texts.map((text, index) => statementOf(text, nodes[index] as ts.Node)).join('\n');
      known.set(key, { numbered, run: this.#runnerOf(this.#transpile(source, first.getSourceFile()), names) });
    }
    return known.get(key) as Snippet;
  }

  #transpile(source: string, { fileName }: ts.SourceFile): string {
    const { ts, ownOptions } = this.#compiler;
    const compilerOptions = {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleDetection: ts.ModuleDetectionKind.Legacy,
      experimentalDecorators: ownOptions.experimentalDecorators === true,
      useDefineForClassFields: definesFields(this.#compiler),
      removeComments: true,
      ...{ jsx: ts.JsxEmit.React, jsxFactory: `${HOOKS}.element`, jsxFragmentFactory: `${HOOKS}.element` },
    };
    const options = { compilerOptions, fileName: /\.[cm]?ts$/.test(fileName) ? 'a.ts' : 'a.tsx' };
    const known = transpiled.get(this.#compiler) ?? new Map<string, string>();
    const key = `${options.fileName} ${source}`;
    if (!known.has(key)) transpiled.set(this.#compiler, known.set(key, ts.transpileModule(source, options).outputText));
    return known.get(key) as string;
  }

  #runnerOf(code: string, names: readonly string[]): Snippet['run'] {
    const variables = names.map((name) => `{ get: () => ${name}, set: ($new) => { ${name} = $new; } }`).join(', ');
    // `with` hands every free name to the scope, and leaves the text of each function as the search expects to read it.
    const body = `with ($scope) return function (${HOOKS}, $declare) { 'use strict'; $declare([${variables}]);\n${code}\n};`;
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- to run the project's own source is the point
      const open = new Function('$scope', body) as (scope: object) => (...args: unknown[]) => void;
      return (scope, hooks, self, declare) => open(scope).call(self, hooks, declare);
    } catch (error) {
      return () => stop({ kind: 'unreadable', what: `code that does not compile alone (${describeError(error)})` });
    }
  }
}
