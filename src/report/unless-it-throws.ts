/** A proxy or a getter may throw at any question, and the report must still appear. */
export function unlessItThrows<T>(find: () => T | undefined): T | undefined {
  try {
    return find();
  } catch {
    return undefined;
  }
}
