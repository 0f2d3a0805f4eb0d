import { createRequire } from 'node:module';

/** The project's own compiler. The one that a peer brings into bench/ may have no API. */
export const ts = createRequire(new URL('../package.json', import.meta.url))('typescript');
