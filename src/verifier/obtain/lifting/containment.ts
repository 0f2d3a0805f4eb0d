// The rewrites that all lifted code gets: it counts its steps, starts nothing asynchronous, and needs no module system.
import type { ts } from 'ts-morph';
import type { StopCause } from '../../subject/meter.js';
import { harmOf } from '../../find/declarations/package-members.js';
import { packageOf } from '../../find/declarations/packages.js';
import { declarationAt, hasModifier, isStandard, isWithin, lastName } from '../../find/declarations/symbols.js';
import { HOOKS, type RewriteRule } from './rewrite.js';

const STEP = `${HOOKS}.step()`;

/** The text stays out of the code, where the search would take it for one of the author's literals. */
export const REFUSALS = {
  asynchronous: { kind: 'acts', what: 'asynchronous code' },
  dynamicImport: { kind: 'acts', what: 'import()' },
  importMeta: { kind: 'unreadable', what: 'import.meta' },
} as const satisfies Record<string, StopCause>;

const refusal = (name: keyof typeof REFUSALS): string => `${HOOKS}.refuse.${name}()`;

const dropExports: RewriteRule = (node, _inner, { compiler: { ts }, roots }) => {
  const isExport = node.kind === ts.SyntaxKind.ExportKeyword || node.kind === ts.SyntaxKind.DefaultKeyword;
  return isExport && roots.includes(node.parent) ? '' : undefined;
};

/** An async function is stopped as it is called, so that nothing of it runs later. */
const refuseAsynchrony: RewriteRule = (node, _inner, { compiler }) => {
  const { ts } = compiler;
  const { parent } = node;
  if (node.kind === ts.SyntaxKind.AsyncKeyword) return '';
  const isBody = (parent as ts.FunctionLikeDeclaration).body === node && ts.isFunctionLike(parent);
  if (isBody && hasModifier(compiler, parent, ts.ModifierFlags.Async)) return `{ ${refusal('asynchronous')} }`;
  if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) return refusal('asynchronous');
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) return refusal('importMeta');
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    ? refusal('dynamicImport')
    : undefined;
};

/** A package is the real one, and what gives a promise is likely to act. */
const refusePromisesOfPackages: RewriteRule = (node, _inner, { compiler, numberOf }) => {
  const { ts, checker } = compiler;
  if (!ts.isCallExpression(node)) return undefined;
  const isPromising = (call: ts.Signature): boolean =>
    call.declaration !== undefined &&
    !isStandard(call.declaration) &&
    packageOf(call.declaration.getSourceFile().fileName) !== undefined &&
    checker.getNonNullableType(call.getReturnType()).getProperty('then') !== undefined;
  const calls = checker.getNonNullableType(checker.getTypeAtLocation(node.expression)).getCallSignatures();
  const chosen = calls.some(isPromising) && checker.getResolvedSignature(node);
  return chosen && isPromising(chosen) ? `${HOOKS}.refusePromise(${numberOf(node.expression)})` : undefined;
};

/** A pure package may still have a timer, a logger or settings. Only a set-up may change those settings. */
const refuseHarmOfPackages: RewriteRule = (node, inner, { compiler, numberOf }) => {
  const harm = harmOf(compiler, node);
  const target = (node as Partial<ts.CallExpression>).expression ?? (node as ts.BinaryExpression).left;
  return harm && `${HOOKS}.${harm.isSetting ? 'inSetUp' : 'refuseUse'}(${numberOf(target)}, () => ${inner()})`;
};

const countSteps: RewriteRule = (node, inner, { compiler: { ts } }) => {
  const { parent } = node;
  if (ts.isIterationStatement(parent, false) && parent.statement === node) return `{ ${STEP}; ${inner()} }`;
  if (!ts.isFunctionLike(parent) || (parent as ts.FunctionLikeDeclaration).body !== node) return undefined;
  return ts.isBlock(node) ? `{ ${STEP}; ${inner().slice(1)}` : `(${STEP}, ${inner()})`;
};

/** Code that only asks whether the platform has something is told that it has not. */
const answerTypeof: RewriteRule = (node, _inner, { compiler, roots, numberOf }) => {
  const { ts } = compiler;
  if (!ts.isTypeOfExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const declaration = declarationAt(compiler, node.expression);
  const isOwn = declaration !== undefined && roots.some((root) => isWithin(declaration, root));
  return isOwn ? undefined : `${HOOKS}.typeOf(() => ${node.expression.text}, ${numberOf(node.expression)})`;
};

/** The `Date` of lifted code is a proxy, which no date has for its constructor. */
const compareWithRealDate: RewriteRule = (node, _inner, { compiler: { ts } }) => {
  if (!ts.isIdentifier(node) || node.text !== 'Date') return undefined;
  const { parent } = node;
  const isCompared = ts.isBinaryExpression(parent) && /^[!=]==?$/.test(parent.operatorToken.getText());
  return isCompared || ts.isCaseClause(parent) ? 'Date.prototype.constructor' : undefined;
};

const guardDecorators: RewriteRule = (node, _inner, { compiler: { ts }, textOf }) =>
  ts.isDecorator(node) ? `@(${HOOKS}.decorator(() => ${textOf(node.expression)}))` : undefined;

/** A static field that reaches out, such as a logger, stops only the code that reads it. */
const guardStatics: RewriteRule = (node, inner, { compiler }) => {
  const { ts } = compiler;
  const { parent } = node;
  if (!ts.isPropertyDeclaration(parent) || parent.initializer !== node || ts.isPrivateIdentifier(parent.name))
    return undefined;
  const isPlain = ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isLiteralExpression(node);
  return hasModifier(compiler, parent, ts.ModifierFlags.Static) && !isPlain
    ? `${HOOKS}.standInIfStopped(() => (${inner()}))`
    : undefined;
};

/** A class can be used by the functions that its static fields call, before its definition is complete. */
const announceClass: RewriteRule = (node, inner, { compiler: { ts }, roots }) => {
  const { parent } = node;
  if (!ts.isClassDeclaration(parent) || !roots.includes(parent) || parent.members[0] !== node) return undefined;
  return `static { ${HOOKS}.announce(this); } ${inner()}`;
};

/** An enum that is only declared has no code to lift. */
const inlineDeclaredEnums: RewriteRule = (node, _inner, { compiler }) => {
  const { ts, checker } = compiler;
  if (!ts.isPropertyAccessExpression(node) || !/^[A-Z]/.test(lastName(compiler, node.expression))) return undefined;
  const member = declarationAt(compiler, node);
  if (!member || !ts.isEnumMember(member)) return undefined;
  const isDeclared =
    member.getSourceFile().isDeclarationFile || hasModifier(compiler, member.parent, ts.ModifierFlags.Ambient);
  const value = isDeclared ? checker.getConstantValue(member) : undefined;
  return value === undefined ? undefined : `${HOOKS}.same(${JSON.stringify(value)})`;
};

export const CONTAINMENT: readonly RewriteRule[] = [
  dropExports,
  refuseAsynchrony,
  countSteps,
  announceClass,
  guardStatics,
  guardDecorators,
  refusePromisesOfPackages,
  refuseHarmOfPackages,
  answerTypeof,
  compareWithRealDate,
  inlineDeclaredEnums,
];
