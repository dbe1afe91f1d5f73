import { parseArgs } from 'node:util';
import { runCommand, UsageError } from './command';
import { deploy } from './deploy';

const HELP = `Puts Effective Yield into a Google spreadsheet. A second run only updates it.

Usage:
  npm run deploy                        Create a spreadsheet, or update the one from last time
  npm run deploy -- --spreadsheet LINK  Use a spreadsheet that you have: its link or its id
  npm run deploy -- --new               Leave the last one as it is, and start another`;

function spreadsheetIdIn(link: string): string {
  const id = (/\/spreadsheets\/(?:u\/\d+\/)?d\/([\w-]{20,})|[?&]id=([\w-]{20,})|^([\w-]{20,})$/.exec(link) ?? [])
    .slice(1)
    .find(Boolean);
  if (id) return id;
  throw new UsageError(`"${link}" is not a spreadsheet's link. Copy it from the browser's address bar, in quotes.`);
}

await runCommand(async () => {
  const { values } = parseArgs({
    options: { spreadsheet: { type: 'string' }, new: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return console.log(HELP);
  const spreadsheetId = values.spreadsheet === undefined ? undefined : spreadsheetIdIn(values.spreadsheet);
  deploy({ spreadsheetId, startsAfresh: values.new ?? false });
}, 'npm run deploy -- --help');
