// The package as a user gets it: packed, then installed outside the checkout.
import { execSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from '../support/scratch.js';
import { CODE } from '../support/script.js';
import { startServer } from '../support/server.js';

const folder = scratchFolder();
const installed = join(folder, 'node_modules/effective-yield');
const shell = (command) => execSync(command, { cwd: folder, encoding: 'utf8' });

function node(...args) {
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

beforeAll(() => {
  execSync(`npm pack --silent --pack-destination "${folder}"`);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  shell(`npm install --offline --no-audit --no-fund ./${tarball}`);
});

test('ships built files only, and depends on nothing', () => {
  expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  expect(
    readdirSync(join(installed, 'dist'), { recursive: true }).filter((name) => /(?<!\.d)\.tsx?$|\.map$/.test(name)),
  ).toEqual([]);
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'effective-yield',
  ]);
});

test('the command exports the project', () => {
  shell('npx --no effective-yield export project');
  expect(readFileSync(join(folder, 'project/Code.js'), 'utf8')).toBe(CODE);
});

test('the command serves the preview', async () => {
  const { address, stop } = await startServer(join(installed, 'dist/cli.js'));
  try {
    for (const file of ['', 'main.js', 'main.css', 'apps-script/Code.js', 'apps-script/Sidebar.html']) {
      const response = await fetch(address + file);
      expect([file, response.status, (await response.text()).length > 500]).toEqual([file, 200, true]);
    }
  } finally {
    stop();
  }
});

test.each([
  ['module', "import { EAY } from 'effective-yield'"],
  ['commonjs', "const { EAY } = require('effective-yield')"],
])('the functions load as %s', (type, load) => {
  const { stdout } = node(`--input-type=${type}`, '--eval', `${load}; console.log(EAY('4%', 'semi-annually'))`);
  expect(Number(stdout)).toBeCloseTo(0.0404, 15);
});

test('the functions are typed', () => {
  writeFileSync(
    join(folder, 'use.mts'),
    `import { COMPARE_EAR, EAY, type Table } from 'effective-yield';
    export const fromNumber: number = EAY(0.06, 12);
    export const fromText: number | '' = EAY('6%', 'monthly');
    export const column: Table | number | '' = EAY([[0.06], [0.05]], 12);
    export const ranking: Table | '' = COMPARE_EAR([['A', 0.06, 12]], 'save');
    // @ts-expect-error: the rate is needed.
    EAY();
    // @ts-expect-error: an object is no rate.
    EAY({ rate: 0.06 });`,
  );
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(node(tsc, '--strict', '--noEmit', '--module', 'nodenext', 'use.mts')).toMatchObject({ status: 0, stdout: '' });
});
