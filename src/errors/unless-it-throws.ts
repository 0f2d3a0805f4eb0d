/** A proxy or a getter may throw at any question, and that must not end a report or a search. */
export function unlessItThrows<T>(find: () => T | undefined): T | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}
