// Fields neither move nor mislead while they are typed in.
import { expectText, expectUsable, useSidebar } from '../support/browser.js';
import { useComparePanel } from '../support/compare-panel.js';

const sidebar = useSidebar();
const { panel, button, verdict, offer, field, type } = useComparePanel(sidebar);

const CDS = [
  ['Bank', 'Term', 'APY'],
  ['Alder', '1 year', '4.10%'],
  ['Birch', '1 year', '4.25%'],
  ['Cedar', '1 year', '4.00%'],
];

/** Types over a field key by key, and gives the most that it moved. `check` is called after each key. */
async function typeInto(input, text, check = () => undefined) {
  await input.selectText();
  const { y } = await input.boundingBox();
  let movedPx = 0;
  for (const [at, key] of [...text].entries()) {
    await sidebar.page.keyboard.type(key);
    movedPx = Math.max(movedPx, Math.abs((await input.boundingBox()).y - y));
    await check(text.slice(0, at + 1));
  }
  expect(await input.inputValue()).toBe(text);
  return movedPx;
}

test('on the way to 4.25, "4." is 4%', async () => {
  const movedPx = await typeInto(offer('Bank A').getByLabel('Rate'), '4.25', async (typed) => {
    if (typed === '4.')
      await expectText(panel().locator('.outcome'), /^Bank A earns 4.53 a year more than Bank B, on 10,000.$/);
  });
  expect(movedPx).toBeLessThan(1);
});

test('a field stays where it is while questions come and go above it', async () => {
  expect(await typeInto(offer('Bank A').getByLabel('Rate'), '425x')).toBeLessThan(1);
  expect(await typeInto(offer('Bank A').getByLabel('Rate'), '4.2')).toBeLessThan(1);
  await type(CDS);
  await button(/^1 Birch/).click();
  expect(await typeInto(field('Rate'), '99.5 APY')).toBeLessThan(1);
  expect(await typeInto(field('Minimum'), '25,000')).toBeLessThan(1);
});

test('the offers stay while the amount is typed, or cannot be read', async () => {
  await type(CDS);
  const amount = panel().getByLabel('Amount');
  const expectOffers = async () => expect(await panel().locator('#ranking li').count()).toBe(3);
  expect(await typeInto(amount, '1,250,000', expectOffers)).toBeLessThan(1);
  await amount.fill('25,');
  await expectText(verdict(), 'on 25.');
  await amount.fill('10,0000');
  await expectText(panel().locator('.invalid'), 'is not a clear amount');
  await amount.fill('lots');
  await expectOffers();
  expect(await panel().locator('#ranking').innerText()).not.toContain('a year');
  await expectUsable(sidebar);
});

test('"4.5 APY" is 4.5%, and a term must be a length', async () => {
  await offer('Bank A').getByLabel('Rate').fill('4.5 APY');
  await expectText(offer('Bank A'), '450.00 a year');
  expect(await offer('Bank A').getByLabel('Compounded').isDisabled()).toBe(true);
  await button('More about Bank A').click();
  for (const term of ['abc', '-3']) {
    await field('Term').fill(term);
    await expectText(offer('Bank A').locator('.invalid'), `The term "${term}" is not a length of time`);
    await expectText(verdict(), /^A best guess/);
  }
});

test('the CD form takes the penalty that it asks for, with quotes or without', async () => {
  await panel().getByText('Should I break a CD').click();
  const [form, penalty] = [panel().locator('#switch'), panel().getByLabel('Penalty for breaking')];
  await penalty.fill('150');
  await expectText(form.locator('.invalid'), 'or "$150" for money');
  for (const typed of ['"$150"', '$150']) {
    await penalty.fill(typed);
    // 9,850 × 1.04^1.5 − 10,000 × 1.02^1.5.
    await expectText(form, 'Switch: you gain 145.38');
  }
});

test('typing in the paste box keeps the corrections of the lines that it leaves alone', async () => {
  const box = panel().getByLabel('Paste rates');
  await offer('Bank A').getByLabel('Name').fill('Aspen');
  await box.press('Space');
  await expectText(verdict(), /^Aspen earns/);

  await type(CDS);
  await button('Remove Birch').click();
  await box.press('ControlOrMeta+End');
  await box.press('Space');
  await expectText(verdict(), /^Alder, 1 year earns 10.00/);
  await box.press('ControlOrMeta+Home');
  await box.pressSequentially('Our CDs\n');
  await expectText(verdict(), /^Alder, 1 year earns 10.00/);
});

test('a double click removes one offer', async () => {
  await type(CDS);
  await button('Remove Alder').dblclick();
  await expectText(verdict(), /^Birch, 1 year earns 25.00 a year more than Cedar/);
});

test('Borrow lasts for offers that may be loans, and says so, but not for savings', async () => {
  const rates = (header) => [
    ['Bank', header],
    ['Alder', '6%'],
    ['Birch', '7%'],
  ];
  await type(rates('Interest'));
  await panel().getByRole('radio', { name: 'Borrow' }).check();
  await type([
    ['Name', 'Rate'],
    ['Cedar', '8%'],
    ['Elm', '9%'],
  ]);
  await expectText(panel(), /Cedar costs[^]*Borrow is still chosen/);
  await type(rates('APY'));
  await expectText(verdict(), /^Birch earns/);
});
