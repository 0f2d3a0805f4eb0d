import { isObject, misuse } from '../../errors/misuse.js';
import type { Finding } from '../laws/judge.js';
import type { GeneratedRows } from '../options.js';
import type { Row } from '../sample.js';
import type { LawName } from '../verdict.js';
import { attempt } from './build.js';
import { requireKnownIgnored } from './ignored.js';
import type { Input, Table } from './input.js';
import type { Maker } from './maker.js';
import { requireRows } from './rows.js';

/** These show over many rows, not in a pair. */
const LAWS_OF_MANY: readonly LawName[] = ['distinct', 'hash-spread'];
const MANY = 20;

export function isGenerated(args: unknown): args is GeneratedRows {
  return isObject(args) && 'seed' in args && 'shrink' in args;
}

export function generatedInput(maker: Maker, generated: GeneratedRows): Input {
  const tableOf = (rows: readonly Row[]): Table => ({ origin: 'generated', maker, rows, atoms: new Set() });
  const accepted = (rows: readonly Row[]): Row[] => {
    const table = tableOf(requireRows(rows));
    return rows.filter((_, row) => 'value' in attempt(table, { row, edits: [] }));
  };

  return (examine, settings) => {
    const run = (rows: readonly Row[], laws: readonly LawName[]): Finding[] =>
      rows.length === 0 || laws.length === 0 ? [] : examine(tableOf(rows), { ...settings, laws });

    const pairs = generated.sample().map(accepted);
    const rows = pairs.flat();
    if (rows.length === 0) {
      throw misuse(
        'The constructor rejected every generated row, which leaves nothing to check. Generate valid arguments.',
      );
    }
    requireKnownIgnored(tableOf(rows), settings.ignored);

    let open = settings.laws.filter((law) => !LAWS_OF_MANY.includes(law));
    const findings: Finding[] = [];
    for (const pair of pairs) {
      for (const finding of run(pair, open)) {
        const laws = [finding.law];
        // Each try of a call that does not return costs seconds.
        const smallest = finding.isHang
          ? undefined
          : generated.shrink((candidate) => run(accepted(candidate), laws).length > 0);
        findings.push((smallest && run(accepted(smallest), laws)[0]) ?? finding);
        open = finding.isHang ? [] : open.filter((law) => law !== finding.law);
      }
    }
    for (const law of findings.some(({ isHang }) => isHang) ? [] : LAWS_OF_MANY) {
      if (settings.laws.includes(law)) findings.push(...run(rows.slice(0, MANY), [law]));
    }

    const replay = `Replay with generated(arbitrary, { seed: ${generated.seed} }).`;
    return findings.map((finding) => ({ ...finding, message: `${finding.message} ${replay}` }));
  };
}
