// CommonJS, since under Jest its require and its import go through the project's transform.
exports.loadFile = (path, url) => {
  try {
    return require(path);
  } catch (error) {
    if (!/^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test(error?.code)) throw error;
    return import(url);
  }
};

exports.loadJestGlobals = () => require('@jest/globals');
