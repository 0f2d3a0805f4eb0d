import { replaceMethod, type Method } from '../runner-insides.js';
import type { RunnerUtils } from './explanation.js';
import type { Watcher } from './watch.js';

interface Result {
  readonly pass: boolean;
  readonly message: () => string;
}

/** Jest's matchers return their verdict, and Jest does the rest: negation, promises, counts and stacks. */
export function guardInJest(matchers: Record<string, Method | undefined>, name: string, watcher: Watcher): void {
  replaceMethod(
    matchers,
    name,
    (original) =>
      function (this: { readonly utils: RunnerUtils }, received, ...args) {
        const watch = watcher(received, args);
        const result = watch.during(() => original.call(this as never, received, ...args)) as Result;
        return result.pass ? result : { ...result, message: () => result.message() + watch.explain(this.utils) };
      },
  );
}
