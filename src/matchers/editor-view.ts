import type { Texts } from '../report/editor-texts.js';
import type { MatcherContext } from '../report/frame.js';
import { isAsymmetric, type Verdict } from './matcher.js';

let isTakingTexts = false;
let offeredTexts: (() => Texts) | undefined;

/** Gives editors two texts to show side by side. Jest passes them on as they are. For Vitest, see `takeTexts`. */
export function withTexts(verdict: Verdict, context: MatcherContext, texts: () => Texts): Verdict {
  if (isAsymmetric(context)) return verdict;
  if ('dontThrow' in context) return { ...verdict, ...texts() };
  if (isTakingTexts) offeredTexts = texts;
  return verdict;
}

/** Runs an assertion of Vitest's, and puts the texts on its error, marked so that Vitest draws no diff of them. */
export function takeTexts<T>(assertion: () => T): T {
  isTakingTexts = true;
  try {
    return assertion();
  } catch (error) {
    throw offeredTexts ? Object.assign(error as Error, offeredTexts(), { showDiff: false }) : error;
  } finally {
    isTakingTexts = false;
    offeredTexts = undefined;
  }
}
