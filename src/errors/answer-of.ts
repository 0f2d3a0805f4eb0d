/** What a call gave, or threw. */
export type Answer = { readonly value: unknown } | { readonly error: unknown };

export function answerOf(action: () => unknown): Answer {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}
