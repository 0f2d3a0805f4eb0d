// A runner asks a pattern again, for its diff and for its message, with the same arguments and in the same assertion.
// No flag or state tells those calls from the real ones, so only the stack does. They come after the verdict: if a runner
// renames these functions, a message gets poorer, no test passes by it, and the consumer tests fail.

/** The functions in which Jest and Vitest look for the asymmetric matchers that match, to keep them out of a diff. */
const DRAWS_DIFF = /replaceMatchedToAsymmetricMatcher|replaceAsymmetricMatcher/;

/** The function in which Jest asks a matcher for its message. */
const WRITES_MESSAGE = /at processResult .*expect/;

function wholeStack(): string {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = limit;
  return stack;
}

/**
 * Whether the runner is asking again, while it draws the diff of an assertion that has failed. It then asks about
 * clones, which lack their private fields, so a user's method may throw. That must not replace the failure.
 */
export function isDrawingDiff(): boolean {
  return DRAWS_DIFF.test(wholeStack());
}

/** Jest has counted the assertion by then, and compares the calls of a mock once more. */
export function isJestWritingMessage(): boolean {
  return WRITES_MESSAGE.test(wholeStack());
}
