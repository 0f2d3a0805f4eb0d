import type { ContractOptions } from '../verifier/subject/options.js';
import { verifyEqualityContract } from '../verifier/entries/verify-equality-contract.js';
import { reportContractKept, reportViolations } from '../verifier/show/contract-reports.js';
import type { MatcherCall } from '../report/frame.js';
import { safeText } from '../report/layout.js';
import type { Matcher } from './matcher.js';

export const toSatisfyEqualityContract: Matcher = function (received, options) {
  const result = verifyEqualityContract(received, options as ContractOptions | undefined);
  const call: MatcherCall = {
    context: this,
    matcher: 'toSatisfyEqualityContract',
    received: typeof received === 'function' ? safeText(String(received.name), 60) || 'factory' : 'groups',
    parameters: options === undefined ? [] : ['options'],
  };
  return {
    pass: result.ok,
    message: () => (result.ok ? reportContractKept(call, received, result) : reportViolations(call, result)),
  };
};
