import { escapeText } from '../errors/escape-text.js';
import type { Difference, Path } from '../equality/difference.js';
import { formatPath } from './format-path.js';

/**
 * One fact that did not hold.
 *
 * @example
 * const failure: Failure = { message: 'must be positive', path: ['lines', 2, 'quantity'] };
 */
export interface Failure {
  readonly message: string;
  readonly path: Path;
  /** From `equal`. */
  readonly differences?: readonly Difference[];
  /** From `attempt`: what was thrown. */
  readonly cause?: unknown;
}

export function describeFailure({ message, path }: Failure): string {
  return path.length > 0 ? `${formatPath(path)}: ${escapeText(message)}` : escapeText(message);
}

export function describeFailures(failures: readonly Failure[]): string {
  return failures.map(describeFailure).join('. ');
}

/** The failures that an error carries, whichever class or copy of the package raised it. */
export function failuresOf(error: unknown): readonly Failure[] | undefined {
  const failures = (error as { failures?: unknown } | null | undefined)?.failures;
  const isFailure = (item: Partial<Failure> | null): boolean =>
    typeof item?.message === 'string' && Array.isArray(item.path);
  return Array.isArray(failures) && failures.length > 0 && failures.every(isFailure)
    ? (failures as Failure[])
    : undefined;
}
