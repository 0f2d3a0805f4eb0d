// CommonJS, which alone can load a module on demand without waiting. A missing peer can then get an error of its own.
exports.loadCompiler = () => require('ts-morph');
