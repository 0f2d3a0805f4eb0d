import { isThenable, misuse, requireFunction } from '../../errors/misuse.js';
import type { Path } from '../../equality/difference.js';
import { readerWithoutPrivateFields } from '../../equality/reader.js';
import type { Assertions } from '../../assertions/asserter.js';
import { CollectingAsserter, runAssertions } from '../../assertions/collecting-asserter.js';
import type { Outcome, RunOptions } from '../../assertions/run.js';
import { siteRecorder } from '../../report/call-site.js';
import type { MatcherContext } from '../../report/frame.js';
import { withPatterns } from '../in-tests.js';
import { runningExpect } from '../running-expect.js';
import { collectingExpect } from './collecting-expect.js';

const AS_IN_PRODUCTION = readerWithoutPrivateFields(
  "asserter.equal compares as production code does, and so reads no #private field. To compare them, take the asserter's expect: ({ expect }) => expect(actual).toHaveSameState(expected).",
);

const NOT_AWAITED =
  'An async expectation, such as one with .resolves or .rejects, was not awaited. Await it in an async function, and await the matcher too: await expect(value).toSatisfyAssertions(async ({ expect }) => { await expect(…).resolves.toBe(…); }).';

interface TestOptions extends RunOptions {
  readonly context: MatcherContext;
  /** Whether the test passes on a failure, as under `.not`. */
  readonly wantsFailure: boolean;
}

/** A runner's matcher throws these with or without `.not`, as on a value that is no mock. */
function isWrongUse(error: unknown): boolean {
  const { name = '', message = '' } = Object(error) as Partial<Error>;
  return /^(?:Type|Reference|Range|Syntax)Error$/.test(name) || message.includes('Matcher error');
}

/** The asserter that the matchers hand out. It also has the runner's `expect`. */
class AsserterWithExpect extends CollectingAsserter {
  #expect: object | undefined;
  #hasAsyncExpectation = false;

  get expect(): object {
    const { context, wantsFailure } = this.run.options as TestOptions;
    return (this.#expect ??= collectingExpect(runningExpect(context), (answer, entry, because) => {
      const refuseWrongUse = (error: unknown): void => {
        if (!wantsFailure || !isWrongUse(error)) return;
        this.run.abort(error);
        throw error;
      };
      if ('error' in answer) refuseWrongUse(answer.error);
      this.#hasAsyncExpectation ||= 'value' in answer && isThenable(answer.value);
      const replay = (): unknown => {
        if ('error' in answer) throw answer.error;
        if (!isThenable(answer.value)) return answer.value;
        return answer.value.then(undefined, (error: unknown) => {
          refuseWrongUse(error);
          throw error;
        });
      };
      this.attemptFrom(entry, replay, because, 'error' in answer);
    }));
  }

  override nest<T>(assertions: Assertions<T>, subject: T, steps: Path): Promise<void> | undefined {
    requireFunction('Assertions', assertions);
    const awaiting: Assertions<T> = (asserter) => {
      const result = assertions(asserter, subject);
      if (!(asserter as AsserterWithExpect).#hasAsyncExpectation || isThenable(result)) return result;
      // Nothing tells the caller of a plain function that the matcher would have to be awaited.
      this.run.stopWaiting();
      throw misuse(NOT_AWAITED);
    };
    return super.nest(awaiting, subject, steps);
  }
}

export function runInTest(
  assertions: Assertions<unknown>,
  subject: unknown,
  given: Pick<TestOptions, 'context' | 'failFast' | 'wantsFailure'>,
): Outcome | Promise<Outcome> {
  const walk = { ...withPatterns(given.context), reader: AS_IN_PRODUCTION };
  const options: TestOptions = { ...given, allowsAsync: true, walk, locate: siteRecorder() };
  return runAssertions(assertions, subject, options, AsserterWithExpect);
}
