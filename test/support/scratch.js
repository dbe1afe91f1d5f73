import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const made = [];

afterAll(() => made.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })));

/** An empty folder outside the checkout, removed when the test file ends. */
export function scratchFolder() {
  made.push(realpathSync(mkdtempSync(join(tmpdir(), 'effective-yield-'))));
  return made.at(-1);
}
