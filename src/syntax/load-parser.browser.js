// A browser cannot load on demand without waiting, so package.json gives it this file instead.
import * as acorn from 'acorn';

export const loadParser = () => acorn;
