import { eventually, expectShown, expectText, expectUsable, usePreview } from '../support/browser.js';

const preview = usePreview();
const panel = () => preview.sidebar.locator('#panel-Compare');
const button = (name) => panel().getByRole('button', { name });
const verdict = () => panel().locator('.verdict');

const MESSY = [
  ['Certificate rates as of 1 December'],
  [],
  ['Product', 'Term', 'Interest (Dividend) Rate', 'Annual Percentage Yield', 'Minimum to open', 'Monthly fee'],
  ['<b>x</b>', '6 Mo.', '3.92', '4.00', '$500.00'],
  ['Jumbo', '1-Year', '4.40', '4.50', '$25,000', '$2'],
  ['Product', 'Term', 'Interest (Dividend) Rate', 'Annual Percentage Yield', 'Minimum to open', 'Monthly fee'],
  ['Share', '', '0.30', '0.30', '$5'],
  ['Holiday', '2-Year', '–', '–', '$500'],
  ['*APY is accurate as of the date above. Fees may reduce earnings.'],
];

async function read(rows, cursor) {
  await preview.goToSheet('Sheet1');
  await preview.paste('A1', rows);
  await preview.select(cursor);
  await preview.sidebar.getByRole('tab', { name: 'Compare' }).click();
  await expectUsable(preview);
  await button('Read selected table').click();
}

test('a pasted table is filled, follows edits and new rows, and keeps every cell', async () => {
  const ranks = (...wanted) =>
    expectShown(
      preview,
      'I3:I10',
      wanted.map((rank) => [rank]),
    );
  await preview.goToSheet('Sheet1');
  await preview.paste('A1', MESSY);
  const original = await preview.range('A1:F9', 'getCellDataGrid');
  await preview.select('B5');
  await preview.menu('Fill yields beside this table');
  await ranks('Rank', '2', '1', '', '3', '', '', '');
  await expectShown(preview, 'G5:H5', [['4.500%', '4.260%']]);
  await expectText(preview.page.locator('#status'), /Filled columns G to J/);
  expect(await preview.range('A1:F9', 'getCellDataGrid')).toEqual(original);

  await preview.type('D4', '4.75');
  await ranks('Rank', '1', '2', '', '3', '', '', '');
  await preview.paste('A10', [['New', '1-Year', '', '5']]);
  await ranks('Rank', '2', '3', '', '4', '', '', '1');

  await preview.select('H5');
  await preview.sidebar.getByRole('tab', { name: 'Compare' }).click();
  await panel().getByRole('radio', { name: 'Borrow' }).check();
  await button('Fill columns').click();
  await ranks('Rank', '3', '2', '', '1', '', '', '4');
  expect((await preview.range('A1:Z12', 'getFormulas')).flat().filter(Boolean)).toHaveLength(1);
  expect(await preview.range('A1:Z12', 'getConditionalFormattingRules')).toHaveLength(1);
});

test('Fill makes room when the columns are taken', async () => {
  await preview.goToSheet('Sheet1');
  await preview.paste('A1', [
    ['Bank', 'APY', '', 'mine'],
    ['A', '4%'],
    ['B', '5%'],
  ]);
  await preview.select('A2');
  await preview.menu('Fill yields beside this table');
  await expectShown(preview, 'C1:H1', [['EAY', 'Net EAY', 'Rank', 'Note', '', 'mine']]);
});

test('Compare shows its reading and verdict, and follows the settings at once', async () => {
  await read(MESSY, 'A4');
  await expectText(verdict(), 'Jumbo earns 26.00 a year more than <b>x</b>');
  await expectText(panel().locator('table'), /D Annual Percentage Yield\s+Yield \(APY\)/);
  await expectText(panel().locator('.unranked'), /Holiday, row 8: No rate is given/);
  await expectText(panel(), /risk, term and access/);
  await expectUsable(preview);

  await panel().getByLabel('Amount').fill('1000');
  await expectText(verdict(), '<b>x</b> earns 37.00 a year more than Share');
  await expectText(panel().locator('.unranked'), /Jumbo.*minimum of 25,000/);
  await panel().getByLabel('Tax rate').fill('240');
  await expectText(panel().locator('.invalid'), /0% to 100%/);
  expect(await verdict().count()).toBe(0);
  await expectUsable(preview);
});

test('an offer opens in Explain, through tax, fee and inflation, and the ranking goes on a new sheet', async () => {
  await read(
    [
      ['Name', 'Rate', 'Compounding', 'Annual fee'],
      ['Fund', '7%', '2', '35'],
      ['Bank', '6%', '1'],
    ],
    'A1',
  );
  await preview.range('A3', 'setValue', { v: '=1+1', t: 4 });
  await button('Read selected table').click();
  await panel().getByLabel('Tax rate').fill('20');
  await panel().getByLabel('Inflation').fill('2.5');
  await button(/Fund/).click();
  // 7.1225% × 0.8 = 5.698%; less 0.35 point; then 1.05348 ÷ 1.025.
  await eventually(async () => {
    const shown = await preview.sidebar.locator('math .result').allTextContents();
    expect(shown.slice(-5)).toEqual(['7.1225%', '0.05698', '0.05348', '0.02778537', '2.7785%']);
  });
  await expectUsable(preview);

  await preview.sidebar.getByRole('tab', { name: 'Compare' }).click();
  await button('Insert ranking').click();
  await expectShown(preview, 'B2:F3', [
    ['Fund', '', '7.123%', '2.779%', '277.85'],
    ['=1+1', '', '6.000%', '2.244%', '224.39'],
  ]);
  expect(await preview.sheetName()).toBe('Ranking');
});

test('a doubtful scale can be chosen', async () => {
  await read(
    [
      ['Bank', 'APY'],
      ['A', '0.3'],
      ['B', '0.45'],
    ],
    'A1',
  );
  await expectText(panel().locator('.bars'), /read as 45%/);
  await panel().getByLabel('Scale of rates').selectOption('percent');
  await expectText(verdict(), 'B earns 15.00 a year more than A');
  await button('Fill columns').click();
  await expectShown(preview, 'C3', [['0.450%']]);
});

test('800 offers stay readable', async () => {
  await read(
    [['Bank', 'APY'], ...Array.from({ length: 800 }, (_, at) => [`Bank ${at + 1}`, `${(at + 1) / 100}%`])],
    'B400',
  );
  await expectText(verdict(), 'Bank 800 earns 1.00 a year more than Bank 799');
  expect(await panel().locator('.bars li').count()).toBe(10);
  await button('Show 50 more of 790').click();
  await expectText(panel().locator('.bars li').last(), /^60\. Bank 741/);
  await expectUsable(preview);
});
