// Every formula printed in the manual is evaluated in the preview, against the result printed after it.
import { readdirSync, readFileSync } from 'node:fs';
import { eventually, usePreview } from '../support/browser.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);
const FORMULA = /`(=[^`]+)`( →(?: ((?:Offer )?\S*[\w%])|\n\n((?:\|.*\n)+)))?/g;

const preview = usePreview();

function rowsOf(table) {
  const [header, , ...rows] = table.trim().split('\n');
  return [header, ...rows].map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

/** A number must match to the digits printed. */
function matcherFor(printed) {
  if (printed === 'refused') return '#ERROR!';
  const [, digits, decimals = '', percent] = /^(-?[\d,]+(?:\.(\d+))?)(%?)$/.exec(printed) ?? [];
  if (!digits) return printed;
  return expect.closeTo(Number(digits.replaceAll(',', '')) / (percent ? 100 : 1), decimals.length + (percent ? 2 : 0));
}

test('every formula gives its printed result', async () => {
  await preview.goToSheet('Sheet1');
  let count = 0;
  for (const path of PAGES) {
    const text = readFileSync(path, 'utf8');
    expect(text).not.toMatch(/^\s*=\w/m);
    // A table with column letters for its header is the page's sheet.
    const [sheet] = /^\| +\| A +\|.*\n(\|.*\n)+/m.exec(text) ?? [];
    if (sheet)
      await preview.paste(
        'A1',
        rowsOf(sheet)
          .slice(1)
          .map((row) => row.slice(1)),
      );

    for (const [, formula, hasResult, value, table] of text.matchAll(FORMULA)) {
      if (!hasResult) throw new Error(`${path} prints ${formula} without "→" and a result.`);
      const wanted = (table ? rowsOf(table) : [[value]]).map((row) => row.map(matcherFor));
      const top = 20 + 10 * count++;
      await preview.range(`A${top}`, 'setFormula', formula);
      const area = `A${top}:${'ABCDEFGH'[wanted[0].length - 1]}${top + wanted.length - 1}`;
      await eventually(async () =>
        expect([formula, await preview.range(area, 'getValues')]).toEqual([formula, wanted]),
      );
    }
  }
  expect(count).toBeGreaterThan(30);
});
