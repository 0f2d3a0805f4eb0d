// What Jest needs to run TypeScript.
export const BABEL_CONFIG = {
  presets: ['@babel/preset-typescript'],
  plugins: ['@babel/plugin-transform-modules-commonjs'],
};

export const BABEL = ['@babel/core', ...Object.values(BABEL_CONFIG).flat()].map((name) => `${name}@7`);
