// Stand-ins for runners that are not installed here. test/consumers checks the real ones.
declare module '@jest/globals' {
  export const expect: import('expect').Expect;
}

declare module 'bun:test' {}
