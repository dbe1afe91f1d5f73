import { table } from '../support/script.js';
import { openSpreadsheet } from '../support/spreadsheet.js';

const OFFERS = table('Bank | Rate | Compounding \n A | 4% | 1 \n B | 5% | 1');

/** Every formula on the sheet, by its cell. */
function formulas(sheet) {
  const found = {};
  sheet.cells.forEach((row, down) =>
    row.forEach(({ formula }, across) => {
      if (formula) found[sheet.getRange(down + 1, across + 1).getA1Notation()] = formula;
    }),
  );
  return found;
}

function fill(rows, selected, request = {}) {
  const opened = openSpreadsheet(rows, selected);
  return { ...opened, reply: opened.addon.fillSelectedTable(request) };
}

test.each(['A1', 'B2', 'C3', 'A2:C2', 'A1:C3', 'A1:C1000'])('from %s, adds one open-ended formula', (selected) => {
  const { sheet } = fill(OFFERS, selected);
  expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C)' });
  expect(sheet.getRange('A1:G3').getValues()).toEqual([
    [...OFFERS[0], 'EAY', 'Net EAY', 'Rank', 'Note'],
    [...OFFERS[1], 0.04, 0.04, 2, ''],
    [...OFFERS[2], 0.05, 0.05, 1, ''],
  ]);
});

test('sets number formats and marks the best, down to the rows that may come', () => {
  const { sheet } = fill(OFFERS);
  expect(sheet.getRange('D900:F900').getNumberFormats()).toEqual([['0.000%', '0.000%', '0']]);
  expect(sheet.rules).toMatchObject([{ formula: '=$F1=1', range: 'D1:F1000' }]);
});

test('stops at the table when something else lies below', () => {
  const { sheet } = fill([...OFFERS, [], [], [], ['Rent', 900]]);
  expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C3)' });
});

test('takes in blank rows, repeated headers and footnotes, but not a neighbouring table', () => {
  const rows = table(`
    Our rates
    |
    Bank | APY | | Rent | 900
    A    | 4%
    |
    Bank | APY
    B    | 5%
    *Rates may change.`);
  for (const selected of ['A1', 'B4', 'A5', 'B7']) {
    const { sheet } = fill(rows, selected);
    expect(formulas(sheet)).toEqual({ C3: '=EAY_BY_ROW(A3:B)' });
    expect(sheet.getRange('E4:E7').getValues().flat()).toEqual([2, '', '', 1]);
    expect(sheet.getRange('H3:I3').getValues()).toEqual([['Rent', 900]]);
  }
});

test.each([
  ['a value far down', 'mine'],
  ['a formula that shows nothing', '=IF(1;"")'],
])('inserts columns rather than cover %s', (_, content) => {
  const { addon, sheet } = openSpreadsheet(OFFERS);
  sheet.getRange('F50').setValues([[content]]);
  addon.fillSelectedTable({});
  expect(sheet.getRange('J50').getFormula() || sheet.getRange('J50').getValue()).toBe(content);
  expect(sheet.getRange('F2').getValue()).toBe(2);
});

test('inserts columns at the edge of the sheet', () => {
  const { addon, sheet } = openSpreadsheet(OFFERS);
  sheet.maxColumns = 3;
  addon.fillSelectedTable({});
  expect([sheet.maxColumns, sheet.getRange('F3').getValue()]).toEqual([7, 1]);
});

test.each(['A2', 'E2', 'D1', 'A1:G3'])('a second click from %s updates the first', (selected) => {
  const { addon, sheet } = fill(OFFERS, 'A1', { settings: ['"borrow"', '5000', '', ''] });
  sheet.rules.unshift({ getBooleanCondition: () => null });
  sheet.selected = selected;
  addon.fillFromMenu();
  expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C;"borrow";5000)' });
  addon.fillSelectedTable({ settings: ['"save"', '', '"24%"', ''] });
  expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C;"save";"";"24%")' });
  expect([sheet.maxColumns, sheet.rules.length]).toEqual([26, 2]);
});

test('a second click moves aside for what was typed into the results', () => {
  const { addon, sheet } = fill(OFFERS);
  sheet.getRange('G2').setValues([['my note']]);
  addon.fillSelectedTable({});
  expect(sheet.getRange('F2:K2').getValues()).toEqual([[2, '', '', '', '', 'my note']]);
});

test("leaves alone a formula of the user's that has more in it", () => {
  const own = '=EAY_BY_ROW(A1:C3)&""';
  const { sheet } = fill([[...OFFERS[0], own], ...OFFERS.slice(1)], 'A1:C3');
  expect(Object.values(formulas(sheet))).toContain(own);
});

describe('settles scale from the number formats', () => {
  const rows = table('Bank | APY % \n A | 0.3 \n B | 0.45');

  test('but leaves the guard on where there is no doubt', () => {
    const { addon, sheet } = openSpreadsheet(OFFERS);
    sheet.getRange('B2:B3').setNumberFormat('0.00%');
    addon.fillSelectedTable({});
    expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C)' });
  });

  test.each([
    ['0.00%', 'fraction', 0.3],
    ['0.00', 'percent', 0.003],
    ['0.00"%"', 'percent', 0.003],
  ])('%s means %s', (format, scale, eay) => {
    const { addon, sheet } = openSpreadsheet(rows);
    sheet.getRange('B2:B3').setNumberFormat(format);
    addon.fillSelectedTable({});
    expect(formulas(sheet)).toEqual({ C1: `=EAY_BY_ROW(A1:B;"";"";"";"";"${scale}")` });
    expect(sheet.getRange('C2').getValue()).toBe(eay);
  });
});

test.each([
  [[], /Put the cursor in a table/],
  [table('Rent | due \n Food | paid'), /Put the cursor in a table/],
  [table('Bank | Standard APY | Senior APY \n A | 4% | 5%'), /two columns/],
])('the menu says why it cannot fill %j, and writes nothing', (rows, reason) => {
  const { addon, sheet, said } = openSpreadsheet(rows);
  addon.fillFromMenu();
  expect(said).toEqual([expect.stringMatching(reason)]);
  expect([formulas(sheet), sheet.maxColumns, sheet.rules]).toEqual([{}, 26, []]);
});

test('makes as many calls for 10,000 rows as for 10', () => {
  const [few, many] = [10, 10_000].map((count) => {
    const { counter, sheet } = fill([OFFERS[0], ...Array.from({ length: count }, (_, at) => [`Bank ${at}`, 0.04, 12])]);
    expect(sheet.getRange(count + 1, 6).getValue()).toBe(1);
    return counter.calls;
  });
  expect(many).toBe(few);
  expect(few).toBeLessThan(50);
});

test('a date in the table goes to the sidebar as plain data', () => {
  const { addon } = openSpreadsheet([
    ['Bank', 'APY', 'As of'],
    ['A', 0.04, new Date(86_400_000)],
  ]);
  expect(addon.readSelectedTable().cells[1]).toEqual(['A', 0.04, { epochMs: 86_400_000 }]);
});
