/**
 * esbuild writes a class that refers to itself as `var Name = class _Name`, which changes its `name`. Its `keepNames`
 * would keep a bundler from dropping the class.
 */
export const classNamesPlugin = {
  name: 'class names',
  renderChunk(code) {
    const names = [...code.matchAll(/\bvar (\w+) = class _\1\b/g)].map(([, name]) => name);
    return names.length > 0 ? { code: code.replace(new RegExp(`\\b_(${names.join('|')})\\b`, 'g'), '$1') } : undefined;
  },
};
