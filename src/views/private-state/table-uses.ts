// What the source of a class says of the tables in which it may keep its instances' state.
import { isFunction, keyOf, syntaxOf, walk, withoutSequence, type SyntaxNode } from '../../syntax/syntax.js';

/** A variable, and the members that lead from it, as `module.table`. A private member keeps its #. */
export type Chain = readonly string[];

export interface TableUse {
  readonly chain: Chain;
  /** Whether the object is read from it, or entered while it is made. Anything may have a method `set`. */
  readonly isSure: boolean;
}

export interface TableUses {
  /** Those in which the object is a key, as in `table.get(this)`. */
  readonly keyed: TableUse[];
  /** The functions that are handed the object while it is made. */
  readonly helpers: Chain[];
  /** The variables that stand before a descriptor, and its first key. SWC, older Babel and loose mode write those. */
  readonly described: Map<string, string>;
}

type Call = Extract<SyntaxNode, { type: 'CallExpression' }>;

function chainOf(given: SyntaxNode): Chain | undefined {
  const node = withoutSequence(given);
  if (node.type === 'Identifier') return [node.name];
  const [start, key] = node.type === 'MemberExpression' ? [chainOf(node.object), keyOf(node)] : [];
  return start && key !== undefined ? [...start, key] : undefined;
}

/** The parameters and variables of a function, and of those within it. */
function localsOf(code: SyntaxNode): Set<string> {
  const names = new Set<string>();
  const declare = (pattern: SyntaxNode): void =>
    walk(pattern.type === 'AssignmentPattern' ? pattern.left : pattern, (node) => {
      if (node.type === 'Identifier') names.add(node.name);
    });
  walk(code, (node) => {
    if (node.type === 'VariableDeclarator') declare(node.id);
    else if (isFunction(node)) node.params.forEach(declare);
  });
  return names;
}

function noteDescriptor({ callee, arguments: args }: Call, { described }: TableUses): void {
  const [holder, descriptor] = args.slice(-2);
  const first = descriptor?.type === 'ObjectExpression' ? descriptor.properties[0] : undefined;
  const key = first && keyOf(first);
  if (holder === undefined || (key !== 'writable' && key !== 'get')) return;
  const variable = (args.length === 2 ? chainOf(callee) : chainOf(holder))?.[0];
  if (variable !== undefined) described.set(variable, key);
}

function noteUses(code: SyntaxNode, isObject: (node: SyntaxNode) => boolean, isMaking: boolean, uses: TableUses): void {
  const locals = localsOf(code);
  walk(code, (node) => {
    if (node.type !== 'CallExpression') return;
    noteDescriptor(node, uses);
    const [first] = node.arguments;
    const chain = first && isObject(first) ? chainOf(node.callee) : undefined;
    // A table that a caller hands in is the caller's state.
    if (chain === undefined || locals.has(chain[0] as string)) return;
    const method = chain.length > 1 ? chain.at(-1) : undefined;
    if (method === 'set' || (method === 'get' && node.arguments.length === 1))
      uses.keyed.push({ chain: chain.slice(0, -1), isSure: isMaking || method === 'get' });
    else if (isMaking) uses.helpers.push(chain);
  });
}

/** Compilers name it `_this` in a function that has no `this` of the instance. */
function isThis(node: SyntaxNode): boolean {
  return node.type === 'ThisExpression' || (node.type === 'Identifier' && /^_this\d*$/.test(node.name));
}

/** For a class, a function that is one, or one of its methods. Nothing if its source cannot be parsed. */
export function tableUsesIn(code: unknown, isConstructor: boolean): TableUses | undefined {
  const tree = syntaxOf(code);
  if (tree === undefined) return undefined;
  const uses: TableUses = { keyed: [], helpers: [], described: new Map() };
  if (tree.type !== 'ClassExpression') noteUses(tree, isThis, isConstructor, uses);
  else {
    for (const member of tree.body.body) {
      if (member.type === 'StaticBlock' || member.static || !member.value) continue;
      noteUses(member.value, isThis, member.type === 'PropertyDefinition' || member.kind === 'constructor', uses);
    }
  }
  return uses;
}

/** The tables in which a function looks up, or enters, its first argument. */
export function tablesOfHelper(helper: unknown): Chain[] {
  const tree = syntaxOf(helper);
  const first = tree && isFunction(tree) ? tree.params[0] : undefined;
  if (tree === undefined || first?.type !== 'Identifier') return [];
  const uses: TableUses = { keyed: [], helpers: [], described: new Map() };
  noteUses(tree, (node) => node.type === 'Identifier' && node.name === first.name, true, uses);
  return uses.keyed.map(({ chain }) => chain);
}
