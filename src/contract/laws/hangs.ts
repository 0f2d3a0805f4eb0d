import type { Call } from '../methods/watchdog.js';
import { isInvented, present } from '../sample.js';
import type { LawName } from '../verdict.js';
import { IF_INVALID, witnessOf, type Finding } from './judge.js';

const LAW_OF_ROLE: Readonly<Record<Call['role'], readonly [LawName, string]>> = {
  maker: ['consistent', 'Building'],
  equals: ['consistent', 'Comparing'],
  hash: ['integer-hash', 'Hashing'],
  order: ['ordering', 'Ordering'],
};

/** Nothing if the call was on a value that the search had its doubts about. */
export function findingOfHang({ role, a, b }: Call, thorough: boolean): Finding | undefined {
  const subjects = present(a, b === a ? undefined : b);
  if (!thorough && subjects.some(({ doubts }) => doubts?.includes('consistent'))) return undefined;
  const [law, action] = LAW_OF_ROLE[role];
  const witnesses = subjects.map(witnessOf);
  const sources = witnesses.map(({ source }) => source).join(' and ');
  const cure = subjects.some(isInvented) ? IF_INVALID : ' Look for a loop that does not end.';
  const message = `${action} ${sources} did not return, and was ended.${cure}`;
  // A constructor that never returns makes no value that could break a law.
  return { law, message, witnesses, isWarning: role === 'maker' && !thorough, isHang: true };
}
