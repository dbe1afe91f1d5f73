import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from '../support/scratch.js';
import { PUSHED } from '../support/script.js';

const ID = '1AbCdEfGhIjKlMnOpQrStUvWxYz0123456789_-abcd';
const BUILT = Object.fromEntries(readdirSync(PUSHED).map((name) => [name, readFileSync(join(PUSHED, name), 'utf8')]));

/** A checkout with the stand-in for clasp, whose build copies the real build's files. */
function checkout(start = {}) {
  const folder = scratchFolder();
  cpSync('.clasp.json', join(folder, '.clasp.json'));
  cpSync('test/support/clasp-stand-in.cjs', join(folder, 'node_modules/@google/clasp/index.js'));
  symlinkSync(resolve(PUSHED), join(folder, 'built'), 'junction');
  const build = `import { cpSync } from 'node:fs'; cpSync('built', '${PUSHED}', { recursive: true, dereference: true });`;
  writeFileSync(join(folder, 'build.mjs'), build);
  let google = { isLoggedIn: true, scripts: [], ...start };

  function deploy(args = [], failures = {}) {
    writeFileSync(join(folder, 'google.json'), JSON.stringify({ ...google, commands: [], failures }));
    const run = spawnSync(process.execPath, [resolve('dist/deploy.js'), ...args], { cwd: folder, encoding: 'utf8' });
    google = JSON.parse(readFileSync(join(folder, 'google.json'), 'utf8'));
    return { ...run, ...google };
  }
  return { folder, deploy };
}

test('a newcomer is logged in, and gets a spreadsheet with the built files and its link', () => {
  const { folder, deploy } = checkout({ isLoggedIn: false });
  const { status, stdout, commands, scripts } = deploy();
  expect(status).toBe(0);
  expect(commands.filter((one) => one !== 'show-authorized-user')).toEqual(['login', 'create-script', 'push']);
  expect(scripts).toEqual([{ scriptId: 'script-1', parentId: 'sheet-1', title: 'Effective Yield', files: BUILT }]);
  expect(stdout).toContain('https://docs.google.com/spreadsheets/d/sheet-1/edit');
  expect(readFileSync(join(folder, '.clasp.json'), 'utf8')).toBe(readFileSync('.clasp.json', 'utf8'));
  expect(existsSync(join(folder, 'appsscript.json'))).toBe(false);
});

test('a second run only updates', () => {
  const { deploy } = checkout();
  deploy();
  const { commands, stdout } = deploy();
  expect(commands).toEqual(['show-authorized-user', 'push']);
  expect(stdout).toContain('/d/sheet-1/edit');
});

test.each([ID, `https://docs.google.com/spreadsheets/d/${ID}/edit#gid=0`])('binds to %s, once', (link) => {
  const { deploy } = checkout();
  deploy(['--spreadsheet', link]);
  const { scripts, stdout } = deploy(['--spreadsheet', link]);
  expect(scripts).toMatchObject([{ parentId: ID, files: BUILT }]);
  expect(stdout).toContain(ID);
});

test('switches spreadsheet only when told to', () => {
  const { deploy } = checkout();
  deploy();
  expect(deploy(['--spreadsheet', ID])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--new'),
    commands: [],
  });
  expect(deploy(['--spreadsheet', ID, '--new']).scripts.map(({ parentId }) => parentId)).toEqual(['sheet-1', ID]);
});

test.each([
  [
    'create-script',
    'User has not enabled the Apps Script API.',
    /switched off.*script\.google\.com\/home\/usersettings/,
  ],
  ['push', 'No credentials found.', /not logged in.*npx clasp login/],
  ['show-authorized-user', 'invalid_grant', /login has expired/],
  ['create-script', 'Requested entity was not found.', /cannot edit that spreadsheet/],
])('explains a failure of %s: %s', (command, said, advice) => {
  const { deploy } = checkout();
  expect(deploy([], { [command]: said })).toMatchObject({ status: 1, stderr: expect.stringMatching(advice) });
  expect(deploy()).toMatchObject({ status: 0, scripts: [{ files: BUILT }] });
});

test('a failed fresh start keeps the earlier spreadsheet', () => {
  const { deploy } = checkout();
  deploy();
  deploy(['--new'], { 'create-script': 'Backend error' });
  expect(deploy().stdout).toContain('/d/sheet-1/edit');
});

test('a bad link is refused before anything is done', () => {
  expect(checkout().deploy(['--spreadsheet', 'my budget'])).toMatchObject({ status: 2, commands: [] });
});
