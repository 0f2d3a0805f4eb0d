export const storiesEqual = (a: string, b: string) => a.startsWith(b);
