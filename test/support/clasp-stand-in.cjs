// Answers as clasp 3.4.1's source says it does, traps included. Google's side is google.json in the current folder.
const { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { isAbsolute, join } = require('node:path');

const [command, ...args] = process.argv.slice(2);
const option = (name) => (args.includes(name) ? args[args.indexOf(name) + 1] : undefined);
const google = JSON.parse(readFileSync('google.json', 'utf8'));
process.on('exit', () => writeFileSync('google.json', JSON.stringify(google)));
google.commands.push(command);

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readProject() {
  if (!isAbsolute(option('--project')) || !existsSync(option('--project'))) fail('Invalid --project path.');
  if (!google.isLoggedIn) fail('No credentials found.');
  return JSON.parse(readFileSync(option('--project'), 'utf8'));
}

if (google.failures[command]) fail(google.failures[command]);
if (command === 'show-authorized-user') console.log(JSON.stringify({ loggedIn: google.isLoggedIn }));
else if (command === 'login') google.isLoggedIn = true;
else if (command === 'create-script') {
  if ('scriptId' in readProject()) fail('Project file already exists.');
  const scriptId = `script-${google.scripts.length + 1}`;
  const created = option('--type') === 'sheets' ? `sheet-${google.scripts.length + 1}` : undefined;
  google.scripts.push({ scriptId, title: option('--title'), parentId: created ?? option('--parentId') });
  const rootDir = option('--rootDir') ?? '.';
  mkdirSync(rootDir, { recursive: true });
  writeFileSync(join(rootDir, 'appsscript.json'), '{"timeZone":"America/New_York"}');
  writeFileSync(option('--project'), JSON.stringify({ scriptId, rootDir, filePushOrder: [] }));
  console.log(JSON.stringify({ scriptId, parentId: created, files: [join(rootDir, 'appsscript.json')] }, null, 2));
} else if (command === 'push') {
  const { scriptId, rootDir } = readProject();
  const files = readdirSync(rootDir).map((name) => [name, readFileSync(join(rootDir, name), 'utf8')]);
  if (args.includes('--force'))
    google.scripts.find((one) => one.scriptId === scriptId).files = Object.fromEntries(files);
  else console.log('Skipping push.');
} else fail(`Unknown command "clasp ${command}"`);
