#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runCommand, UsageError } from './command';
import { exportProject } from './export';
import { servePreview } from './serve';

const DEFAULT_PORT = 4680;
const BUILT = fileURLToPath(new URL('.', import.meta.url));

const HELP = `Effective Yield: what an interest rate really yields or costs, in Google Sheets.

Usage:
  effective-yield preview [--port N]    Try it in a local spreadsheet, with no Google account
  effective-yield export DIR [--force]  Write the Apps Script project, for clasp or for pasting

Options:
  --port N       The port to try first (default ${DEFAULT_PORT}). A busy one gets another.
  --force        Write into a folder that is not empty, replacing files of the same names
  -h, --help     Show this help
  -v, --version  Show the version`;

async function preview(port = String(DEFAULT_PORT)): Promise<void> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new UsageError(`--port ${port} is not from 0 to 65535.`);
  const address = await servePreview(BUILT, Number(port));
  console.log(`The preview is at ${address}\nPress Ctrl+C to stop it.`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      force: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  const [command, ...rest] = positionals;
  if (values.help || command === 'help') return console.log(HELP);
  if (values.version) {
    const manifest = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
    return console.log((manifest as { version: string }).version);
  }
  if (command === 'preview') {
    if (rest.length > 0 || values.force) throw new UsageError('preview takes only --port.');
    return preview(values.port);
  }
  if (command === 'export') {
    if (rest.length !== 1 || !rest[0] || values.port) throw new UsageError('export takes one folder, and --force.');
    return console.log(exportProject(BUILT, rest[0], values.force ?? false));
  }
  throw new UsageError(
    `${command ? `There is no command "${command}".` : 'No command was given.'} Use preview or export.`,
  );
}

await runCommand(main, 'effective-yield --help');
