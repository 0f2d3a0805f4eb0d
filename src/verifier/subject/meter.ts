// What ends a call of lifted code: it reaches for something that it does not have, or it takes too many steps.
import { answerOf, type Answer } from '../../errors/answer-of.js';
import { Random } from './random.js';

/** `what` names the thing that was reached for. */
export type StopCause =
  | {
      /** It `acts` on the world. A package is `untrusted` or `uninstalled`. What is `unreadable` needs a transform. */
      readonly kind: 'acts' | 'untrusted' | 'uninstalled' | 'unreadable';
      readonly what: string;
    }
  /** A declaration that it uses threw while it was set up. */
  | { readonly kind: 'broken'; readonly what: string; readonly error: unknown }
  | { readonly kind: 'endless' }
  /** It reads a captured variable or a field of `this`, which only the search in place can make. */
  | { readonly kind: 'captures' }
  /** It takes an instance of a class whose rows the user has given, and which may hold imported values. */
  | { readonly kind: 'named' };

export class Stop extends Error {
  readonly reason: StopCause;

  constructor(reason: StopCause) {
    super('what' in reason ? `it reaches for ${reason.what}` : 'it does not come to an end');
    this.reason = reason;
  }
}

/** The loop turns and calls that one call may take. A list that grows by one in each still fits in memory. */
export const MOST_STEPS = 2_000_000;

const DEEP_RECURSION = 500;

let stepsLeft = Infinity;
let stopped: Stop | undefined;
let random = new Random(1);

/** The code may catch what this throws, so it is also kept until the call is over. */
export function stop(reason: StopCause): never {
  throw (stopped ??= new Stop(reason));
}

export function countStep(): void {
  if (--stepsLeft < 0) stop({ kind: 'endless' });
}

function isStackOverflow(error: unknown): boolean {
  return (error as Partial<Error> | undefined)?.message === 'Maximum call stack size exceeded';
}

/** Runs one call with steps of its own. If it was stopped, that is its error, whatever it went on to do. */
export function metered(action: () => unknown): Answer {
  const outerSteps = stepsLeft;
  const outerStop = stopped;
  stepsLeft = MOST_STEPS;
  stopped = undefined;
  const answer = answerOf(action);
  // Where the stack overflows depends on the machine, so that is told as if the steps had run out.
  if ('error' in answer && stepsLeft < MOST_STEPS - DEEP_RECURSION && isStackOverflow(answer.error))
    stopped ??= new Stop({ kind: 'endless' });
  const result = stopped ? { error: stopped } : answer;
  stepsLeft = outerSteps;
  stopped = outerStop;
  return result;
}

export function stopIn(answer: Answer): Stop | undefined {
  return 'error' in answer && answer.error instanceof Stop ? answer.error : undefined;
}

export function unlessStopped<T>(action: () => T): T | Stop {
  try {
    return action();
  } catch (error) {
    if (error instanceof Stop) return error;
    throw error;
  }
}

/** Goes on from an inner call as if it had not been metered. */
export function unwrap(answer: Answer): unknown {
  const stopped = stopIn(answer);
  if (stopped) stop(stopped.reason);
  if ('error' in answer) throw answer.error;
  return answer.value;
}

/** The `Math.random` of lifted code. */
export function seededRandom(): number {
  return random.below(2 ** 32) / 2 ** 32;
}

/** Gives an action random numbers of its own, so that they do not depend on what ran before. */
export function withSeed<T>(seed: number, action: () => T): T {
  const outer = random;
  random = new Random(seed);
  try {
    return action();
  } finally {
    random = outer;
  }
}
