// CommonJS, which alone can load a module on demand without waiting. Loading it up front would cost every test file.
exports.loadParser = () => require('acorn');
