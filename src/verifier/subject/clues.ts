// What running code gives away about the values that it treats specially.
import { isObject } from '../../errors/misuse.js';
import { ownValue } from '../../equality/hidden-state.js';
import { shapeOf } from '../../equality/shape.js';
import { keyOf, syntaxOf, walk, type SyntaxNode } from '../../syntax/syntax.js';

export interface Clues {
  /** Its texts and numbers, and the keys of its tables. */
  readonly values: readonly unknown[];
  /** The sources of its regular expressions. */
  readonly patterns: readonly string[];
  /** The members that it names. */
  readonly names: ReadonlySet<string>;
  /** Whether it cuts a number down, as `| 0` does. */
  readonly narrows: boolean;
  /** Whether it loops or allocates as often as a number says. */
  readonly counts: boolean;
}

export const NARROWING_OPERATORS = ['|', '&', '^', '<<', '>>', '>>>', '~'];
export const NARROWING_NAMES = ['imul', 'fround', 'asIntN', 'asUintN'];
export const COUNTING_NAMES = ['repeat', 'padStart', 'padEnd', 'fill', 'alloc'];

/** A loop over a list is as long as the list. Any other may be as long as a number is large. */
function isCountingLoop(node: SyntaxNode): boolean {
  if (node.type !== 'ForStatement' && node.type !== 'WhileStatement' && node.type !== 'DoWhileStatement') return false;
  let isOverList = false;
  walk(node.test ?? undefined, (part) => (isOverList ||= /^(?:length|byteLength|size)$/.test(keyOf(part) ?? '')));
  return !isOverList;
}

function read(root: SyntaxNode | undefined): Clues {
  const clues = { values: [] as unknown[], patterns: [] as string[], names: new Set<string>() };
  let [narrows, counts] = [false, false];
  walk(root, (node) => {
    const key = keyOf(node) ?? '';
    if (node.type === 'Literal' && node.regex) clues.patterns.push(node.regex.pattern);
    else if (node.type === 'Literal') clues.values.push(node.value);
    else if (node.type === 'TemplateElement') clues.values.push(node.value.cooked);
    else if (node.type === 'Property' && /^(?:Literal|UnaryExpression)$/.test(node.value.type)) clues.values.push(key);
    else if (node.type === 'MemberExpression') clues.names.add(key);
    narrows ||= NARROWING_NAMES.includes(key) || ('operator' in node && NARROWING_OPERATORS.includes(node.operator));
    counts ||= COUNTING_NAMES.includes(key) || isCountingLoop(node) || (node.type === 'Property' && key === 'length');
  });
  return { ...clues, narrows, counts };
}

const known = new WeakMap<object, Clues>();

function cluesOf(code: object): Clues {
  if (!known.has(code)) known.set(code, read(syntaxOf(code)));
  return known.get(code) as Clues;
}

export function joinClues(all: readonly Clues[]): Clues {
  return {
    values: all.flatMap(({ values }) => values),
    patterns: all.flatMap(({ patterns }) => patterns),
    names: new Set(all.flatMap(({ names }) => [...names])),
    narrows: all.some(({ narrows }) => narrows),
    counts: all.some(({ counts }) => counts),
  };
}

/** The clues of some functions, those of the first coming first. */
export function cluesIn(functions: readonly unknown[]): Clues {
  return joinClues([...new Set(functions)].filter((code) => typeof code === 'function').map(cluesOf));
}

export function classesOf(value: unknown): readonly object[] {
  return (isObject(value) && shapeOf(value).classes) || [];
}

/** The code of some classes. A constructor function has its methods apart. */
export function codeOfClasses(prototypes: readonly object[]): unknown[] {
  return prototypes.flatMap((prototype) => {
    const type = ownValue(prototype, 'constructor');
    if (syntaxOf(type)?.type === 'ClassExpression') return [type];
    return Reflect.ownKeys(prototype).map((key) => ownValue(prototype, key));
  });
}

/** The methods, getters and setters by this name in some classes. */
export function membersNamed(name: string, prototypes: readonly object[]): unknown[] {
  return prototypes
    .flatMap((prototype): unknown[] => Object.values(Object.getOwnPropertyDescriptor(prototype, name) ?? {}))
    .filter((member) => typeof member === 'function' && name !== 'constructor');
}

/** A method, and the value's methods and getters that it names. */
export function codeAround(method: unknown, value: unknown): unknown[] {
  return [method, ...[...cluesIn([method]).names].flatMap((name) => membersNamed(name, classesOf(value)))];
}
