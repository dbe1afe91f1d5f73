// Lets jest load ES modules and TypeScript.
const { transformSync } = require('esbuild');

exports.process = (source, path) =>
  transformSync(source, {
    loader: path.split('.').pop(),
    jsx: 'automatic',
    jsxImportSource: 'preact',
    format: 'cjs',
    target: 'node20',
    sourcefile: path,
    sourcemap: 'inline',
  });
