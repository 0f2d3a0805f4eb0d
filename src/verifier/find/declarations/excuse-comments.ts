// The comments that excuse a subject, and the lines that they stand above.
import type { ts } from 'ts-morph';
import { quoteText } from '../../../errors/escape-text.js';
import { nearestSpelling } from '../../../checkers/hints/spelling.js';
import { LAW_NAMES, type LawName } from '../../subject/verdict.js';
import type { Compiler } from './compiler.js';
import { withWrapping } from './symbols.js';

export type Excuse = {
  readonly file: ts.SourceFile;
  /** Where the comment starts. */
  readonly position: number;
  /** The line of the code below it, counted from 0. */
  readonly line: number;
} & (
  | { readonly kind: 'ignore'; readonly fields: readonly string[] }
  /** `isWhole` says that they are all the laws of a method that is left out, and so need not be broken. */
  | { readonly kind: 'skip'; readonly laws: readonly LawName[]; readonly isWhole?: boolean }
  | { readonly kind: 'leave-out' }
  | { readonly kind: 'malformed'; readonly fault: string }
);

type Meaning<T = Excuse> = T extends unknown ? Omit<T, 'file' | 'position' | 'line'> : never;

/** It may start any line of a comment. */
const DIRECTIVE = /^[ \t*/]*lawful-(ignore|skip|disable)(\S*)(.*)/gm;
const TRAILING: Meaning = {
  kind: 'malformed',
  fault: 'This excuse follows code on its line. Give it a line of its own, above what it is about.',
};

function meaningOf([, word, suffix, rest = '']: RegExpExecArray): Meaning {
  const malformed = (fault: string): Meaning => ({ kind: 'malformed', fault });
  if (word === 'disable' || suffix !== '')
    return malformed(
      `There is no comment ${quoteText(`lawful-${word}${suffix}`)}. Write lawful-ignore or lawful-skip, and then a space.`,
    );
  const [, list = rest, reason = ''] = /^(.*?)\s--(?:\s(.*))?$/.exec(rest) ?? [];
  const items = list
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
  if (reason.replace(/[\s*]/g, '') === '')
    return malformed('This excuse gives no reason. End it with " -- " and why it is meant.');
  if (word === 'ignore')
    return items.length > 0
      ? { kind: 'ignore', fields: items }
      : malformed(
          'This excuse names no field. List those that must make no difference, as in "lawful-ignore note -- only shown".',
        );
  const unknown = items.find((item) => !LAW_NAMES.includes(item as LawName));
  if (unknown === undefined)
    return items.length > 0 ? { kind: 'skip', laws: items as LawName[] } : { kind: 'leave-out' };
  const meant = nearestSpelling(unknown, LAW_NAMES)?.key;
  return malformed(
    `There is no law ${quoteText(unknown)}. ${meant ? `Did you mean ${quoteText(meant)}?` : `The laws are ${LAW_NAMES.join(', ')}.`}`,
  );
}

function tokensOf(compiler: Compiler, node: ts.Node, tokens: ts.Node[] = []): ts.Node[] {
  const children = node.getChildren().filter((child) => !compiler.ts.isJSDoc(child));
  if (children.length === 0 && node.kind !== compiler.ts.SyntaxKind.SyntaxList) tokens.push(node);
  for (const child of children) tokensOf(compiler, child, tokens);
  return tokens;
}

export function lineOf(file: ts.SourceFile, position: number): number {
  return file.getLineAndCharacterOfPosition(position).line;
}

const known = new WeakMap<ts.SourceFile, Excuse[]>();

/** The same words in a text, a template or the text of JSX are no comment. */
export function excusesIn(compiler: Compiler, file: ts.SourceFile): readonly Excuse[] {
  const { ts } = compiler;
  if (known.has(file) || !file.text.includes('lawful-')) return known.get(file) ?? [];
  const tokens = tokensOf(compiler, file).filter((token) => !ts.isJsxText(token));
  const excuses = tokens.flatMap((token, index) => {
    const ranges = [
      ...(ts.getTrailingCommentRanges(file.text, token.pos) ?? []),
      ...(ts.getLeadingCommentRanges(file.text, token.pos) ?? []),
    ];
    // In JSX a comment stands in braces of its own.
    const isInBraces = (one: ts.Node): boolean => ts.isJsxExpression(one.parent) && !one.parent.expression;
    const code = isInBraces(token) ? (tokens.slice(index).find((one) => !isInBraces(one)) ?? token) : token;
    return [...new Map(ranges.map(({ pos, end }) => [pos, end]))].flatMap(([position, end]): Excuse[] => {
      const [own, line] = [lineOf(file, position), lineOf(file, code.getStart())];
      // It would be taken for the next line's.
      const isTrailing = token.pos > 0 && own === lineOf(file, token.pos) && own < line && code === token;
      return [...file.text.slice(position, end).replace(/\*\/$/, '').matchAll(DIRECTIVE)].map((match) => ({
        file,
        position: position + match.index,
        line,
        ...(isTrailing ? TRAILING : meaningOf(match)),
      }));
    });
  });
  known.set(file, excuses);
  return excuses;
}

/** The lines that a comment may stand above to be about a function or a class: from its decorators or its variable to its name. */
export function headOf(compiler: Compiler, node: ts.Node): number[] {
  const { ts } = compiler;
  const { parent } = withWrapping(compiler, node);
  const isHeld = (parent as Partial<ts.VariableDeclaration>).initializer !== undefined || ts.isExportAssignment(parent);
  const holders = [node, ...(isHeld ? [parent] : [])] as ts.NamedDeclaration[];
  const parts = holders.flatMap((one) => [
    one,
    ...((one as ts.HasModifiers).modifiers ?? []),
    ...(one.name ? [one.name] : []),
  ]);
  // An overloaded function starts at its first signature.
  const name = ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node) ? node.name : undefined;
  const overloads =
    (name && compiler.checker.getSymbolAtLocation(name)?.declarations?.filter((one) => one.parent === node.parent)) ??
    [];
  return [...parts, ...overloads].map((part) => lineOf(node.getSourceFile(), part.getStart()));
}

/** Whether a comment above the line on which a node starts would be text between JSX tags. */
export function startsAmongTags({ ts }: Compiler, node: ts.Node): boolean {
  const file = node.getSourceFile();
  const start = file.getPositionOfLineAndCharacter(lineOf(file, node.getStart()), 0);
  const around = ts.findAncestor(node, (outer) => outer.getStart() < start);
  return around !== undefined && (ts.isJsxElement(around) || ts.isJsxFragment(around));
}
