// Stand-ins for runners that are not installed here. test/consumers checks the real ones.
declare module '@jest/globals' {
  export const expect: import('expect').Expect;
  export function afterEach(hook: () => unknown): void;
}

declare module 'bun:test' {
  export type Expect = unknown;
}
