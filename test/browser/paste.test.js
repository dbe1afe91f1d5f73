// From a bank's page, through the real clipboard, to My offers.
import { expectShown, expectText, expectUsable, usePreview } from '../support/browser.js';
import { useComparePanel } from '../support/compare-panel.js';

const preview = usePreview();
const { panel, button, verdict } = useComparePanel(preview);

const TABLE_PAGE = `<h2>Certificates</h2>
<table>
  <tr><th rowspan="2">Term</th><th colspan="2">Standard</th><th rowspan="2">Minimum</th></tr>
  <tr><th>Rate</th><th>APY<sup>2</sup></th></tr>
  <tr><td>6 months</td><td>3.93%</td><td><s>4.90%</s> 4.00%</td><td rowspan="2">$500</td></tr>
  <tr><td>1 year</td><td>4.16%</td><td><b>4.25%</b></td></tr>
  <tr><td>2 years<sup>1</sup></td><td>4.40%</td><td>4.50%</td><td>–</td></tr>
</table>
<p><sup>1</sup> Minimum balance of $25,000 required.</p>
<p><sup>2</sup> Annual percentage yield.</p>`;

const card = (name, apy, minimum) => `<div class="card"><h3>${name}</h3><p>No monthly fees</p>
  <div class="figure"><span>${apy}<sup>%</sup></span><span>APY</span></div>
  ${minimum ? `<div class="figure"><span>${minimum}</span><span>Minimum deposit</span></div>` : ''}
  <button>Open account</button></div>`;
const CARDS_PAGE = `<style>.figure { display: flex; flex-direction: column }</style>
  ${card('Easy Saver', '4.35', '$100')}${card('Premier Saver', '4.80', '$50,000')}${card('=1+1', '3.00')}`;

async function paste() {
  await preview.page.bringToFront();
  await panel().getByLabel('Paste rates').click();
  await preview.page.keyboard.press('ControlOrMeta+V');
}

async function copyAndPaste(html) {
  const page = await preview.page.context().browser().newPage();
  await page.setContent(html);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  await page.close();
  await paste();
}

async function keep(bank, report) {
  await button('Add to my offers').click();
  await panel().getByLabel('Which bank').fill(bank);
  await panel().getByLabel('Which bank').press('Enter');
  await expectText(panel().locator('form'), report);
}

test('a table and a page of cards are pasted, and ranked together in My offers', async () => {
  await copyAndPaste(TABLE_PAGE);
  await expectText(
    verdict(),
    /^1 year has the highest yield. It earns 425.00[^]*With 25,000 you could get 4.500%[^]*Struck-through/,
  );
  await keep('Alder', 'Added 3 offers');
  await expectUsable(preview);

  await copyAndPaste(CARDS_PAGE);
  await expectText(verdict(), /^Easy Saver earns 135.00 a year more than =1\+1/);
  await keep('Birch', 'Added 3 offers');
  await button('Add to my offers').click();
  await expectText(panel().locator('form'), 'already');

  expect(await preview.sheetName()).toBe('My offers');
  expect(
    await preview.page.evaluate(
      () => window.univerAPI.getActiveWorkbook().getActiveSheet().getVisibleRange().startColumn,
    ),
  ).toBe(0);
  await expectShown(preview, 'A7:D10', [
    ['1', 'Birch – Easy Saver', '', '4.350%'],
    ['2', 'Alder – Certificates', '1 year', '4.250%'],
    ['3', 'Alder – Certificates', '6 months', '4.000%'],
    ['4', 'Birch – =1+1', '', '3.000%'],
  ]);
  await preview.type('B2', '60000');
  await expectShown(preview, 'B7:B8', [['Birch – Premier Saver'], ['Alder – Certificates']]);

  // The cursor is among the settings, which stand for the list.
  await button('Read selected table').click();
  await expectText(panel(), /My offers list!A1:U7[^]*Birch – Premier Saver has the highest yield/);
});

test('pasted HTML is not shown, run or fetched, and needs no call to the script', async () => {
  await preview.page.evaluate(async () => {
    const html = `<table><tr><th>Bank<th>APY<tr><td>Alder<img src="http://127.0.0.1:9/x" onerror="top.wasRun = true"><td>4%</table>
      <script>top.wasRun = true</script>`;
    const frame = document.querySelector('#sidebar iframe').contentWindow;
    frame.google.script.run = undefined;
    const clipboardData = new frame.DataTransfer();
    clipboardData.setData('text/html', html);
    frame.document
      .getElementById('paste')
      .dispatchEvent(new frame.ClipboardEvent('paste', { clipboardData, cancelable: true }));
  });
  await expectText(verdict(), /^Alder is the only ranked offer/);
  expect([await panel().locator('img').count(), await preview.page.evaluate(() => window.wasRun)]).toEqual([
    0,
    undefined,
  ]);
});

test('an oversized paste is refused', async () => {
  await preview.page.evaluate(() => navigator.clipboard.writeText('Alder 4%\n'.repeat(30_000)));
  await paste();
  await expectText(panel().locator('#paste-problem'), /too much to paste/);
});

test('a whole page gives the same offers as its cards alone', async () => {
  const cards = card('Heron Saver', '4.35') + card('Otter Saver', '4.10', '$500');
  await copyAndPaste(`<style>.figure { display: flex; flex-direction: column }</style>
    <nav><a href="#">Loans from 7.9% APR</a> <a href="#">Contact</a></nav>
    <h1>Savings</h1><div>${cards}</div>
    <span class="sr-only">Otter Saver 9.10% APY</span>`);
  await expectText(verdict(), /^Heron Saver earns 25.00 a year more than Otter Saver/);
  expect(await panel().innerText()).not.toMatch(/7\.9|9\.10/);
});
