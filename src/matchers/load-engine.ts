// On Node, the build puts a function in place of this one that loads the module at its first call. See tsup.config.ts.
import * as loaded from './engine.js';

export function loadEngine(): typeof loaded {
  return loaded;
}
