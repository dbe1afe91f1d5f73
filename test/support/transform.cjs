// Lets jest load ES modules and TypeScript.
const { transformSync } = require('esbuild');

exports.process = (source, path) =>
  transformSync(source, {
    loader: /\.tsx?$/.test(path) ? 'tsx' : 'js',
    jsx: 'automatic',
    jsxImportSource: 'preact',
    format: 'cjs',
    target: 'node20',
    sourcefile: path,
    sourcemap: 'inline',
  });
