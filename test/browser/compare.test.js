import { eventually, expectShown, expectText, expectUsable, usePreview } from '../support/browser.js';

// East of UTC, where a date's midnight falls on the day before.
const preview = usePreview({ timezoneId: 'Asia/Tokyo' });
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
  await button('Read selected table').click();
}

test('a pasted table is filled, follows edits, takes in new rows when filled again, and keeps every cell', async () => {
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
  await ranks('Rank', '1', '2', '', '3', '', '', '');
  await preview.menu('Fill yields beside this table');
  await ranks('Rank', '2', '3', '', '4', '', '', '1');

  await preview.select('H5');
  await preview.sidebar.getByRole('tab', { name: 'Compare' }).click();
  await button('Read selected table').click();
  await expectText(panel().locator('.source'), 'From Sheet1!A1:F10');
  await panel().getByRole('radio', { name: 'Borrow' }).check();
  await panel().getByLabel('Amount').fill('25000');
  await button('Fill columns').click();
  await ranks('Rank', '3', '2', '', '1', '', '', '4');
  expect((await preview.range('A1:Z12', 'getFormulas')).flat().filter(Boolean)).toHaveLength(1);
  expect(await preview.range('A1:Z12', 'getConditionalFormattingRules')).toHaveLength(2);
});

test('the buttons act on the table that is showing, with rows inserted since, and its settings come back with it', async () => {
  await read(
    [
      ['Bank', 'APY', 'Annual fee'],
      ['Alder', '4%', '0'],
      ['Birch', '5%', '200'],
    ],
    'B2:B3',
  );
  await expectText(panel().locator('.source'), 'From Sheet1!A1:C3');
  await panel().getByLabel('Amount').fill('50000');
  await preview.page.evaluate(() => void window.univerAPI.getActiveWorkbook().getActiveSheet().insertRowsAfter(1, 1));
  await preview.paste('A3', [['Cedar', '4.2%', '0']]);
  await button('Insert ranking').click();
  // Birch's fee is 0.4 point on 50,000.
  await expectShown(preview, 'B2:B4', [['Birch'], ['Cedar'], ['Alder']]);
  await expectText(verdict(), 'Birch earns 200.00 a year more than Cedar');
  await button('Fill columns').click();
  await expectText(panel(), 'Filled columns D to G from Sheet1!A1:C4, ranked for saving 50,000');
  await expectShown(preview, 'F2:F4', [['3'], ['2'], ['1']]);

  await preview.paste('A5', [
    ['Elm', '4.7%', '0'],
    ['Fir', '1%', '0'],
  ]);
  await preview.select('A5:C6');
  await preview.menu('Fill yields beside this table');
  await expectShown(preview, 'F2:F6', [['4'], ['3'], ['2'], ['1'], ['5']]);
  await panel().getByLabel('Amount').fill('');
  await button('Read selected table').click();
  await expectText(verdict(), 'Elm earns 50.00 a year more than Birch, on 50,000');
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

test('Compare quotes each offer, selects its cell, and follows the settings at once', async () => {
  await read(MESSY, 'A4');
  await expectText(verdict(), '<b>x</b>, 6 Mo. has the highest yield. It earns 400.00 a year on 10,000');
  await expectText(verdict().locator('.quotation'), /^<b>x<\/b> · 6 Mo\. · .*4\b[^]*Read from D4/);
  // 4.5%, less 24 a year on 25,000.
  await expectText(verdict(), 'With 25,000 you could get 4.404%, from Jumbo, 1-Year');
  await panel().getByText('Not ranked (1)').click();
  await expectText(panel().locator('#unranked'), /Holiday, 2-Year[^]*No rate is given[^]*D8/);
  await button(/^2 Share/).click();
  await eventually(async () =>
    expect(
      await preview.page.evaluate(() => window.univerAPI.getActiveWorkbook().getActiveRange().getA1Notation()),
    ).toBe('D7'),
  );
  expect(await panel().locator('.offer input').count()).toBe(0);
  await panel().getByText('How the table was read').click();
  expect(await panel().getByLabel('D Annual Percentage Yield').locator('option:checked').textContent()).toMatch(/APY/);
  await expectUsable(preview);

  await panel().getByLabel('Amount').fill('1000');
  await expectText(verdict(), 'It earns 40.00 a year on 1,000');
  await panel().getByText('Not for 1,000').click();
  await expectText(panel().locator('#other-amounts'), /Jumbo[^]*4\.500%[^]*For 25,000 or more/);
  await button('Tax, inflation').click();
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
  await button('Tax, inflation').click();
  await panel().getByLabel('Tax rate').fill('20');
  await panel().getByLabel('Inflation').fill('2.5');
  await button(/^1 Fund/).click();
  await button('Show the steps').click();
  // 7.1225% × 0.8 = 5.698%; less 0.35 point; then 1.05348 ÷ 1.025.
  await eventually(async () => {
    const shown = await preview.sidebar.locator('math .result').allTextContents();
    expect(shown.slice(-5)).toEqual(['0.071225', '0.05698', '0.05348', '0.02778537', '2.7785%']);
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
  await expectText(panel().locator('#question'), /read as 45%/);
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
  expect(await panel().locator('#ranking li').count()).toBe(10);
  await button('Show 50 more of 790').click();
  await expectText(panel().locator('#ranking li').last(), /^60\s+Bank 741/);
  await expectUsable(preview);
});

test('a grid of terms by balances is ranked for the amount, term by term', async () => {
  await read(
    [
      ['Certificate rates (APY)'],
      ['Term', '$500 - $9,999', '$10,000 - $99,999', '$100,000+', 'National average'],
      ['3 months', '4.00%', '4.20%', '4.60%', '1.50%'],
      ['1 year', '3.80%', '4.00%', '4.10%', '1.80%'],
      ['5 years', '3.00%', '3.25%', '3.50%', '1.30%'],
    ],
    'B3',
  );
  await expectText(verdict(), '$10,000 - $99,999, 3 months has the highest yield. It earns 420.00 a year on 10,000');
  await expectText(verdict(), /With 100,000 you could get 4\.600%[^]*The terms differ/);
  await expectText(panel().locator('#question'), /"National average" is not ranked/);
  await expectUsable(preview);
  await panel().getByLabel('Show the term').selectOption({ label: '5 years' });
  await expectText(verdict(), /5 years is the only offer open to you\. It earns 325\.00[^]*3\.500%/);

  await button('Fill columns').click();
  await expectShown(preview, 'F3:H5', [
    ['4.200%', '4.200%', '1'],
    ['4.000%', '4.000%', '2'],
    ['3.250%', '3.250%', '3'],
  ]);
});

test('rates for some customers only can be left out', async () => {
  await read(
    [
      ['Term', 'General', 'Senior Citizen'],
      ['6 months', '6.5%', '7%'],
    ],
    'A1',
  );
  await expectText(verdict(), /^Senior Citizen[^]*Over its term that is about 344\.[^]*only for some customers/);
  await panel().getByLabel('Kind of customer').selectOption('General');
  await expectText(verdict(), /^General, 6 months is the only ranked offer/);
  await expectUsable(preview);
});

test('what all offers share is said once, and a chosen compounding goes into the formulas', async () => {
  await read(
    [
      ['Bank', 'Rate', 'Minimum'],
      ['A', '4%', '500'],
      ['B', '6%', '500'],
    ].map((row, at) => [...row, at ? '90' : 'Penalty']),
    'A1',
  );
  await expectText(panel(), /No offer states it\. Daily would turn 6\.000% into 6\.183%/);
  expect((await panel().innerText()).match(/"Penalty" is not counted/g)).toHaveLength(1);
  await expectUsable(preview);
  await panel().getByLabel('Compounding, where').selectOption('semi-annually');
  await expectText(verdict(), 'B earns 205.00 a year more than A');
  await button('Fill columns').click();
  await expectShown(preview, 'E2:E3', [['4.040%'], ['6.090%']]);
  await button('Insert ranking').click();
  await expectShown(preview, 'B2:D2', [['B', '', '6.090%']]);
});

test('choosing an offer explains its slices, bonus or fee', async () => {
  const steps = () => preview.sidebar.locator('.steps');
  async function choose(name, wanted) {
    await button(name).click();
    await button('Show the steps').click();
    await expectText(steps(), wanted);
    await expectUsable(preview);
    await preview.sidebar.getByRole('tab', { name: 'Compare' }).click();
  }
  await read(
    [
      ['Account', 'Balance', 'APY', 'Bonus'],
      ['Heron', 'Up to $10,000', '5%'],
      ['', 'Over $10,000', '0.5%'],
      ['Wren', 'Any', '1%', '$300'],
    ],
    'A1',
  );
  await panel().getByLabel('Amount').fill('50000');
  await expectText(verdict(), 'Wren earns 100.00 a year more than Heron');
  await choose(/^2 Heron/, /Slice 1[^]*500\.00[^]*Slice 2[^]*200\.00[^]*Blend the slices[^]*1\.4000%/);
  await choose(/^1 Wren/, /Add the bonus[^]*comes once[^]*1\.6000%/);

  await preview.paste('G1', [
    ['Lender', 'Rate', 'Compounding', 'Origination fee', 'Term'],
    ['Alder', '6.9%', '12', '5%', '36 months'],
    ['Birch', '8%', '12', '0', '36 months'],
  ]);
  await button('Read selected table').click();
  await expectText(verdict(), /^Birch.* less than Alder/);
  await choose(/^2 Alder/, /Take off the fee[^]*47,500[^]*36 payments[^]*10\.9075%/);
});

test('a transposed table gets a ranking sheet, and its dates keep their day', async () => {
  await preview.goToSheet('Sheet1');
  await preview.paste('A1', [
    ['Bank', 'A', 'B'],
    ['APY', '4%', '5%'],
    ['Maturity', '2027-03-01', '2027-06-01'],
  ]);
  await preview.menu('Fill yields beside this table');
  await expectShown(preview, 'B2:C3', [
    ['B', 'Jun 01 2027'],
    ['A', 'Mar 01 2027'],
  ]);
  expect(await preview.sheetName()).toBe('Ranking');
});

test('Insert formula puts typed offers on a sheet of their own, with a live ranking under them', async () => {
  await preview.type('A1', 'mine');
  await preview.sidebar.getByRole('tab', { name: 'Compare' }).click();
  await panel().getByLabel('Name').first().fill('=1+1');
  await button('Insert formula').click();
  // (1 + 0.04/12)^12 − 1 and (1 + 0.0395/365)^365 − 1.
  await expectShown(preview, 'A6:G7', [
    ['1', '=1+1', '', '4.074%', '4.074%', '407.42', '0.00'],
    ['2', 'Bank B', '', '4.029%', '4.029%', '402.88', '4.53'],
  ]);
  expect(await preview.range('A5', 'getFormula')).toMatch(/^=COMPARE_EAR\(B1:S3[^.{]*$/);
  await preview.range('D3', 'setValue', 0.05);
  await expectShown(preview, 'B6:D6', [['Bank B', '', '5.127%']]);
  await preview.goToSheet('Sheet1');
  await expectShown(preview, 'A1:B1', [['mine', '']]);
});
