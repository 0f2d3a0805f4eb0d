// Vitest knows a file only if a test imports it, and a lifted one is not imported. These tell it through its worker's
// own channel, which is no public API, so each does nothing where that has changed.
import { unlessItThrows } from '../../errors/unless-it-throws.js';

interface Worker {
  readonly filepath?: string;
  readonly config?: { readonly watch?: boolean };
  readonly rpc?: Record<string, (...args: unknown[]) => Promise<unknown>>;
}

const worker = (): Worker | undefined => (globalThis as { __vitest_worker__?: Worker }).__vitest_worker__;

/** Whether the call was answered. */
async function call(method: string, ...args: unknown[]): Promise<boolean> {
  const answer = unlessItThrows(() => worker()?.rpc?.[method]?.(...args));
  return (
    answer !== undefined &&
    answer.then(
      () => true,
      () => false,
    )
  );
}

/** Vitest has it from 4.1 on. */
const link = (file: string): Promise<boolean> => call('ensureModuleGraphEntry', file, worker()?.filepath);

export function rerunOnChangesTo(files: readonly string[]): void {
  if (worker()?.config?.watch) for (const file of files) void link(file);
}

/** Vitest draws a code frame only for a file in its graph. To fetch one transforms it, and runs nothing. */
export async function showSourceOf(file: string): Promise<void> {
  if (!(await call('fetch', file, 'ssr', 'ssr'))) await link(file);
}
