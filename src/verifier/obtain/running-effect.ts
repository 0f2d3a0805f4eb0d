// What a running function does, where no compiler has read its source. Its closure tells what its names stand for.
import type { AssignmentExpression } from 'acorn';
import { unlessItThrows } from '../../errors/unless-it-throws.js';
import { ownValue, sourceOf } from '../../equality/hidden-state.js';
import { prototypesOf } from '../../equality/shape.js';
import { scopesOf } from '../../views/private-state/inspector.js';
import { membersNamed } from '../subject/clues.js';
import { effectOfGlobal, INERT, isHarmlessMethod, isMutator, worseOf, type Effect } from '../subject/effect.js';
import { isFunction, keyOf, startOf, syntaxOf, walk, withoutSequence, type SyntaxNode } from '../../syntax/syntax.js';

/** Beyond this many functions, the rest counts as unseen. */
const MOST_FUNCTIONS = 40;

const scopes = new WeakMap<object, Record<string, unknown>[]>();

/** The variables that a function closes over, without the global ones. */
export function closureOf(code: object): Record<string, unknown>[] {
  if (!scopes.has(code)) scopes.set(code, (unlessItThrows(() => scopesOf(code)) ?? []).slice(0, -1));
  return scopes.get(code) ?? [];
}

function declaredNames(root: SyntaxNode): Set<string> {
  const names = new Set<string>();
  const declare = (pattern: SyntaxNode | null | undefined): void =>
    walk(pattern ?? undefined, (node, parent) => {
      const isDefault = parent?.type === 'AssignmentPattern' && parent.right === node;
      if (node.type === 'Identifier' && !isDefault && parent?.type !== 'MemberExpression') names.add(node.name);
    });
  walk(root, (node) => {
    if (isFunction(node)) [...(node === root ? [] : [node.id]), ...node.params].forEach(declare);
    else if (node.type === 'VariableDeclarator') declare(node.id);
    else if (node.type === 'CatchClause') declare(node.param);
  });
  return names;
}

/** What `new` runs of a class. */
function constructionOf(root: SyntaxNode): SyntaxNode[] {
  if (root.type !== 'ClassExpression') return [root];
  return root.body.body.flatMap((member) => {
    if (member.type === 'PropertyDefinition')
      return !member.static && member.value && !isFunction(member.value) ? member.value : [];
    return member.type === 'MethodDefinition' && member.kind === 'constructor' ? member.value : [];
  });
}

function isReference(node: SyntaxNode, parent: SyntaxNode | undefined): boolean {
  if (parent?.type === 'MemberExpression') return parent.object === node || parent.computed;
  if (parent?.type === 'Property') return parent.value === node;
  return !/^(?:MetaProperty|LabeledStatement|BreakStatement|ContinueStatement)$/.test(parent?.type ?? '');
}

/** `EMPTY ??= make()` and `EMPTY || (EMPTY = make())` set a constant at first need. */
function isLazyConstant({ operator, left }: AssignmentExpression, parent: SyntaxNode | undefined): boolean {
  const test = parent?.type === 'LogicalExpression' && parent.operator !== '&&' ? parent.left : undefined;
  const isTested = test?.type === 'Identifier' && left.type === 'Identifier' && test.name === left.name;
  return isTested || operator === '??=' || operator === '||=';
}

class RunningEffectScan {
  effect = INERT;
  /** The functions to read. It grows while it is walked. */
  readonly queue = new Set<unknown>();
  /** Where a method of unknown receiver is looked up: the subject's class, and those that it makes. */
  readonly holders: object[] = [];

  note(grade: Effect['grade'], cause: string): void {
    this.effect = worseOf(this.effect, { grade, cause });
  }

  addClass(type: object): void {
    const prototype: object = ownValue(type, 'prototype') ?? {};
    this.holders.push(type, ...prototypesOf(type).slice(0, -2), prototype, ...prototypesOf(prototype).slice(0, -1));
  }

  read(code: object): void {
    const root = syntaxOf(code);
    if (root === undefined) return void (/^function \w/.test(sourceOf(code)) || this.note('unseen', 'is bound'));
    if (root.type === 'ClassExpression' && root.superClass) this.queue.add(Object.getPrototypeOf(code));
    const locals = declaredNames(root);
    const isOutside = (node: SyntaxNode): boolean => node.type === 'Identifier' && !locals.has(node.name);
    const resolve = (node: SyntaxNode): unknown => {
      if (node.type === 'MemberExpression')
        return unlessItThrows(() => (resolve(node.object) as Record<string, unknown>)[keyOf(node) ?? '']);
      if (node.type !== 'Identifier' || !isOutside(node)) return undefined;
      return closureOf(code).find((scope) => node.name in scope)?.[node.name];
    };
    const write = (target: SyntaxNode): void => {
      const start = startOf(target);
      // A constructor that would be run on its own may be run by a factory too.
      if (isOutside(start) && !this.holders.includes(code))
        this.note('writes', `changes ${(start as { name: string }).name}`);
    };
    const call = (callee: SyntaxNode): void => {
      const [target, name, start] = [resolve(callee), keyOf(callee) ?? '', startOf(callee)];
      if (callee.type === 'MemberExpression' && isMutator(name)) write(callee);
      if (typeof target === 'function') return void this.queue.add(target);
      // A global is judged where it is named, and a local function where it is written.
      if (callee.type !== 'MemberExpression' || (isOutside(start) && resolve(start) === undefined)) return;
      const members = membersNamed(name, this.holders);
      for (const member of members) this.queue.add(member);
      if (members.length === 0 && !isHarmlessMethod(name)) this.note('unseen', `calls ${name}()`);
    };

    for (const part of constructionOf(root)) {
      walk(part, (node, parent) => {
        if ((isFunction(node) && node.async) || node.type === 'ImportExpression') this.note('acts', 'is asynchronous');
        else if (node.type === 'AssignmentExpression' && !isLazyConstant(node, parent)) write(node.left);
        else if (node.type === 'UpdateExpression') write(node.argument);
        else if (node.type === 'UnaryExpression' && node.operator === 'delete') write(node.argument);
        else if (node.type === 'CallExpression' || node.type === 'NewExpression') call(withoutSequence(node.callee));
        else if (node.type === 'MemberExpression' && node.object.type === 'ThisExpression') {
          for (const accessor of membersNamed(keyOf(node) ?? '', this.holders)) this.queue.add(accessor);
        } else if (node.type === 'Identifier' && isOutside(node) && isReference(node, parent)) {
          const global = effectOfGlobal(node.name, parent && keyOf(parent));
          const value = global === INERT ? undefined : resolve(node);
          if (value === undefined) this.effect = worseOf(this.effect, global);
          if (parent?.type === 'NewExpression' && typeof value === 'function') this.addClass(value);
        }
      });
    }
  }
}

/** `owner` is the class whose methods the function may call. */
export function runningEffectOf(code: unknown, owner: object): Effect {
  const reading = new RunningEffectScan();
  reading.addClass(owner);
  reading.queue.add(code);
  let left = MOST_FUNCTIONS;
  for (const next of reading.queue) {
    if (left-- === 0) return worseOf(reading.effect, { grade: 'unseen', cause: 'calls too much to follow' });
    if (typeof next === 'function') reading.read(next);
  }
  return reading.effect;
}
