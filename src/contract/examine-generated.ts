import { isObject, misuse } from '../errors/misuse.js';
import { examineTable, requireRows } from './examine-rows.js';
import type { Finding } from './judge.js';
import { makerOf, type Type } from './maker.js';
import type { GeneratedRows, Settings } from './options.js';
import { copyingTable, RowSamples } from './row-samples.js';
import { requireKnownSlots, slotsOf, type Row } from './slots.js';
import type { LawName } from './verdict.js';

/** The spread of a hash shows over many rows, not in a pair. */
const ROWS_FOR_SPREAD = 20;

export function isGenerated(args: unknown): args is GeneratedRows {
  return isObject(args) && 'seed' in args && 'shrink' in args;
}

export function examineGenerated(type: Type, generated: GeneratedRows, settings: Settings): Finding[] {
  const maker = makerOf(type);
  const accepted = (rows: readonly Row[]): Row[] => {
    const samples = new RowSamples(maker, copyingTable(requireRows(rows)));
    return rows.filter((_, row) => samples.sample({ row }) !== undefined);
  };
  const run = (rows: readonly Row[], laws: readonly LawName[]): Finding[] =>
    rows.length === 0 || laws.length === 0
      ? []
      : examineTable(type, { ...copyingTable(rows), isGenerated: true }, { ...settings, laws });

  const pairs = generated.sample().map(accepted);
  const rows = pairs.flat();
  if (rows.length === 0) {
    throw misuse(
      'The constructor rejected every generated row, which leaves nothing to check. Generate valid arguments.',
    );
  }
  requireKnownSlots(slotsOf(rows, settings.ignored), settings.ignored);

  // Generated rows may coincide, so nothing says that two of them must be distinct.
  let open = settings.laws.filter((law) => law !== 'distinct' && law !== 'hash-spread');
  const findings: Finding[] = [];
  for (const pair of pairs) {
    for (const finding of run(pair, open)) {
      const laws = [finding.law];
      const smallest = generated.shrink((candidate) => run(accepted(candidate), laws).length > 0);
      findings.push((smallest && run(accepted(smallest), laws)[0]) ?? finding);
      open = open.filter((law) => law !== finding.law);
    }
  }
  findings.push(
    ...run(
      rows.slice(0, ROWS_FOR_SPREAD),
      settings.laws.filter((law) => law === 'hash-spread'),
    ),
  );

  const replay = `Replay with generated(arbitrary, { seed: ${generated.seed} }).`;
  return findings.map((finding) => ({ ...finding, message: `${finding.message} ${replay}` }));
}
