// Builds on install. The rest is for "npm install --global GIT_URL", where npm prepares its temporary clone twice
// and wrongly applies --global to the first time: it leaves out the build's tools, and installs a link to the clone.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Left in place, the link would take the package's files into the clone, which npm then deletes. */
function replaceLinkToClone() {
  const link = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'effective-yield');
  if (!existsSync(link) || !lstatSync(link).isSymbolicLink() || realpathSync(link) !== realpathSync('.')) return;
  unlinkSync(link);
  mkdirSync(link);
}

if (process.env.npm_config_global === 'true' && basename(process.cwd()).startsWith('git-clone')) {
  if (existsSync('node_modules/esbuild')) replaceLinkToClone();
  else execSync('npm ci --global=false --prefix . --include=dev --ignore-scripts --no-audit', { stdio: 'inherit' });
}
await import('../build.mjs');
