// What the source of a function, and of what it names, says about the values that it expects.
import type { ts } from 'ts-morph';
import { dictionaryOf } from '../recipes/dictionary.js';
import type { Compiler } from '../../find/declarations/compiler.js';
import {
  declarationAt,
  isCode,
  isLocal,
  isStandard,
  isWithin,
  lastName,
  visit,
  withWrapping,
} from '../../find/declarations/symbols.js';
import { isLookup, isProvidedFor, isTested } from './beliefs.js';

export interface Clues {
  /** The texts that it compares with or keeps in tables, and the punctuation at which it may cut one. */
  readonly words: readonly string[];
  readonly separators: readonly string[];
  /** Its regular expressions. `ownPatterns` are those that stand in the function itself. */
  readonly patterns: readonly string[];
  readonly ownPatterns: readonly string[];
  /** The numbers that it compares with, or divides by. */
  readonly limits: readonly number[];
  /** The functions and operators that it uses. */
  readonly names: ReadonlySet<string>;
  /** The members that it reads though no type declares them. */
  readonly untypedNames: ReadonlySet<string>;
  /** The members that it compares with a literal text. */
  readonly taggedNames: ReadonlySet<string>;
  /** The members whose absence it provides for. */
  readonly testedNames: ReadonlySet<string>;
  /** The most elements that it destructures from a list. */
  readonly leastLength: number;
  readonly comparesWithEmptyText: boolean;
  readonly providesForUnparsed: boolean;
  readonly providesForMissingKey: boolean;
  /** Whether it tests its values for something that made-up ones may never meet. */
  readonly hasRareTests: boolean;
}

export const NO_CLUES: Clues = {
  ...{ words: [], separators: [], patterns: [], ownPatterns: [], limits: [], leastLength: 0 },
  ...{ names: new Set(), untypedNames: new Set(), taggedNames: new Set(), testedNames: new Set() },
  ...{ comparesWithEmptyText: false, providesForUnparsed: false, providesForMissingKey: false, hasRareTests: false },
};

const HOPS = 3;
const MOST_DECLARATIONS = 60;
const VALIDITY = /^(?:is(?:NaN|Finite|Integer|SafeInteger|Numeric|Valid\w*)|valid)$/;
const PARSER = /^(?:Number|parseInt|parseFloat|parse)$/;
/** The standard functions whose answers differ for nearly any two values. */
const FAITHFUL =
  /^(?:localeCompare|compare|String|Number|abs|sign|get[A-Z]\w+|valueOf|toString|to\w+Case|trim|toISOString)$/;

/** The roots, and then the declarations that they name, each with whether it is a part of the function itself. */
function codeAround(compiler: Compiler, roots: readonly ts.Node[]): [ts.Node, boolean][] {
  const { ts } = compiler;
  const queue = new Map(roots.map((root) => [root, 0]));
  for (const [root, hops] of queue) {
    visit(compiler, root, (node) => {
      if (!ts.isIdentifier(node) || hops >= HOPS || queue.size > MOST_DECLARATIONS) return;
      const declaration = declarationAt(compiler, node);
      if (!declaration || declaration.getSourceFile().isDeclarationFile || queue.has(declaration)) return;
      const hasCode =
        isCode(compiler, declaration) || (declaration as ts.VariableDeclaration).initializer !== undefined;
      if ((hasCode || ts.isEnumDeclaration(declaration)) && !isWithin(declaration, root))
        queue.set(declaration, hops + 1);
    });
  }
  return [...queue].map(([node, hops]) => [node, hops === 0 || (hops === 1 && isLocal(compiler, node))]);
}

function isRareTest(compiler: Compiler, node: ts.Node, subject: ts.Node): boolean {
  const { ts } = compiler;
  const variesWithValues = (part: ts.Node): boolean => {
    let varies = false;
    visit(compiler, part, (one) => {
      const declaration = ts.isIdentifier(one) ? declarationAt(compiler, one) : undefined;
      varies ||= declaration !== undefined && isWithin(declaration, subject);
    });
    return varies;
  };
  if (ts.isCallExpression(node)) {
    const code = declarationAt(compiler, node.expression);
    return !(code && isStandard(code) && FAITHFUL.test(lastName(compiler, node.expression)));
  }
  if (ts.isNewExpression(node)) return true;
  if (ts.isSwitchStatement(node)) return variesWithValues(node.expression);
  if (ts.isElementAccessExpression(node)) return variesWithValues(node.argumentExpression);
  if (!ts.isBinaryExpression(node) || !/^(?:[!=]==?|[<>]=?|in|instanceof|[&%])$/.test(node.operatorToken.getText()))
    return false;
  const isAbsence = /^(?:null|undefined)$/.test(node.right.getText());
  return !isAbsence && variesWithValues(node.left) !== variesWithValues(node.right);
}

/** `others` are the callbacks that its values have been through. */
export function cluesOf(compiler: Compiler, subject: ts.Node, others: readonly ts.Node[]): Clues {
  const { ts, checker } = compiler;
  const [texts, patterns, ownPatterns]: [string[], string[], string[]] = [[], [], []];
  const [limits, testedNames] = [new Set<number>(), new Set<string>()];
  const [names, untypedNames, taggedNames] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const flags = {
    comparesWithEmptyText: false,
    providesForUnparsed: false,
    providesForMissingKey: false,
    hasRareTests: false,
  };
  let leastLength = 0;

  const operatorAround = (node: ts.Node): string => {
    const { parent } = withWrapping(compiler, node);
    return ts.isBinaryExpression(parent) ? parent.operatorToken.getText() : ts.isCaseClause(parent) ? '===' : '';
  };
  const readNumber = (node: ts.NumericLiteral): void => {
    const whole = ts.isPrefixUnaryExpression(node.parent) ? node.parent : node;
    const isLimit = /^(?:[!=]==?|[<>]=?|[/%&])$/.test(operatorAround(whole)) || ts.isVariableDeclaration(whole.parent);
    if (node.text === '0' && /^(?:<|>=)$/.test(operatorAround(whole))) limits.add(-1);
    if (isLimit) limits.add(whole.getText().startsWith('-') ? -Number(node.text) : Number(node.text));
  };
  const readCall = (node: ts.CallExpression, isOwn: boolean): void => {
    const name = lastName(compiler, node.expression);
    const hasFallback =
      PARSER.test(name) && /^(?:\|\||\?\?)$/.test(operatorAround(node)) && isProvidedFor(compiler, node);
    const [affix] = node.arguments;
    if (affix && ts.isStringLiteralLike(affix) && /^(?:startsWith|endsWith|includes)$/.test(name))
      texts.push(...['a', 'b'].map((more) => (name === 'endsWith' ? more + affix.text : affix.text + more)));
    if (isOwn || name === 'now') names.add(name);
    flags.providesForUnparsed ||= isOwn && (VALIDITY.test(name) || hasFallback);
  };

  for (const [root, isOwn] of codeAround(compiler, [subject, ...others])) {
    visit(compiler, root, (node) => {
      if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) {
        texts.push(node.text);
        const { left, parent } = node.parent as ts.BinaryExpression;
        const compared = ts.isCaseClause(node.parent) ? (parent.parent as ts.SwitchStatement).expression : left;
        if (/^[!=]==?$/.test(operatorAround(node)) && compared) taggedNames.add(lastName(compiler, compared));
        flags.comparesWithEmptyText ||= node.text === '' && /^[!=]==?$/.test(operatorAround(node));
      } else if (ts.isNumericLiteral(node)) readNumber(node);
      else if (ts.isRegularExpressionLiteral(node))
        for (const list of isOwn ? [patterns, ownPatterns] : [patterns])
          list.push(node.text.slice(1, node.text.lastIndexOf('/')));
      else if (ts.isPropertyAssignment(node) && !ts.isCallExpression(node.parent.parent))
        texts.push(lastName(compiler, node.name));
      else if (
        ts.isBindingElement(node) &&
        ts.isObjectBindingPattern(node.parent) &&
        checker.getTypeAtLocation(node.parent).flags & ts.TypeFlags.Any
      )
        untypedNames.add(lastName(compiler, node.propertyName ?? node.name));
      else if (ts.isArrayBindingPattern(node)) leastLength = Math.max(leastLength, node.elements.length);
      else if (ts.isCallExpression(node)) readCall(node, isOwn);
      else if (ts.isNewExpression(node)) names.add(lastName(compiler, node.expression));
      else if (ts.isBinaryExpression(node) && isOwn) names.add(node.operatorToken.getText());
      else if (ts.isPropertyAccessExpression(node) && !checker.getSymbolAtLocation(node.name)?.declarations)
        untypedNames.add(node.name.text);
      if (ts.isPropertyAccessExpression(node) && isTested(compiler, node)) testedNames.add(node.name.text);
      flags.providesForMissingKey ||= isLookup(compiler, node) && isProvidedFor(compiler, node);
      flags.hasRareTests ||= root === subject && isRareTest(compiler, node, subject);
    });
  }
  const { words, separators } = dictionaryOf({ values: texts, patterns: [] });
  return {
    ...flags,
    words,
    separators,
    patterns,
    ownPatterns,
    limits: [...limits],
    names,
    untypedNames,
    taggedNames,
    testedNames,
    leastLength,
  };
}
