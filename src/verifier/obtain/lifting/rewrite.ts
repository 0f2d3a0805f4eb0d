// Changes to the text of a piece of source. The nodes stay the program's own, so a rule can ask the checker about them.
import type { ts } from 'ts-morph';
import type { Compiler } from '../../find/declarations/compiler.js';

/** The name by which lifted code calls its hooks. */
export const HOOKS = '$lawful';

export interface Rewriting {
  readonly compiler: Compiler;
  /** The declarations or the expression that are being lifted. */
  readonly roots: readonly ts.Node[];
  /** The rewritten text of another node. */
  readonly textOf: (node: ts.Node) => string;
  /** The number by which a hook finds a node again. */
  readonly numberOf: (node: ts.Node) => number;
}

/** `inner` gives what the later rules make of the node. A rule that gives nothing leaves it to them. */
export type RewriteRule = (node: ts.Node, inner: () => string, rewriting: Rewriting) => string | undefined;

/** Gives the text of each root, and the nodes that the rules have numbered. */
export function rewrite(
  compiler: Compiler,
  roots: readonly ts.Node[],
  rules: readonly RewriteRule[],
): { texts: string[]; numbered: ts.Node[] } {
  const { ts } = compiler;
  const numbered: ts.Node[] = [];

  function withChildren(node: ts.Node): string {
    const { text } = node.getSourceFile();
    let [result, at] = ['', node.getStart()];
    ts.forEachChild(node, (child) => {
      // A node that the parser has made up has no text.
      if (child.end <= at) return;
      result += text.slice(at, child.getStart()) + textOf(child);
      at = child.end;
    });
    return result + text.slice(at, node.end);
  }

  function textOf(node: ts.Node, first = 0): string {
    for (let index = first; index < rules.length; index++) {
      const text = (rules[index] as RewriteRule)(node, () => textOf(node, index + 1), rewriting);
      if (text !== undefined) return text;
    }
    return withChildren(node);
  }

  const rewriting: Rewriting = {
    compiler,
    roots,
    textOf: (node) => textOf(node),
    numberOf: (node) => numbered.push(node) - 1,
  };
  return { texts: roots.map(rewriting.textOf), numbered };
}
