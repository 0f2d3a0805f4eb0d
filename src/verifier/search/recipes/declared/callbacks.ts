// A function for a parameter that takes one. It keeps to its declared result, and to the laws that its shape suggests.
import { hash } from '../../../../equality/relations.js';
import { buildPart } from '../build.js';
import { givenMaker } from '../maker.js';
import { codeOf } from '../print.js';
import { Call, type Recipe } from '../recipe.js';
import { admits } from './admits.js';
import { branchesOf, type DeclaredType } from '../../../subject/declared.js';

function callback(code: string, action: (a: never, b: never) => unknown): Call {
  return new Call({
    ...givenMaker(
      () => action,
      () => code,
    ),
    makes: 'function',
  });
}

const NOTHING = callback('() => undefined', () => undefined);
const IDENTITY = callback('(value) => value', (value) => value);
const TEXT = callback('String', String);
const HASH = callback('hash', (value) => hash(value));
const EQUALITY = callback('Object.is', Object.is);
const ORDER = callback('(a, b) => (a < b ? -1 : a > b ? 1 : 0)', (a, b) => (a < b ? -1 : a > b ? 1 : 0));

export function callbacksOf(arity: number, returns: DeclaredType, results: () => readonly Recipe[]): Recipe[] {
  if (arity > 0 && branchesOf(returns).some(({ kind }) => kind === 'unknown')) return [IDENTITY];
  if (admits(returns, undefined)) return [NOTHING];
  if (arity === 2 && admits(returns, true)) return [EQUALITY];
  if (returns.kind === 'number' && arity > 0) return [arity === 2 ? ORDER : HASH];
  if (returns.kind === 'string' && arity === 1) return [TEXT];
  return results()
    .slice(0, 1)
    .map((result) => callback(`() => (${codeOf(result)})`, () => buildPart(result)));
}
