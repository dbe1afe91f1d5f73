// The folder that clasp pushes: one script, the sidebar page and the manifest.
import { transform } from 'esbuild';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleToText, emptyFolder, FUNCTIONS, helpOf, importSource } from './shared.mjs';
import { sidebarPage } from './sidebar.mjs';
import { closeUp, rewriteTokens } from './tokens.mjs';

// A name that ends in an underscore is private to Apps Script.
const BUNDLE = 'EffectiveYield_';

/** Sheets finds functions, and their help, only in top-level declarations. */
function customFunction({ name, summary, parameters }) {
  const names = parameters.map((parameter) => parameter.name).join(', ');
  return [
    '/**',
    ` * ${summary}`,
    ...parameters.map((parameter) => ` * @param {*} ${parameter.name} ${helpOf(parameter)}`),
    ' * @customfunction',
    ' */',
    `function ${name}(${names}) {`,
    `\treturn ${BUNDLE}.run("${name}", arguments);`,
    '}',
  ].join('\n');
}

function entryPoint(name) {
  return `function ${name}(request) {\n\treturn ${BUNDLE}.${name}(request);\n}`;
}

/**
 * The bundle keeps its function names, a statement to a line and its indentation. To stay under 100 KB it
 * gives up local names, spare spaces, and the help texts, which Sheets reads from the wrappers.
 */
async function bundled(exported) {
  const module = await bundleToText({
    stdin: { contents: "export * from './addon'; export { run } from './functions';", resolveDir: 'src' },
    format: 'esm',
    target: 'es2019',
  });
  const help = FUNCTIONS.flatMap(({ summary, example, parameters }) => [
    summary,
    example[0],
    ...parameters.map((one) => one.help),
  ]);
  const body = rewriteTokens(module.replace(/^export \{[^}]*\};\s*$/m, ''), (kind, _, value) => {
    return kind === 'string' && help.includes(value) ? '""' : undefined;
  });
  // As a plain script, its top-level names are left alone.
  const compact = await transform(body, { minify: true, target: 'es2019' });
  const { code } = await transform(compact.code, { target: 'es2019' });
  const tabbed = code
    .replace(/^(?: {2})+/gm, (spaces) => '\t'.repeat(spaces.length / 2))
    .replaceAll('/* @__PURE__ */ ', '');
  // Plain ASCII survives any editor that it is pasted through. esbuild escapes strings, but not patterns.
  const ascii = closeUp(tabbed).replace(
    /[^\0-\x7f]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `var ${BUNDLE} = (() => {\n"use strict";\n${ascii}\nreturn { ${exported.join(', ')} };\n})();`;
}

async function script() {
  const entryPoints = Object.keys(await importSource('src/addon/index.ts'));
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return [
    `// Effective Yield ${version}, MIT licence. Built from TypeScript: make changes there.`,
    ...FUNCTIONS.map(customFunction),
    ...entryPoints.map(entryPoint),
    await bundled(['run', ...entryPoints]),
    '',
  ].join('\n');
}

export async function buildAppsScript() {
  const { rootDir } = JSON.parse(readFileSync('.clasp.json', 'utf8'));
  // The folder is emptied, so it must not be one that holds anything else.
  if (!/^dist[\\/]\w[\w-]*$/.test(rootDir)) throw new Error('rootDir in .clasp.json must be "dist/apps-script".');
  const [code, sidebar] = await Promise.all([script(), sidebarPage()]);
  emptyFolder(rootDir);
  writeFileSync(join(rootDir, 'Code.js'), code);
  writeFileSync(join(rootDir, 'Sidebar.html'), sidebar);
  copyFileSync('appsscript.json', join(rootDir, 'appsscript.json'));
}
