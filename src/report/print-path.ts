import type { Path } from '../equality/difference.js';
import { formatPath } from '../assertions/format-path.js';
import { clip, countOf } from './layout.js';
import { printValue } from './print-value.js';

const STEPS_AT_EACH_END = 6;

function format(path: Path): string {
  const steps = path.map((step) => (typeof step === 'string' ? clip(step, 60) : step));
  return clip(
    formatPath(steps, (key) => printValue(key, 40)),
    240,
  );
}

/** The middle of a long path is left out. */
export function printPath(path: Path): string {
  const elided = path.length - 2 * STEPS_AT_EACH_END;
  if (elided <= 2) return format(path);
  return `${format(path.slice(0, STEPS_AT_EACH_END))} … ${countOf(elided, 'step')} … ${format(path.slice(-STEPS_AT_EACH_END))}`;
}
