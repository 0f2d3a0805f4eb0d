// The syntax tree of a function or a class that is running.
import type { AnyNode, Class, Function as FunctionNode, Options } from 'acorn';
import { isObject } from '../errors/misuse.js';
import { unlessItThrows } from '../errors/unless-it-throws.js';
import { sourceOf } from '../equality/hidden-state.js';
import { loadParser } from './load-parser.cjs';

export type SyntaxNode = AnyNode;

/** The text of a function is cut out of its class and its module. */
const OPTIONS: Options = {
  ecmaVersion: 'latest',
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  checkPrivateFields: false,
};

const trees = new WeakMap<object, SyntaxNode | undefined>();

function parseFunction(text: string): SyntaxNode | undefined {
  const parser = loadParser();
  const expression = (code: string): SyntaxNode | undefined =>
    unlessItThrows(() => parser.parseExpressionAt(code, 0, OPTIONS));
  // A method reads as the start of a call, and is whole only inside a class.
  const asMethod = (): SyntaxNode | undefined =>
    ((expression(`class { ${text}\n}`) as Class | undefined)?.body.body[0] as { value?: SyntaxNode } | undefined)
      ?.value;
  const node = expression(text);
  return node?.end === text.length && (isFunction(node) || node.type === 'ClassExpression') ? node : asMethod();
}

/** Nothing for a native function, or for any other value. */
export function syntaxOf(code: unknown): SyntaxNode | undefined {
  if (typeof code !== 'function') return undefined;
  if (!trees.has(code)) trees.set(code, parseFunction(sourceOf(code)));
  return trees.get(code);
}

export function isFunction(node: SyntaxNode): node is SyntaxNode & FunctionNode {
  return /^(?:Arrow)?Function(?:Expression|Declaration)$/.test(node.type);
}

/** What a chain of members and calls starts from: `a` in `a.b().c`. */
export function startOf(node: SyntaxNode): SyntaxNode {
  if (node.type === 'MemberExpression') return startOf(node.object);
  if (node.type === 'CallExpression') return startOf(node.callee);
  return node.type === 'ChainExpression' ? startOf(node.expression) : node;
}

/** Istanbul counts what runs with `cov_1x2y().s[0]++`, which is no part of the user's code. */
function isCoverageCounter(node: SyntaxNode): boolean {
  const start = node.type === 'UpdateExpression' && startOf(node.argument);
  return start !== false && start.type === 'Identifier' && start.name.startsWith('cov_');
}

/** Compilers and coverage tools put an expression last in a sequence: `(0, module.name)`. */
export function withoutSequence(node: SyntaxNode): SyntaxNode {
  return node.type === 'SequenceExpression' ? withoutSequence(node.expressions.at(-1) as SyntaxNode) : node;
}

/** Every node with its parent, in the order of the text. */
export function walk(
  root: SyntaxNode | undefined,
  action: (node: SyntaxNode, parent: SyntaxNode | undefined) => void,
): void {
  const step = (node: unknown, parent: SyntaxNode | undefined): void => {
    if (Array.isArray(node)) for (const item of node) step(item, parent);
    if (!isObject(node) || !('type' in node) || isCoverageCounter(node as SyntaxNode)) return;
    action(node as SyntaxNode, parent);
    for (const child of Object.values(node)) if (isObject(child)) step(child, node as SyntaxNode);
  };
  step(root, undefined);
}

/** The name in `a.name`, `a.#name`, `{ name: … }` or a class's member. */
export function keyOf(node: SyntaxNode): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key?.type === 'Literal') return String(key.value);
  return key?.type === 'Identifier' && !(node as { computed?: boolean }).computed ? key.name : undefined;
}
