// On Node, the build puts a function in place of this one that loads the module at its first call. See tsup.config.ts.
import * as loaded from './contract-matchers.js';

export function loadContractMatchers(): typeof loaded {
  return loaded;
}
