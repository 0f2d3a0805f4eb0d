// Which statements at the top of a file set up a name, and so are run when that name is first used.
import type { ts } from 'ts-morph';
import { isMutator } from '../../subject/effect.js';
import type { Compiler } from '../../find/declarations/compiler.js';
import { lastName, rootOf, withoutWrapping } from '../../find/declarations/symbols.js';
import type { Outline } from './outline.js';

/**
 * From the weakest to the strongest. A statement that only `touches` a name, as `app.listen()` does, may have nothing
 * to do with its value. One that `configures` it says so, as `dayjs.extend(utc)` does. If one that `assigns` to it cannot
 * be run, its first value still holds, but a table stays incomplete without one that `fills` it.
 */
const BEARINGS = ['touches', 'configures', 'assigns', 'fills'] as const;

export type Bearing = (typeof BEARINGS)[number];

const CONFIGURING = /^_?(?:extend|use|plugin|mixin|locale|config|register|define|enable|update|set|add)/;
/** How far the file's own functions are followed, as in `register('a')`. */
const HOPS = 2;

const known = new WeakMap<ts.Node, Map<string, Bearing>>();

/** The names that a statement or a function bears on. */
export function bearingsOf(compiler: Compiler, code: ts.Node, outline: Outline): ReadonlyMap<string, Bearing> {
  const { ts } = compiler;
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  const bearings = known.get(code) ?? new Map<string, Bearing>();
  if (known.has(code)) return bearings;
  known.set(code, bearings);
  const followed = new Set<ts.Node>();
  const note = (target: ts.Node | undefined, bearing: Bearing): void => {
    const root = target && rootOf(compiler, target);
    if (!root || !ts.isIdentifier(root)) return;
    if (BEARINGS.indexOf(bearing) >= BEARINGS.indexOf(bearings.get(root.text) ?? bearing))
      bearings.set(root.text, bearing);
  };

  const readCall = ({ expression: callee, arguments: [first] }: ts.CallExpression, hops: number): void => {
    const name = lastName(compiler, callee);
    if (/^(?:Object|Reflect)\.(?:assign|define|set)/.test(callee.getText())) note(first, 'fills');
    else if (isMutator(name) && !ts.isIdentifier(callee)) note(callee, 'fills');
    if (CONFIGURING.test(name)) note(callee, 'configures');
    // What a function of the file's merely uses is not set up by it.
    if (hops === 0 && !ts.isIdentifier(callee)) note(callee, 'touches');
    if (hops === 0 && first && ts.isIdentifier(first)) note(first, 'touches');
    for (const other of hops < HOPS && ts.isIdentifier(callee) ? (outline.declarations.get(name) ?? []) : [])
      if (!followed.has(other) && followed.add(other)) read(other, hops + 1);
  };

  const read = (node: ts.Node, hops: number): void => {
    if (ts.isCallExpression(node)) readCall(node, hops);
    else if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind >= FirstAssignment &&
      node.operatorToken.kind <= LastAssignment
    )
      note(node.left, ts.isIdentifier(withoutWrapping(compiler, node.left)) ? 'assigns' : 'fills');
    ts.forEachChild(node, (child) => read(child, hops));
  };
  read(code, outline.actions.includes(code as ts.Statement) ? 0 : 1);
  return bearings;
}
