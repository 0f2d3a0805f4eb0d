// Which statements at the top of a file set up a name, and so are run when that name is first used.
import type { ts } from 'ts-morph';
import { isMutator } from '../contract/source/effect.js';
import type { Compiler } from '../declarations/program.js';
import { lastName, rootOf } from '../declarations/symbols.js';
import type { Outline } from './outline.js';

/**
 * A statement that `writes` to a name leaves it incomplete if it cannot be run. One that only `touches` it, as
 * `dayjs.extend(utc)` and `app.listen()` both do, may have nothing to do with its value.
 */
export type Bearing = 'writes' | 'touches';

/** How far the file's own functions are followed, as in `register('a')`. */
const HOPS = 2;

function bearingsOf(compiler: Compiler, statement: ts.Node, outline: Outline): Map<string, Bearing> {
  const { ts } = compiler;
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  const bearings = new Map<string, Bearing>();
  const followed = new Set<ts.Node>();
  const note = (target: ts.Node | undefined, bearing: Bearing): void => {
    const root = target && rootOf(compiler, target);
    if (root && ts.isIdentifier(root) && bearings.get(root.text) !== 'writes') bearings.set(root.text, bearing);
  };

  const readCall = ({ expression: callee, arguments: args }: ts.CallExpression, hops: number): void => {
    const isMethod = ts.isPropertyAccessExpression(callee);
    const assigns = /^(?:Object|Reflect)\.(?:assign|define|set)/.test(callee.getText());
    if (assigns || isMutator(lastName(compiler, callee))) note(assigns ? args[0] : callee, 'writes');
    // What a function of the file's merely uses is not set up by it.
    if (hops === 0 && isMethod) note(callee, 'touches');
    if (hops === 0 && args[0] && ts.isIdentifier(args[0])) note(args[0], 'touches');
    for (const code of hops < HOPS && ts.isIdentifier(callee) ? (outline.declarations.get(callee.text) ?? []) : [])
      if (!followed.has(code) && followed.add(code)) read(code, hops + 1);
  };

  const read = (node: ts.Node, hops: number): void => {
    const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
    if (operator !== undefined && operator >= FirstAssignment && operator <= LastAssignment)
      note((node as ts.BinaryExpression).left, 'writes');
    else if (ts.isCallExpression(node)) readCall(node, hops);
    ts.forEachChild(node, (child) => read(child, hops));
  };
  read(statement, 0);
  return bearings;
}

const known = new WeakMap<ts.Node, Map<string, Bearing>>();

/** In the order of the file. */
export function setUpsOf(compiler: Compiler, outline: Outline, name: string): [ts.Statement, Bearing][] {
  return outline.actions.flatMap((statement): [ts.Statement, Bearing][] => {
    if (!known.has(statement)) known.set(statement, bearingsOf(compiler, statement, outline));
    const bearing = known.get(statement)?.get(name);
    return bearing ? [[statement, bearing]] : [];
  });
}
