// The runner's own expect behind a proxy, which hands over what each matcher does instead of letting it throw.
import { answerOf, type Answer } from '../../errors/answer-of.js';
import { isObject, isThenable } from '../../errors/misuse.js';
import { locateInlineSnapshot } from '../runner-insides.js';

type AnyFunction = (...args: unknown[]) => unknown;

/** `entry` is the function that the user's line has called. An answer that is a promise may still fail. */
export type Collect = (answer: Answer, entry: (...args: never[]) => unknown, because?: string) => void;

/** Chai, and so Vitest, asserts when any other property is read that is no method, as in `.to.have.been.calledOnce`. */
const MODIFIER =
  /^(?:to|be|been|is|that|which|and|has|have|with|at|of|same|but|does|still|also|not|deep|nested|own|ordered|any|all|itself|resolves|rejects|eventually|_.*)$/;

function hasAsserted(key: PropertyKey, result: unknown): boolean {
  return typeof key === 'string' && !MODIFIER.test(key) && isObject(result) && '__flags' in result;
}

function isFailedAssertion(error: unknown): boolean {
  return (error as Partial<Error> | undefined)?.name === 'AssertionError';
}

/** Stands for an assertion, a modifier such as `.not`, or the matcher of `holder` that is called `name`. */
function link(target: unknown, holder: unknown, collect: Collect, name = ''): unknown {
  if (Object(target) !== target) return target;
  return new Proxy(target as AnyFunction, {
    get: function read(_target, key): unknown {
      const answer = answerOf(() => Reflect.get(target as object, key));
      // A misspelt matcher is a mistake in the test, and ends the run.
      if ('error' in answer && !isFailedAssertion(answer.error)) throw answer.error;
      if ('error' in answer || hasAsserted(key, answer.value)) collect(answer, read);
      const isMatcher = typeof key === 'string' && !(key in Object.prototype) && key !== 'prototype';
      if ('error' in answer) return link(target, holder, collect);
      return isMatcher ? link(answer.value, target, collect, key) : answer.value;
    },
    apply: function call(_target, _receiver, args): unknown {
      if (name.endsWith('InlineSnapshot')) locateInlineSnapshot(holder, call);
      const answer = answerOf(() => Reflect.apply(target as AnyFunction, holder, args));
      if ('error' in answer || !isThenable(answer.value)) {
        collect(answer, call);
        // Chai's assertions can be chained.
        return link('error' in answer ? holder : answer.value, undefined, collect);
      }
      // Vitest's poll starts anew at each call of `then`.
      const result = Promise.resolve(answer.value);
      const settled = result.then(
        () => undefined,
        () => undefined,
      );
      collect({ value: result }, call);
      return settled.then(() => undefined);
    },
  });
}

export function collectingExpect(expect: object, collect: Collect): object {
  const collecting =
    (start: AnyFunction): AnyFunction =>
    (...args) => {
      // Vitest's expect takes a message, and Jest's refuses one.
      const because =
        typeof args[1] === 'string' && !('unreachable' in expect) ? (args.splice(1)[0] as string) : undefined;
      return link(Reflect.apply(start, expect, args), undefined, (answer, entry) => collect(answer, entry, because));
    };
  const plain = collecting(expect as AnyFunction);
  return new Proxy(plain, {
    get(_plain, key) {
      const member: unknown = Reflect.get(expect, key);
      if (member === undefined || (key !== 'soft' && key !== 'poll')) return member;
      return key === 'soft' ? plain : collecting(member as AnyFunction);
    },
  });
}
