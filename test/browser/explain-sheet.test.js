import { eventually, expectShown, expectText, expectUsable, usePreview } from '../support/browser.js';
import { exactNominal, exactYield } from '../support/exact.js';
import { explainPanel } from '../support/explain-panel.js';

const preview = usePreview();
const { panel, button, ask } = explainPanel(preview);

test('the inserted formula and its built-in equal both give the answer shown', async () => {
  await preview.goToSheet('Sheet1');
  const cases = [
    ['Rate to yield', ['4.125', 'daily'], exactYield(0.04125, 365)],
    ['Rate to yield', ['-0.5', 'other', '270 days'], exactYield(-0.005, 365 / 270)],
    ['Rate to yield', ['391', 'continuously'], exactYield(3.91, 'continuous')],
    ['Period return', ['2.5', 'other', '45 days'], exactYield((0.025 * 365) / 45, 365 / 45)],
    ['Yield to rate', ['5.01', 'monthly'], exactNominal(0.0501, 12)],
    ['Yield to rate', ['5', 'other', '1.5'], exactNominal(0.05, 1.5)],
  ];
  for (const [at, [direction, inputs, right]] of cases.entries()) {
    await panel().getByRole('radio', { name: direction }).check();
    await ask(...inputs);
    await preview.select(`A${at + 1}`);
    await button('Insert formula').click();
    await expectShown(preview, `A${at + 1}`, [[`${right.times(100).toFixed(4)}%`]]);
    const builtIn = await panel().getByLabel('without the add-in').inputValue();
    expect(builtIn).not.toMatch(/EAY|[,.]/);
    await preview.range(`B${at + 1}`, 'setFormula', builtIn);
    await eventually(async () => expect(await preview.range(`B${at + 1}`, 'getValue')).toBeCloseTo(Number(right), 9));
  }
});

test('asks before it replaces a cell', async () => {
  await preview.showExample();
  await preview.select('A2');
  await button('Insert formula').click();
  await expectText(panel().getByRole('alertdialog'), /Examples!A2 is not empty/);
  await expectUsable(preview);
  await button('Keep it').click();
  await expectShown(preview, 'A2', [['Online savings']]);
  await button('Insert formula').click();
  await button('Replace it').click();
  await expectShown(preview, 'A2', [['6.1678%']]);
});

test('explains the selected cell', async () => {
  async function explain(a1, wanted) {
    await preview.select(a1);
    await button('Explain selected cell').click();
    await expectText(panel(), wanted);
  }
  await preview.showExample();
  await explain('B3', /Read as 3\.95% a year, compounded daily/);
  await explain('B15', /Stated rate, compounded daily\s+4\.8793%/);
  await explain('A2', /Select a rate/);
  await explain('D5', /“Annual fee” shows that it is no interest rate/);
  await explain('E5', /Effective annual yield\s+4\.3698%\s+It is ranked at a net 4\.0198%/);
  await explain('G5', /Premium account[^]*Net yearly rate, as ranked\s+4\.0198%/);
  await explain('D8', /1-year CD[^]*4\.1000%/);
  await expectUsable(preview);
  await preview.goToSheet('Sheet1');
  await preview.paste('D1', [
    ['Bank', 'APY'],
    ['A', '4.5%'],
  ]);
  await explain('E2', /Read as 4\.5% APY/);
  await preview.type('A1', '=EAY(Examples!B2:B5;Examples!C2:C5)');
  await expectShown(preview, 'A3', [['0.041']]);
  await explain('A4', /Read as 4\.3% a year, compounded quarterly/);
  await preview.type('G1', '=EAY("3% per quarter";"monthly")');
  await expectShown(preview, 'G1', [['0.126825']]);
  await explain('G1', /Read as 3% per quarter, which is 12% a year, compounded monthly[^]*yield\s+12\.6825%/);
});

test('the result of EFFECT is not compounded again, and an old APY is an APY', async () => {
  await preview.type('A1', '=EFFECT(8%;4)');
  await expectShown(preview, 'A1', [[expect.stringMatching(/8.?24/)]]);
  await preview.paste('C1', [
    ['Bank', 'APY', 'Old APY'],
    ['A', '4.2%', '4.5%'],
  ]);
  for (const [cell, figure] of [
    ['A1', '8.2432%'],
    ['E2', '4.5000%'],
  ]) {
    await preview.select(cell);
    await button('Explain selected cell').click();
    await expectText(panel().locator('.figure'), figure);
  }
});

test('asks before it breaks a result that spills into a blank cell', async () => {
  await preview.showExample();
  await preview.select('H3');
  await button('Insert formula').click();
  await expectText(panel().getByRole('alertdialog'), 'H3 is part of the result of the formula in E1');
});

test.each([
  ['Rate to yield', ['8', 'quarterly'], ['Effective annual yield', '1.08243216 − 1', '8.2432%']],
  ['Period return', ['2', 'quarterly'], ['Effective annual yield', '1.08243216 − 1', '8.2432%']],
  ['Yield to rate', ['4.04', 'semi-annually'], ['Nominal rate', '0.02 × 2', '4.0000%']],
])('the working of %s goes on a sheet of its own', async (direction, inputs, lastRow) => {
  await panel().getByRole('radio', { name: direction }).check();
  await ask(...inputs);
  await button('Insert the working').click();
  await expectShown(preview, 'A11:C11', [lastRow]);
  expect(await preview.sheetName()).toBe('Working');
});
