import { verifyModule, type ContractsOptions } from '../verifier/entries/verify-equality-contracts.js';
import type { MatcherCall } from '../report/frame.js';
import { reportModuleBroken, reportModuleKept } from '../verifier/show/module-reports.js';
import type { Matcher } from './matcher.js';

export const toSatisfyEqualityContracts: Matcher = function (received, options) {
  const result = verifyModule(received as object, options as ContractsOptions<object> | undefined);
  const call: MatcherCall = {
    context: this,
    matcher: 'toSatisfyEqualityContracts',
    received: 'module',
    parameters: options === undefined ? [] : ['options'],
  };
  return { pass: result.ok, message: () => (result.ok ? reportModuleKept : reportModuleBroken)(call, result) };
};
