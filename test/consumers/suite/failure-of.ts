/** The error of an action that must fail. A browser knows no NO_COLOR, so the colours are taken out. */
export async function failureOf(action: () => unknown): Promise<Error> {
  try {
    await action();
  } catch (error) {
    // Vitest 3 keeps the failure of a poll in the cause.
    const { message, cause } = error as Error & { cause?: Error };
    const text = message.startsWith('Matcher did not succeed') && cause ? cause.message : message;
    return new Error(text.replace(/\p{Cc}\[\d+m/gu, ''));
  }
  throw new Error('It passed, and should have failed.');
}
