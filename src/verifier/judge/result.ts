import { isHang, type Report } from './judge.js';
import type { Settings } from '../subject/options.js';
import { LAW_NAMES, type ContractResult, type LawName, type Violation } from '../subject/verdict.js';

function needlessSkips(reports: readonly Report[], { skipped, thorough }: Partial<Settings>): Report[] {
  const needless = thorough ? [...new Set(skipped)].filter((law) => !reports.some((report) => report.law === law)) : [];
  return needless.map((law) => ({
    law,
    message: `The law holds, so it need not be skipped. Take '${law}' off skip. Only thorough reports this.`,
    witnesses: [],
    kind: 'doubtful',
    severity: 'fail',
  }));
}

/** A call that was ended is said even if its law is skipped, since the search stopped there. */
export function withoutLaws(reports: readonly Report[], laws: readonly LawName[] = []): Report[] {
  return reports.flatMap((report): Report[] =>
    !laws.includes(report.law) ? [report] : isHang(report) ? [{ ...report, severity: 'warn' }] : [],
  );
}

/** What the options leave of some reports, and with `strict`, make of their warnings. */
export function applySettings(reports: readonly Report[], settings: Partial<Settings>): Report[] {
  return [...withoutLaws(reports, settings.skipped), ...needlessSkips(reports, settings)].map((report) =>
    settings.strict ? { ...report, severity: 'fail' } : report,
  );
}

/** Each law is reported once, by its first violation or else its first warning. */
export function resultOf(reports: readonly Report[], seed?: number): ContractResult {
  const violations: Violation[] = [];
  const warnings: Violation[] = [];
  for (const law of LAW_NAMES) {
    const own = reports.filter((report) => report.law === law);
    const first = own.find(({ severity }) => severity === 'fail') ?? own[0];
    if (first === undefined) continue;
    // What cut the search short is named even beside another finding of its law.
    const limits = own.filter((other) => other !== first && (isHang(other) || other.kind === 'limit'));
    const message = [first, ...limits].map((report) => report.message).join(' ');
    (first.severity === 'fail' ? violations : warnings).push({ law, message, witnesses: first.witnesses });
  }
  return { ok: violations.length === 0, violations, warnings, ...(seed !== undefined && { seed }) };
}
