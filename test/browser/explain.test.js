import { eventually, expectShown, expectText, expectUsable, usePreview } from '../support/browser.js';
import { exactNominal, exactYield } from '../support/exact.js';

const preview = usePreview();
const panel = () => preview.sidebar.locator('#panel-Explain');
const button = (name) => panel().getByRole('button', { name });
const answer = () => panel().locator('.answer[role=status]');
const results = () => panel().locator('math .result').allTextContents();

async function ask(rate, frequency, other) {
  await panel()
    .getByLabel(/Stated rate|Yield \(APY\)/)
    .fill(rate);
  if (frequency) await panel().getByLabel('Compounded').selectOption(frequency);
  if (other) await panel().getByLabel('Times a year').fill(other);
}

/** Replaces the server with one whose every call fails. */
function failWith(message) {
  return panel().evaluate((_, message) => {
    const withFailureHandler = (fail) => new Proxy({}, { get: () => () => setTimeout(fail, 0, new Error(message)) });
    window.google.script.run = { withSuccessHandler: () => ({ withFailureHandler }) };
  }, message);
}

test('opens on 6% monthly, and walks through it', async () => {
  await expectText(answer(), /6\.1678%\s+10,000 earns 616\.78 a year, 16\.78 of it from compounding/);
  await expectUsable(preview);
  expect(await results()).toEqual(['0.005']);
  await button('Next').click();
  await button('Next').click();
  await button('Back').click();
  await expectText(panel().locator('.steps'), /Growth factor/);
  await button('Show all steps').click();
  await eventually(async () =>
    expect(await results()).toEqual(['0.005', '1.005', '1.06167781', '0.06167781', '6.1678%']),
  );
  expect(await panel().getByRole('img').getAttribute('aria-label')).toMatch(
    /Monthly 6\.1678%, your choice.*Continuously 6\.1837%/,
  );
  await panel().getByText('Terms and common mistakes').click();
  await expectUsable(preview);
});

test('follows each keystroke, says how it read it, and never shows a stale answer', async () => {
  await ask('4,5 % APY');
  await expectText(panel().locator('.reading'), /4\.5% APY/);
  await panel().getByLabel('Amount').fill('$2,000');
  await expectText(answer(), /4\.5000%\s+2,000 earns 90\.00/);
  await expectUsable(preview);
  await ask('up to 5');
  await expectText(panel().locator('.invalid'), /"up to 5" is not a single rate/);
  expect([await panel().locator('.figure').count(), await results()]).toEqual([0, []]);
  await expectUsable(preview);
  await ask('21', 'other', '2 years');
  await expectText(answer(), `${exactYield(0.21, 0.5).times(100).toFixed(4)}%`);
});

test('goes from a yield back to the stated rate', async () => {
  await panel().getByRole('radio', { name: 'Yield to rate' }).check();
  await ask('4.04', 'semi-annually');
  await button('Show all steps').click();
  await eventually(async () => expect(await results()).toEqual(['1.0404', '1.02', '0.02', '0.04', '4.0000%']));
  await expectUsable(preview);
});

test('long figures stay inside the panel', async () => {
  await button('Show all steps').click();
  for (const inputs of [
    ['-12.3456789', 'other', '270 days'],
    ['1999.123456', 'daily'],
    ['0.000001234', 'other', '31536000'],
  ]) {
    await ask(...inputs);
    await expectText(panel().locator('.reading'), inputs[0]);
    await expectUsable(preview);
  }
});

test('the inserted formula and its built-in equal both give the answer shown', async () => {
  await preview.goToSheet('Sheet1');
  const cases = [
    ['Rate to yield', ['4.125', 'daily'], exactYield(0.04125, 365)],
    ['Rate to yield', ['-0.5', 'other', '270 days'], exactYield(-0.005, 365 / 270)],
    ['Rate to yield', ['391', 'continuously'], exactYield(3.91, 'continuous')],
    ['Yield to rate', ['5.01', 'monthly'], exactNominal(0.0501, 12)],
    ['Yield to rate', ['5', 'other', '1.5'], exactNominal(0.05, 1.5)],
  ];
  for (const [at, [direction, inputs, right]] of cases.entries()) {
    await panel().getByRole('radio', { name: direction }).check();
    await ask(...inputs);
    await preview.select(`A${at + 1}`);
    await button('Insert formula').click();
    await expectShown(preview, `A${at + 1}`, [[`${right.times(100).toFixed(3)}%`]]);
    const builtIn = await panel().getByLabel('without the add-in').inputValue();
    expect(builtIn).not.toMatch(/EAY|[,.]/);
    await preview.range(`B${at + 1}`, 'setFormula', builtIn);
    await eventually(async () => expect(await preview.range(`B${at + 1}`, 'getValue')).toBeCloseTo(Number(right), 9));
  }
});

test('asks before it replaces a cell', async () => {
  await preview.select('A2');
  await button('Insert formula').click();
  await expectText(panel().getByRole('alertdialog'), /Examples!A2 is not empty/);
  await expectUsable(preview);
  await button('Keep it').click();
  await expectShown(preview, 'A2', [['Online savings']]);
  await button('Insert formula').click();
  await button('Replace it').click();
  await expectShown(preview, 'A2', [['6.168%']]);
});

test('explains the selected cell', async () => {
  async function explain(a1, wanted) {
    await preview.select(a1);
    await button('Explain selected cell').click();
    await expectText(panel(), wanted);
  }
  await explain('B3', /Read as 3\.95% a year, compounded daily/);
  await explain('B15', /Stated rate, compounded daily\s+4\.8793%/);
  await explain('A2', /Select an EAY or NOMINAL_FROM_EAY formula/);
  await expectUsable(preview);
  await preview.goToSheet('Sheet1');
  await preview.type('A1', '=EAY(Examples!B2:B5;Examples!C2:C5)');
  await expectShown(preview, 'A3', [['0.041']]);
  await explain('A4', /Read as 4\.3% a year, compounded quarterly/);
});

test('a failed call is put in plain words, and typing needs no server', async () => {
  await failWith('An error occurred while reading from storage. Error code PERMISSION_DENIED.');
  await button('Explain selected cell').click();
  await expectText(panel().locator('.trouble'), /several accounts.*private window/);
  await expectUsable(preview);
  await ask('8', 'quarterly');
  await expectText(answer(), '8.2432%');
  await failWith('TypeError: x is null');
  await button('Insert formula').click();
  await expectText(panel().locator('.trouble'), /^The spreadsheet did not answer/);
});

test('works by keyboard alone', async () => {
  const { keyboard } = preview.page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  await preview.sidebar.getByRole('tab', { name: 'Explain' }).focus();
  await press('Tab', 'Tab');
  await keyboard.type('8');
  await press('Tab', 'ArrowUp');
  await expectText(answer(), '8.2432%');
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expectText(panel().locator('.stepper'), 'Step 2 of 5');
  await preview.sidebar.getByRole('tab', { name: 'Explain' }).focus();
  await press('ArrowLeft');
  await expectText(preview.sidebar.locator('[role=tab][aria-selected=true]:focus'), 'Grow');
});
