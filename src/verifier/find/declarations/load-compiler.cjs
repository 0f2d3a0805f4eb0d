// CommonJS, which alone can load a module on demand without waiting. A missing peer can then get an error of its own.
let outside;

exports.loadCompiler = () => {
  try {
    return outside ?? require('ts-morph');
  } catch (error) {
    // In Vitest's vm pools, require picks the ES module of one of its dependencies. Node's own does not.
    const node = require('node:vm').runInThisContext('process').getBuiltinModule?.('node:module');
    if (error?.name !== 'SyntaxError' || !node) throw error;
    return (outside = node.createRequire(__filename)('ts-morph'));
  }
};
