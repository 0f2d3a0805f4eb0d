import { duration, figure } from './measure.mjs';

const SCALES = { ns: 1, µs: 1e3, ms: 1e6, s: 1e9 };
const numberOf = (text) => parseFloat(text.replaceAll(',', ''));
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);
const median = (items) => items[items.length >> 1];

function mergeCell(cells) {
  if (cells.every((cell) => cell === cells[0])) return cells[0];
  if (cells.every((cell) => /^[\d.,]+×$/.test(cell))) {
    const ratios = sorted(cells.map(numberOf));
    return `${figure(median(ratios))}× (${figure(ratios[0])}–${figure(ratios.at(-1))})`;
  }
  if (cells.every((cell) => /^[\d.,]+ [nµm]?s$/.test(cell)))
    return duration(median(sorted(cells.map((cell) => numberOf(cell) * SCALES[cell.split(' ')[1]]))));
  // A target is then missed if most runs miss it.
  return median(cells.toSorted());
}

/** Several outputs of one section as one: a time becomes its median, and a ratio its median and range. */
export function mergeRuns(outputs) {
  const runs = outputs.map((output) =>
    output.split('\n').map((line) => line.slice(0, line.startsWith('|') ? -2 : undefined).split(' | ')),
  );
  const lines = runs[0].map((cells, row) =>
    cells.map((_, column) => mergeCell(runs.map((run) => run[row][column]))).join(' | '),
  );
  return lines.map((line) => (line.startsWith('|') ? `${line} |` : line)).join('\n');
}
