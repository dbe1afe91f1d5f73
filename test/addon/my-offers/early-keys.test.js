// written-by-1.3.0.json holds the sheets that release 1.3.0 wrote for these offers. It left out two products' names.
import { readFileSync } from 'node:fs';
import { cellOf, offer, openMyOffers } from '../../support/my-offers.js';

const WRITTEN = JSON.parse(readFileSync('test/addon/my-offers/written-by-1.3.0.json', 'utf8'));

const nameless = (bank, row) => ({ ...offer(bank, row), shownAs: { Offer: '' } });
const ALLY = nameless('Ally', { Offer: 'Online Savings', APY: 0.042 });
const BIRCH = nameless('Birch', { Offer: 'Bond', Term: '1 year', APY: 0.05, Bonus: 50 });
const CEDAR = offer('Cedar', { Offer: 'Saver', APY: 0.03 });
const paying = (one, APY) => ({ ...one, row: { ...one.row, APY } });

function openOld() {
  const opened = openMyOffers();
  for (const { name, cells } of WRITTEN.sheets) {
    const sheet = opened.spreadsheet.insertSheet(name);
    for (const [address, cell] of Object.entries(cells))
      sheet.getRange(address).setValues([[/^\d{4}-\d\d-\d\dT/.test(cell) ? new Date(cell) : cell]]);
  }
  opened.spreadsheet.names = new Map(Object.entries(WRITTEN.names));
  return {
    ...opened,
    type: (row, header, value) => cellOf(opened.named('My offers list'), row, header).setValues([[value]]),
  };
}

test('its offers are known, keep their names, and are then known at another rate too', () => {
  const { add, review, ranked } = openOld();
  expect(add([ALLY, BIRCH, CEDAR]).message).toMatch(/^These offers are in “My offers list” already/);
  expect(ranked().map((one) => one.replace(/ \S+$/, ''))).toEqual(['Birch', 'Ally', 'Cedar – Saver']);
  expect(review([paying(ALLY, 0.04)])).toEqual(['☑ changed Ally: APY from 4.2% to 4%']);
});

test('an offer is known among other neighbours, which gave it a longer name', () => {
  expect(openOld().add([{ ...ALLY, shownAs: { Offer: 'Online Savings' } }]).message).toMatch(/already/);
});

test('a row that the user has edited is known by its key', () => {
  const { review, type } = openOld();
  type('Ally', 'APY', 0.045);
  type('Ally', 'Bank', 'Mine');
  expect(review([ALLY])).toEqual(['☐ changed Mine: APY from 4.5% to 4.2%']);
});

test('a row with no name and no term is not overwritten by another product', () => {
  expect(openOld().review([nameless('Ally', { Offer: 'Money Market', APY: 0.04 })])).toEqual([
    '☑ new Ally, Money Market: APY 4%',
    '☐ missing Ally: APY 4.2%',
  ]);
});

test("a row with a term is updated, gains its name, and loses the bank's old bonus", () => {
  expect(openOld().review([nameless('Birch', { Offer: 'Bond', Term: '12 months', APY: 0.04 })])).toEqual([
    '☑ changed Birch, 1 year: Offer from none to Bond, APY from 5% to 4%, Bonus from 50 to none',
  ]);
});

test('a row that was renamed is shown as no longer listed', () => {
  const { review, type } = openOld();
  type('Cedar', 'Offer', 'Holiday');
  expect(review([paying(CEDAR, 0.02)])).toEqual(['☑ new Cedar, Saver: APY 2%', '☐ missing Cedar, Holiday: APY 3%']);
});
