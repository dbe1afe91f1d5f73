import { readFileSync } from 'node:fs';
import { eventually, expectShown, expectText, expectUsable, usePreview } from '../support/browser.js';
import { useComparePanel } from '../support/compare-panel.js';

const preview = usePreview();
const { panel, button, type, verdict } = useComparePanel(preview);

async function add(bank, apy, report) {
  await type([
    ['Bank', 'Term', 'APY'],
    [bank, '1 year', apy],
  ]);
  await button('Add to my offers').click();
  await expectText(panel().locator('form').first(), report);
}

/** Chooses from the menu of a right click on the first offer's bank. */
async function chooseOnFirstOffer(label) {
  await preview.page.locator('canvas[id^="univer-sheet-main"]').click({ button: 'right', position: { x: 100, y: 55 } });
  await preview.page.getByText(label).click();
}

const expectRanked = (...offers) =>
  expectShown(
    preview,
    'B7:D9',
    [0, 1, 2].map((at) => (offers[at] ? [offers[at][0], '1 year', offers[at][1]] : ['', '', ''])),
  );

test('three banks are added, the list is sorted, a row is deleted, and a changed rate updates its own row', async () => {
  await add('Birch', '4.2%', 'Added 1 offer');
  await add('Alder', '4.5%', 'Added 1 offer');
  await add('Cedar', '3.9%', 'Added 1 offer');
  await expectRanked(['Alder', '4.500%'], ['Birch', '4.200%'], ['Cedar', '3.900%']);

  await preview.goToSheet('My offers list');
  await chooseOnFirstOffer('Sort sheet Z to A');
  await expectShown(preview, 'A1:A4', [['Bank'], ['Cedar'], ['Birch'], ['Alder']]);
  await preview.page.evaluate(() => {
    const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
    sheet.deleteRows(1, 1);
    sheet.setName('Banks');
  });
  await preview.goToSheet('My offers');
  await expectRanked(['Alder', '4.500%'], ['Birch', '4.200%']);

  await add('Alder', '4.1%', 'Alder, 1 year: APY from 4.5% to 4.1%');
  await expectUsable(preview);
  await button('Update my list').click();
  await expectText(panel().locator('form').first(), 'Updated 1 offer in “Banks”');
  await expectRanked(['Birch', '4.200%'], ['Alder', '4.100%']);
});

const form = () => panel().locator('form').first();

async function addRows(rows, report) {
  await type(rows);
  await button('Add to my offers').click();
  await expectText(form(), report);
}

test("a bank's second product is no update of its first, and each change is accepted by itself", async () => {
  const HEADER = ['Bank', 'Product', 'Term', 'APY'];
  await addRows([HEADER, ['Ally', 'Online Savings', '', '4.2%'], ['Birch', 'Bond', '12 months', '4.9%']], 'Added 2');
  await addRows([HEADER, ['Ally', 'Money Market', '', '4%'], ['Birch', 'Bond', '1 year', '3.9%']], 'Check the changes');
  await expectText(
    form(),
    /New \(1\)[^]*Ally, Money Market: APY 4%[^]*Changed \(1\)[^]*4\.9% to 3\.9%[^]*No longer listed \(1\)[^]*Ally, Online Savings/,
  );
  await expectUsable(preview);
  await button('Update my list').click();
  await expectShown(preview, 'B7:B9', [['Ally – Online Savings'], ['Ally – Money Market'], ['Birch – Bond']]);

  await panel().getByLabel('Amount').fill('25,000');
  await button('Add to my offers').click();
  await form().getByLabel('Online Savings').check();
  await button('Update my list').click();
  await expectText(form(), /Removed 1 offer[^]*an amount of 10,000, not the 25,000 here/);
  await expectShown(preview, 'B7:B9', [['Ally – Money Market'], ['Birch – Bond'], ['']]);
  await addRows([HEADER, ['Ally', 'Online Savings', '', '4.2%']], /You deleted or skipped these/);
});

test('it suggests the banks of the list, and does not demand one for offers of several', async () => {
  await addRows([['Alder - 12 month CD - 4.1% APY'], ['Birch - 18 month CD - 4.3% APY']], 'Which bank');
  await button('They are from several banks').click();
  await expectText(form(), 'Added 2');
  await addRows(
    [
      ['Term', 'APY'],
      ['1 year', '4.4%'],
    ],
    /Which bank[^]*Birch\s+Alder/,
  );
  await expectUsable(preview);
  await form().getByRole('button', { name: 'Alder' }).click();
  await button('Add to my offers').click();
  await expectText(form(), 'APY from 4.1% to 4.4%');
  await button('Update my list').click();
  await expectShown(preview, 'B7:D7', [['Alder – 12 month CD', expect.any(String), '4.400%']]);

  await preview.range('B2', 'setValue', 3000);
  await button('Read selected table').click();
  await expectText(verdict(), 'on 3,000');
});

test('a list of 1.2.0 moves to a sheet of its own', async () => {
  const [{ name, maxColumns, cells }] = JSON.parse(readFileSync('test/addon/my-offers/written-by-1.2.0.json', 'utf8'));
  await preview.page.evaluate(
    ([name, columnCount, cells]) => {
      const sheet = window.univerAPI.getActiveWorkbook().insertSheet(name, { sheet: { rowCount: 1000, columnCount } });
      for (const [address, cell] of Object.entries(cells)) sheet.getRange(address).setValue(cell);
    },
    [name, maxColumns, cells],
  );
  await expectShown(preview, 'B7', [['Birch – Saver']]);
  await add('Cedar', '4.3%', /Your list has moved.*Added 1 offer/);
  await expectShown(preview, 'B7:B10', [['Birch – Saver'], ['Cedar'], ['Alder'], ['Alder']]);
  await eventually(async () => expect(await preview.page.getByRole('tab', { name: /^My offers/ }).count()).toBe(2));
});
