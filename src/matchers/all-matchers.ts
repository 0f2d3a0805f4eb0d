import { keepModuleLoader } from '../views/node-module.js';
import { implementations } from './engine.js';
import { registrable } from './matcher.js';
import type { MatcherFunctions } from './matcher-types.js';

keepModuleLoader();

/**
 * All matchers, for a runner that `lawful/setup` cannot find.
 *
 * @example
 * expect.extend(matchers);
 */
export const matchers = registrable((name) => implementations[name]) as unknown as MatcherFunctions;
