export const codesEqual = (a: string, b: string) => a === b;

throw new Error('no database');
