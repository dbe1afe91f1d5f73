import { copyFileSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Copies the Apps Script project, and says what to do with it. */
export function exportProject(builtFolder: string, folder: string, mayReplace: boolean): string {
  const source = join(builtFolder, 'apps-script');
  if (statSync(folder, { throwIfNoEntry: false })?.isFile()) throw new Error(`${folder} is a file. Give a folder.`);
  if (resolve(folder) === source)
    throw new Error(`${folder} is where the project is copied from. Give another folder.`);
  mkdirSync(folder, { recursive: true });
  const names = readdirSync(source).sort();
  if (!mayReplace && readdirSync(folder).length > 0) {
    const fix = `Give a new folder, or add --force to write ${names.join(', ')} there, replacing any of those names.`;
    throw new Error(`${folder} is not empty, so nothing was written. ${fix}`);
  }
  for (const name of names) {
    // Removed first, so that a link is replaced and not written through.
    rmSync(join(folder, name), { force: true });
    copyFileSync(join(source, name), join(folder, name));
  }
  return `Wrote ${names.join(', ')} to ${folder}.

To paste: in a spreadsheet, open Extensions > Apps Script. Put Code.js in Code.gs, add an
HTML file named Sidebar for Sidebar.html, and replace the manifest with appsscript.json.

With clasp: run these in an empty folder, because creating a script overwrites the manifest.
  clasp create-script --type sheets --title "Effective Yield"
  effective-yield export . --force
  clasp push --force`;
}
