// What the source of a class or a factory says about how to call it.
import type { Function as FunctionNode } from 'acorn';
import { isObject } from '../../errors/misuse.js';
import { isFunction, keyOf, syntaxOf, walk, withoutSequence, type SyntaxNode } from '../../syntax/syntax.js';

export type Callable = (new (...args: never[]) => unknown) | ((...args: never[]) => unknown);

export interface Parameter {
  readonly name: string | undefined;
  /** Whether its default is a literal, so that it can surely be left out. */
  readonly hasDefault: boolean;
  /** For a destructured parameter: the keys that have such a default. */
  readonly keysWithDefaults: readonly string[];
}

function hasLiteralDefault(node: SyntaxNode): boolean {
  if (node.type !== 'AssignmentPattern') return false;
  const value = withoutSequence(node.right);
  if (value.type === 'UnaryExpression') return value.argument.type === 'Literal';
  if (value.type === 'Identifier') return value.name === 'undefined';
  return ['Literal', 'ArrayExpression', 'ObjectExpression'].includes(value.type);
}

/** A class without a constructor has its parent's. */
function constructorOf(type: unknown): FunctionNode | undefined {
  const node = syntaxOf(type);
  if (node?.type !== 'ClassExpression') return node && isFunction(node) ? node : undefined;
  for (const member of node.body.body)
    if (member.type === 'MethodDefinition' && member.kind === 'constructor') return member.value;
  return constructorOf(Object.getPrototypeOf(type));
}

export function parametersOf(type: unknown): Parameter[] {
  return (constructorOf(type)?.params ?? []).map((node) => {
    const target = node.type === 'AssignmentPattern' ? node.left : node;
    const properties = target.type === 'ObjectPattern' ? target.properties : [];
    return {
      name: target.type === 'Identifier' ? target.name : undefined,
      hasDefault: hasLiteralDefault(node),
      keysWithDefaults: properties.flatMap((property) =>
        property.type === 'Property' && hasLiteralDefault(property.value) ? (keyOf(property) ?? []) : [],
      ),
    };
  });
}

export function isClass(type: Callable): boolean {
  try {
    Reflect.construct(Object, [], type);
  } catch {
    return false;
  }
  // A plain function can be either. A factory leaves its prototype empty, and never uses this.
  const prototype: unknown = type.prototype;
  let isConstructed = !isObject(prototype) || Reflect.ownKeys(prototype).length > 1;
  walk(isConstructed ? undefined : syntaxOf(type), (node) => {
    isConstructed ||= ['ClassExpression', 'ThisExpression', 'MetaProperty'].includes(node.type);
  });
  return isConstructed;
}

/** Whether each instance of a class gets a field by one of these names, which may hold a method. */
export function hasFieldNamed(type: Callable, names: readonly string[]): boolean {
  const root = syntaxOf(type);
  let found = false;
  walk(root?.type === 'ClassExpression' ? root : undefined, (node) => {
    const isAssigned =
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression' &&
      node.left.object.type === 'ThisExpression';
    const isField = node.type === 'PropertyDefinition' && !node.static && Boolean(node.value);
    if (isAssigned || isField) found ||= names.includes(keyOf(isAssigned ? node.left : node) ?? '');
  });
  return found;
}
