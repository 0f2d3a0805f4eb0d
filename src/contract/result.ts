import type { Finding } from './laws/judge.js';
import type { Settings } from './options.js';
import { LAW_NAMES, type ContractResult, type Violation } from './verdict.js';

function needlessSkips(findings: readonly Finding[], { skipped, thorough }: Partial<Settings>): Finding[] {
  const needless = thorough
    ? [...new Set(skipped)].filter((law) => !findings.some((finding) => finding.law === law))
    : [];
  return needless.map((law) => ({
    law,
    message: `The law holds, so it need not be skipped. Take '${law}' off skip. Only thorough reports this.`,
    witnesses: [],
    isWarning: false,
  }));
}

/** Each law is reported once, by its first violation or else its first warning. */
export function resultOf(findings: readonly Finding[], settings: Partial<Settings>, seed?: number): ContractResult {
  const violations: Violation[] = [];
  const warnings: Violation[] = [];
  const all = [...findings.filter(({ law }) => !settings.skipped?.includes(law)), ...needlessSkips(findings, settings)];
  for (const name of LAW_NAMES) {
    const own = all.filter(({ law }) => law === name);
    const first = own.find(({ isWarning }) => !isWarning) ?? own[0];
    if (first === undefined) continue;
    const { law, witnesses, isWarning } = first;
    // A call that did not return is named even beside another breach of its law.
    const message = [first, own.find((other) => other.isHang && other !== first)]
      .map((finding) => finding?.message)
      .join(' ')
      .trim();
    (isWarning && !settings.strict ? warnings : violations).push({ law, message, witnesses });
  }
  return { ok: violations.length === 0, violations, warnings, ...(seed !== undefined && { seed }) };
}
