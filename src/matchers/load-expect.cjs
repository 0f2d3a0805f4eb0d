// For a runner that has no expect of its own, such as node:test.
exports.loadExpect = () => require('expect').expect;
