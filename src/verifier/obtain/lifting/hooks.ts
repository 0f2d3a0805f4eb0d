// What the rewrites of `containment.ts` call at run time.
import { countStep, metered, stop, stopIn, unwrap } from '../../subject/meter.js';
import { REFUSALS } from './containment.js';
import type { Snippet } from './snippets.js';
import { standInFor } from './stand-ins.js';

/** A decorator that cannot be had, or cannot be applied, leaves its target as it is. */
function decorator(get: () => (...args: unknown[]) => unknown): unknown {
  return (...args: unknown[]): unknown => {
    const answer = metered(() => get()(...args));
    return 'value' in answer ? answer.value : undefined;
  };
}

const SHARED = {
  step: countStep,
  refuse: Object.fromEntries(Object.entries(REFUSALS).map(([name, cause]) => [name, () => stop(cause)])),
  same: (value: unknown) => value,
  announce: () => undefined,
  element: (type: unknown, props: object | null, ...children: unknown[]) => ({ type, props: { ...props, children } }),
  decorator,
  standInIfStopped(get: () => unknown): unknown {
    const answer = metered(get);
    const stopped = stopIn(answer);
    return stopped ? standInFor(stopped.reason) : unwrap(answer);
  },
  // Whoever lifts a member without its class supplies these two.
  inherited: () => stop({ kind: 'unreadable', what: 'super' }),
  privatesOf: () => stop({ kind: 'captures' }),
};

export function hooksFor({ numbered }: Snippet, isSettingUp: () => boolean, others: object): object {
  const textOf = (index: number): string => numbered[index]?.getText().replace(/\s+/g, '').slice(-60) ?? '';
  const refusePromise = (index: number): never => stop({ kind: 'acts', what: `the promise of ${textOf(index)}()` });
  const refuseUse = (index: number): never => stop({ kind: 'acts', what: textOf(index) });
  const inSetUp = (index: number, run: () => unknown): unknown => (isSettingUp() ? run() : refuseUse(index));
  const typeOf = (get: () => unknown, index: number): string => {
    const answer = metered(get);
    const cause = stopIn(answer)?.reason;
    const isMissingGlobal = cause && 'what' in cause && cause.what === numbered[index]?.getText();
    return isMissingGlobal ? 'undefined' : typeof unwrap(answer);
  };
  return { ...SHARED, refusePromise, refuseUse, inSetUp, typeOf, ...others };
}
