/** The error of an action that must fail. A browser knows no NO_COLOR, so the colours are taken out. */
export async function failureOf(action: () => unknown): Promise<Error> {
  try {
    await action();
  } catch (error) {
    return new Error((error as Error).message.replace(/\p{Cc}\[\d+m/gu, ''));
  }
  throw new Error('It passed, and should have failed.');
}
