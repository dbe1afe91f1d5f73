import { table } from '../support/script.js';
import { formulas, openSpreadsheet } from '../support/spreadsheet.js';

const OFFERS = table('Bank | Rate | Compounding \n A | 4% | 1 \n B | 5% | 1');

const SAVING = { goal: '"save"', amount: '', tax: '', inflation: '' };

const rulesOf = (sheet) => sheet.rules.map(({ range, formula }) => `${range} ${formula}`);
const MARKS = ['D1:G3 =AND($F1=1;COUNTIF($G$1:$G$3;"Check:*")>0)', 'D1:F3 =$F1=1'];

function fill(rows, selected, request = {}) {
  const opened = openSpreadsheet(rows, selected);
  return { ...opened, reply: opened.addon.fillSelectedTable(request) };
}

test.each(['A1', 'B2', 'C3', 'A2:C2', 'A1:C3', 'A1:C1000'])(
  'from %s, adds one formula, with a closed range',
  (selected) => {
    const { sheet } = fill(OFFERS, selected);
    expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C3)' });
    expect(sheet.getRange('A1:G3').getValues()).toEqual([
      [...OFFERS[0], 'EAY', 'Net EAY', 'Rank', 'Note'],
      [...OFFERS[1], 0.04, 0.04, 2, ''],
      [...OFFERS[2], 0.05, 0.05, 1, ''],
    ]);
  },
);

test('sets number formats and marks the best', () => {
  const { sheet } = fill(OFFERS);
  expect(sheet.getRange('D3:F3').getNumberFormats()).toEqual([['0.000%', '0.000%', '0']]);
  expect(rulesOf(sheet)).toEqual(MARKS);
  expect([sheet.cell(1, 5).side, sheet.cell(1, 6).isWrapped, sheet.getColumnWidth(7)]).toEqual(['center', true, 420]);
});

test('stops at the table when something else lies below', () => {
  const { sheet } = fill([...OFFERS, [], [], [], ['Rent', 900]]);
  expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C3)' });
});

test('takes in the title, blank rows, repeated headers and footnotes, but not a neighbouring table', () => {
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
    expect(formulas(sheet)).toEqual({ C1: '=EAY_BY_ROW(A1:B8)' });
    expect(sheet.getRange('E4:E7').getValues().flat()).toEqual([2, '', '', 1]);
    expect(sheet.getRange('H3:I3').getValues()).toEqual([['Rent', 900]]);
  }
});

test.each([
  ['a value', 'mine'],
  ['a formula that shows nothing', '=IF(1;"")'],
])('inserts columns rather than cover %s', (_, content) => {
  const { addon, sheet } = openSpreadsheet(OFFERS);
  sheet.getRange('F3').setValues([[content]]);
  addon.fillSelectedTable({});
  expect(sheet.getRange('J3').getFormula() || sheet.getRange('J3').getValue()).toBe(content);
  expect(sheet.getRange('F2').getValue()).toBe(2);
});

test('inserts columns at the edge of the sheet', () => {
  const { addon, sheet } = openSpreadsheet(OFFERS);
  sheet.maxColumns = 3;
  addon.fillSelectedTable({});
  expect([sheet.maxColumns, sheet.getRange('F3').getValue()]).toEqual([7, 1]);
});

test.each(['A2', 'E2', 'D1', 'A1:G3'])('a second click from %s updates the first', (selected) => {
  const { addon, sheet } = fill(OFFERS, 'A1', { settings: { ...SAVING, goal: '"borrow"', amount: '5000' } });
  sheet.rules.unshift({ getBooleanCondition: () => null });
  sheet.selected = selected;
  addon.fillFromMenu();
  expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C3;"borrow";5000)' });
  addon.fillSelectedTable({ settings: { ...SAVING, tax: '"24%"' } });
  expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C3;"save";"";"24%")' });
  expect([sheet.maxColumns, sheet.rules.length]).toEqual([26, 3]);
});

test("a second click keeps the user's width for notes, and their own rule on the rank", () => {
  const { addon, sheet } = fill(OFFERS);
  const builder = addon.SpreadsheetApp.newConditionalFormatRule();
  sheet.rules.unshift(
    builder
      .whenFormulaSatisfied('=$F1=1')
      .setRanges([sheet.getRange('A1:G3')])
      .build(),
  );
  sheet.setColumnWidth(7, 200);
  addon.fillSelectedTable({});
  expect([sheet.getColumnWidth(7), rulesOf(sheet)]).toEqual([200, ['A1:G3 =$F1=1', ...MARKS]]);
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
    expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C3)' });
  });

  test.each([
    ['0.00%', 'fraction', 0.3],
    ['0.00', 'percent', 0.003],
    ['0.00"%"', 'percent', 0.003],
  ])('%s means %s', (format, scale, eay) => {
    const { addon, sheet } = openSpreadsheet(rows);
    sheet.getRange('B2:B3').setNumberFormat(format);
    addon.fillSelectedTable({});
    expect(formulas(sheet)).toEqual({ C1: `=EAY_BY_ROW(A1:B3;"";"";"";"";"${scale}")` });
    expect(sheet.getRange('C2').getValue()).toBe(eay);
  });
});

test.each([
  [[], /Put the cursor in a table/],
  [table('Rent | due \n Food | paid'), /Put the cursor in a table/],
  [table('Bank | Stars \n A | 4'), /no column of rates/],
])('the menu says why it cannot fill %j, and writes nothing', (rows, reason) => {
  const { addon, sheet, said } = openSpreadsheet(rows);
  addon.fillFromMenu();
  expect(said).toEqual([expect.stringMatching(reason)]);
  expect([formulas(sheet), sheet.maxColumns, sheet.rules]).toEqual([{}, 26, []]);
});

test('a date in the table goes to the sidebar as plain data', () => {
  const { addon } = openSpreadsheet([
    ['Bank', 'APY', 'As of'],
    ['A', 0.04, new Date(86_400_000)],
  ]);
  expect(addon.readSelectedTable().cells[1]).toEqual(['A', 0.04, { epochMs: 86_400_000 }]);
});

describe('when the sheet grows', () => {
  const ranks = (sheet, a1) => sheet.getRange(a1).getValues().flat();
  const put = (sheet, row, rows) => sheet.getRange(row, 1, rows.length, rows[0].length).setValues(rows);
  const OTHERS = table('Bank | Rate | Compounding \n C | 9% | 1 \n D | 1% | 1');

  test.each([5, 6, 7])('a second table at row %d changes nothing, and gets a fill of its own', (row) => {
    const { addon, sheet } = fill(OFFERS);
    put(sheet, row, OTHERS);
    expect(ranks(sheet, 'F2:F3')).toEqual([2, 1]);
    for (const selected of [`A${row + 1}`, 'A2', `E${row + 1}`]) {
      sheet.selected = selected;
      addon.fillSelectedTable({});
      expect(formulas(sheet)).toEqual({ D1: '=EAY_BY_ROW(A1:C3)', [`D${row}`]: `=EAY_BY_ROW(A${row}:C${row + 2})` });
      expect(sheet.rules).toHaveLength(4);
    }
  });

  test('a second Fill takes in new rows', () => {
    const { addon, sheet } = fill(OFFERS);
    put(sheet, 4, OTHERS.slice(1));
    addon.fillSelectedTable({});
    expect([formulas(sheet), ranks(sheet, 'F2:F5')]).toEqual([{ D1: '=EAY_BY_ROW(A1:C5)' }, [3, 2, 1, 4]]);
    expect(sheet.rules.map(({ range }) => range)).toEqual(['D1:G5', 'D1:F5']);
  });

  test.each([
    ['1.0.0', '=EAY_BY_ROW(A1:C;"borrow";5000)', 'D1:F1000', '"borrow";5000'],
    ['1.1.0', '=EAY_BY_ROW(A1:C3;"borrow";5000;"";"2%";"fraction";12)', 'D1:F3', '"borrow";5000;"";"2%";"fraction";12'],
  ])('what Fill wrote in %s still works, and a new Fill takes it over', (_, formula, marked, args) => {
    const { addon, sheet } = openSpreadsheet([[...OFFERS[0], formula], ...OFFERS.slice(1)]);
    sheet.rules = [
      addon.SpreadsheetApp.newConditionalFormatRule()
        .whenFormulaSatisfied('=$F1=1')
        .setRanges([sheet.getRange(marked)])
        .build(),
    ];
    // Its rule marks the row whose rank, in column F, is 1.
    expect(ranks(sheet, 'F1:F3')).toEqual(['Rank', 1, 2]);
    put(sheet, 8, OTHERS);
    addon.fillSelectedTable({});
    expect([formulas(sheet), ranks(sheet, 'F2:F3')]).toEqual([{ D1: `=EAY_BY_ROW(A1:C3;${args})` }, [1, 2]]);
    expect(rulesOf(sheet)).toEqual(MARKS);
  });
});

test('a transposed table gets a ranking sheet', () => {
  const { sheet, sheets, reply } = fill(table('| A | B \n APY | 4% | 5% \n Term | 1 year | 2 years'), 'B2');
  expect([formulas(sheet), formulas(sheets[1])]).toEqual([{}, { A1: "=COMPARE_EAR('Sheet1'!A1:C3)" }]);
  expect(reply.message).toMatch(/offer to a column.*“Ranking”/);
});

describe("carries the sidebar's choices", () => {
  /** Reads the table at A1, as the sidebar does, and fills it with these choices. */
  function fillShown(rows, choices) {
    const opened = openSpreadsheet(rows);
    const request = { chosen: { ...opened.addon.readSelectedTable(), compounding: '', ...choices } };
    opened.addon.fillSelectedTable(request);
    return { ...opened, request };
  }

  test('the compounding', () => {
    const { sheet } = fillShown(table('Bank | Rate \n A | 4%'), { compounding: '12' });
    expect(formulas(sheet)).toEqual({ C1: '=EAY_BY_ROW(A1:B2;"";"";"";"";"";12)' });
  });

  test('the answers, into Fill and Insert ranking, and a second Fill keeps them', () => {
    const rows = table('Bank | APY | Retired APY \n A | 4% | 5% \n B | 4.5% | 4.6%');
    const answers = [{ target: 'Retired APY', meaning: 'ignore' }];
    const { addon, sheet, sheets, request } = fillShown(rows, { answers });
    addon.fillFromMenu();
    addon.insertRanking(request);
    const args = '"";"";"";"";"";"";"Retired APY = ignore")';
    expect([formulas(sheet).D1, formulas(sheets[1]).A1]).toEqual([
      `=EAY_BY_ROW(A1:C3;${args}`,
      `=COMPARE_EAR('Sheet1'!A1:C3;${args}`,
    ]);
    expect(sheet.getRange('F2:G3').getValues()).toEqual([
      [2, ''],
      [1, ''],
    ]);
    sheet.activate();
    expect(addon.readSelectedTable().answers).toEqual(answers);
  });

  test.each([
    [
      'puts into words a position from before a title was added',
      'A2:C4;"";"";"";"";"";"";"row 3 = ignore"',
      '"B, 5% = ignore"',
    ],
    ['drops one about a row that is gone', 'A1:C4;"";"";"";"";"";"";"Z = ignore; B = ignore"', '"B = ignore"'],
    ["keeps the user's own reference", 'A1:C4;"";"";"";"";"";"";Z1', 'Z1'],
  ])('a second Fill %s', (_, args, readAs) => {
    const { addon, sheet } = openSpreadsheet([['Our rates'], ...OFFERS], 'A3');
    sheet.getRange(args.startsWith('A2') ? 'D2' : 'D1').setFormula(`=EAY_BY_ROW(${args})`);
    addon.fillFromMenu();
    expect(formulas(sheet)).toEqual({ D1: `=EAY_BY_ROW(A1:C4;"";"";"";"";"";"";${readAs})` });
  });

  test('its default amount, where that closes an offer', () => {
    const { sheet } = fill(table('Balance | APY \n $1+ | 1% \n $50,000+ | 2%'), 'A1', { settings: SAVING });
    expect(formulas(sheet)).toEqual({ C1: '=EAY_BY_ROW(A1:B3;"save";10000)' });
  });
});

describe('where Sheets resists', () => {
  const CROWDED = [[...OFFERS[0], '', 'mine'], ...OFFERS.slice(1)];

  test('new columns lose the dropdown that they inherit, and the user keeps it', () => {
    const { addon, sheet } = openSpreadsheet(CROWDED);
    sheet.getRange('C1:C20').setDataValidation('frequencies');
    addon.fillSelectedTable({});
    expect(sheet.getRange('F3').getValue()).toBe(1);
    expect(sheet.getRange('C20:D20').getDataValidations()).toEqual([['frequencies', null]]);
  });

  test('empty cells with a dropdown are taken', () => {
    const { addon, sheet } = openSpreadsheet(OFFERS);
    sheet.getRange('E2').setDataValidation('yes or no');
    addon.fillSelectedTable({});
    expect([sheet.getRange('I2').getDataValidation(), sheet.getRange('F3').getValue()]).toEqual(['yes or no', 1]);
  });

  test.each([
    [{ typedColumns: ['D'] }, /would not format/],
    [{ hiddenRows: [2] }, /filter hides/],
  ])('with %j the fill is whole, and the message says what is not formatted', (trap, warning) => {
    const { addon, sheet } = openSpreadsheet(OFFERS);
    Object.assign(sheet, trap);
    expect(addon.fillSelectedTable({}).message).toMatch(warning);
    expect([sheet.getRange('F2:F3').getValues().flat(), sheet.rules.length]).toEqual([[2, 1], 2]);
  });

  test('a write that fails late takes its new columns with it', () => {
    const { addon, sheet } = openSpreadsheet(CROWDED);
    sheet.refuses = () => 'Protected.';
    expect(() => addon.fillSelectedTable({})).toThrow('Protected.');
    expect([sheet.maxColumns, sheet.getRange('E1').getValue(), formulas(sheet), sheet.rules]).toEqual([
      26,
      'mine',
      {},
      [],
    ]);
  });

  test('a second fill that fails leaves the first as it was', () => {
    const { addon, sheet } = fill(OFFERS);
    sheet.refuses = (formula) => formula.includes('save') && 'Service error.';
    expect(() => addon.fillSelectedTable({ settings: SAVING })).toThrow('Service error.');
    expect([formulas(sheet), sheet.rules.length]).toEqual([{ D1: '=EAY_BY_ROW(A1:C3)' }, 2]);
  });

  test('a percent format that formulas inherit is seen in what they show', () => {
    const { addon, sheet } = openSpreadsheet(table('Bank | APY % \n A | 0.04 \n B | 0.045'));
    for (const row of [1, 2]) sheet.cell(row, 1).inheritsPercent = true;
    addon.fillSelectedTable({});
    expect(sheet.getRange('C3').getValue()).toBe(0.045);
  });
});

test('the menu ranks a table that is plainly of loans for borrowing, and says why', () => {
  const { addon, sheet, said } = openSpreadsheet(table('Card | Purchase APR \n A | 24.99% \n B | 19.99%'));
  addon.fillFromMenu();
  expect(formulas(sheet)).toEqual({ C1: expect.stringMatching(/^=EAY_BY_ROW\(A1:B3;"borrow"/) });
  expect(said).toEqual([expect.stringMatching(/borrowing.*“Purchase APR” shows that these are loans/)]);
});

test('takes in a whole column of cards, and puts each result beside its rate', () => {
  const lines = ['Alder', 'APY', '4.1% ', 'Apply now', '', 'Birch', 'APY', '4.3% ', 'Apply now'];
  const { sheet } = fill(
    lines.map((line) => [line]),
    'A4',
  );
  expect(formulas(sheet)).toEqual({ B1: '=EAY_BY_ROW(A1:A9)' });
  expect([sheet.getRange('D3').getValue(), sheet.getRange('D8').getValue()]).toEqual([2, 1]);
});

test('a selection of several areas is refused', () => {
  const { addon, sheet, reply } = fill(OFFERS, 'A1:C2,A3:C3');
  expect([reply.problem, addon.readSelectedTable().problem]).toEqual(
    Array(2).fill(expect.stringMatching(/2 separate areas/)),
  );
  expect(formulas(sheet)).toEqual({});
});
