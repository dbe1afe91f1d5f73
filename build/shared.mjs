import { build } from 'esbuild';
import { mkdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const absWorkingDir = fileURLToPath(new URL('..', import.meta.url));

export function bundle(options) {
  return build({ absWorkingDir, bundle: true, logLevel: 'warning', ...options });
}

export async function bundleToText(options) {
  const { outputFiles } = await bundle({ ...options, write: false });
  return outputFiles[0].text;
}

/** Imports a TypeScript module, so that the build can read its declarations. */
export async function importSource(path) {
  const code = await bundleToText({ entryPoints: [path], format: 'esm' });
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}

export const { FUNCTIONS } = await importSource('src/functions/index.ts');
export const { helpOf } = await importSource('src/functions/declaration.ts');

export function emptyFolder(path) {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
}
