// Which table Fill, Read and Insert ranking act on.
import fc from 'fast-check';
import { contentsOf } from '../support/my-offers.js';
import { forAll } from '../support/property.js';
import { table } from '../support/script.js';
import { attempt, FAILURES, failWrite, formulas, openSpreadsheet } from '../support/spreadsheet.js';

const OFFERS = table(`
  Bank  | Rate | Compounding | Annual fee
  Alder | 4%   | 1           | 0
  Birch | 5%   | 1           | 200
  Cedar | 3.5% | 1           | 0`);
const MORE = table('Elm | 4.5% | 1 | 0 \n Fir | 2% | 1 | 0');
const SAVING = { goal: '"save"', amount: '', tax: '', inflation: '' };

function open(rows = OFFERS) {
  const opened = openSpreadsheet(rows);
  const { addon, sheet } = opened;
  return {
    ...opened,
    put: (row, cells) => sheet.getRange(row, 1, cells.length, cells[0].length).setValues(cells),
    fill(selected, request = {}) {
      sheet.activate().selected = selected;
      return addon.fillSelectedTable(request);
    },
    /** Gives what the sidebar would send for the table. */
    read(selected, choices) {
      sheet.activate().selected = selected;
      return { settings: SAVING, chosen: { ...addon.readSelectedTable(), compounding: '', ...choices } };
    },
  };
}

describe('in a table that is not filled yet', () => {
  test.each([
    ['one column', 'B1:B4'],
    ['a whole column', 'B:B'],
    ['two cells', 'B2:B3'],
    ['rows without their header', 'A2:D3'],
    ['columns without the fee', 'A1:C4'],
    ['columns without the names', 'B1:D4'],
  ])('%s mean the table, and the message names it', (_, selected) => {
    const { fill, sheet } = open();
    expect(fill(selected).message).toMatch(/^Filled columns E to H from Sheet1!A1:D4, ranked for saving/);
    expect(formulas(sheet)).toEqual({ E1: '=EAY_BY_ROW(A1:D4)' });
  });

  test.each([
    ['its header and first rows', OFFERS, 'A1:D3', 'A1:D3'],
    [
      'all but a column that changes nothing',
      table('Bank | APY | Old APY \n A | 4% | 5% \n B | 3% | 4%'),
      'A1:B3',
      'A1:B3',
    ],
    ['all but its title', [['Our rates'], ...OFFERS], 'A2:D5', 'A2:D5'],
    ['all but a footnote with a minimum', [...OFFERS, ['Minimum deposit of $25,000 required.']], 'A1:D4', 'A1:D5'],
  ])('%s', (_, rows, selected, range) => {
    expect(open(rows).fill(selected).table.range).toBe(range);
  });
});

describe('in a filled table', () => {
  test.each(['A5:D6', 'A6:D6', 'B1:B6', 'B2:B3', 'A1:D3', 'F5', 'A7:D7', 'B:B'])(
    '%s means that table, with the rows pasted under it',
    (selected) => {
      const { fill, put, sheet } = open();
      fill('A1', { settings: { ...SAVING, amount: '5000' } });
      put(5, MORE);
      expect(fill(selected).message).toMatch(/from Sheet1!A1:D6, ranked for saving 5,000/);
      expect([formulas(sheet), sheet.rules.length]).toEqual([{ E1: '=EAY_BY_ROW(A1:D6;"save";5000)' }, 2]);
    },
  );

  test('rows that were selected with it stay in, though blank rows part them', () => {
    const { fill, put } = open();
    fill('A1');
    put(9, MORE);
    expect(['A:D', 'A1:D10', 'A2'].map((selected) => fill(selected).table.range)).toEqual([
      'A1:D4',
      'A1:D10',
      'A1:D10',
    ]);
  });

  test.each([
    ['a second formula for the last rows', { E1: '=EAY_BY_ROW(A1:D4)', E5: '=EAY_BY_ROW(A5:C6)' }],
    ['a formula for one column', { E1: '=EAY_BY_ROW(B1:B6)' }],
    ['a formula for two cells', { E2: '=EAY_BY_ROW(B2:B3)' }],
  ])('%s, as 1.3.0 wrote it, gives way to one for the table', (_, written) => {
    const { fill, sheet } = open([...OFFERS, ...MORE]);
    for (const [cell, formula] of Object.entries(written)) sheet.getRange(cell).setFormula(formula);
    fill('A6');
    expect([formulas(sheet), sheet.maxColumns]).toEqual([{ E1: '=EAY_BY_ROW(A1:D6)' }, 26]);
  });

  test('any selection that touches it, after any write that fails, leaves one formula for all its rows', () => {
    const corner = [fc.integer({ min: 1, max: 7 }), fc.integer({ min: 1, max: 8 })];
    const size = [fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 9 })];
    const failing = [fc.nat(12), fc.constantFrom(...FAILURES), fc.boolean()];
    forAll(
      [...corner, ...size, ...failing],
      (row, column, height, width, write, failure, isCrowded) => {
        const opened = open();
        const { fill, put, sheet, sheets } = opened;
        fill('A1');
        put(5, MORE);
        if (isCrowded) sheet.getRange('H6').setValues([['mine']]);
        const selected = sheet.getRange(row, column, height, width).getA1Notation();
        const before = contentsOf(sheets);
        failWrite(opened, write, failure);
        const reply = attempt(() => fill(selected));
        opened.counter.onCall = undefined;
        if (reply.problem) {
          expect([reply.problem, contentsOf(sheets)]).toEqual(['Service error.', before]);
          fill(selected);
        }
        expect(formulas(sheet)).toEqual({ E1: '=EAY_BY_ROW(A1:D6)' });
        // Birch's fee takes 2 points off its 5%.
        expect(sheet.getRange('G2:G6').getValues().flat()).toEqual([2, 4, 3, 1, 5]);
      },
      200,
    );
  });
});

describe('a table that grows until it meets the next', () => {
  const SAVINGS = table('Savings \n Bank | APY \n Alder | 4% \n Birch | 4.2%');
  const LOANS = table('Car loans \n Lender | APR | Term \n Xeno | 7% | 5 years \n Yew | 9% | 5 years');

  test.each([
    ['loans', LOANS, [], 'A6:C9'],
    ['filled loans', LOANS, ['A8'], 'A6:C9'],
    ['filled savings', SAVINGS, ['A6:B9'], 'A6:B9'],
  ])('stays apart from %s', (_, lower, filled, lowerRange) => {
    const { fill, put, sheet } = open([...SAVINGS, [], ...lower]);
    for (const cell of [...filled, 'A3']) fill(cell);
    put(5, [['Cedar', 0.044]]);
    expect(['A3', 'A1:B5', 'A6', 'B9'].map((cell) => fill(cell).table.range)).toEqual([
      'A1:B5',
      'A1:B5',
      lowerRange,
      lowerRange,
    ]);
    expect(Object.keys(formulas(sheet))).toHaveLength(2);
  });

  test('unless both are selected, and then savings among loans are named', () => {
    expect(open([...SAVINGS, ...LOANS]).fill('A1:C8').table.remarks).toEqual([
      expect.stringMatching(/both savings and loans/),
    ]);
  });
});

test.each([
  [['Monthly fee', 5, 0, 0], [expect.stringMatching(/^I1:I4 is not counted/)]],
  [['Called', 'yes', 'no', 'no'], []],
])('a column %j beyond the results belongs to the table, and is named if it would count', (cells, remarks) => {
  const { fill, sheet } = open();
  fill('A1');
  sheet.getRange('I1:I4').setValues(cells.map((cell) => [cell]));
  expect(fill('I2').table).toMatchObject({ range: 'A1:D4', remarks });
});

test('a ranking that lacks rows added since is said to', () => {
  const { addon, read, put } = open();
  addon.insertRanking(read('A1'));
  put(5, MORE);
  expect(addon.readSelectedTable()).toMatchObject({
    range: 'A1:D6',
    remarks: [expect.stringMatching(/reads only A1:D4/)],
  });
});

describe('its settings', () => {
  const FORMULA = '=EAY_BY_ROW(A1:D4;"borrow";$K$1;0;"2%";"fraction";12)';

  function withFormula(formula) {
    const opened = open();
    opened.sheet.getRange('K1').setValues([[25_000]]);
    opened.sheet.getRange('E1').setFormula(formula);
    return opened;
  }

  test('come with a filled table', () => {
    const { settings, scale } = withFormula(FORMULA).read('A1').chosen;
    expect([settings, scale]).toEqual([
      { goal: 'borrow', amount: '25,000', inflation: '2%', compounding: 'monthly' },
      'fraction',
    ]);
  });

  test('keep a reference until the sidebar has another value, and can be cleared', () => {
    const { addon, read, sheet } = withFormula(FORMULA);
    const { chosen } = read('A1');
    const fillWith = (amount) =>
      addon.fillSelectedTable({ chosen, settings: { ...SAVING, amount } }) && formulas(sheet).E1;
    expect(['25000', '900'].map(fillWith)).toEqual(
      ['$K$1', '900'].map((amount) => `=EAY_BY_ROW(A1:D4;"save";${amount};0;"";"fraction")`),
    );
  });

  test('are named where they are calculated, and Fill keeps those', () => {
    const { addon, read, sheet } = withFormula('=EAY_BY_ROW(A1:D4;"save";K1*2)');
    const request = read('A1');
    addon.fillSelectedTable(request);
    expect([request.chosen.remarks, formulas(sheet).E1]).toEqual([
      [expect.stringMatching(/calculates its amount/)],
      '=EAY_BY_ROW(A1:D4;"save";K1*2)',
    ]);
  });

  test('come from a ranking that the cursor is in, which means the table that it ranks', () => {
    const { addon, read } = open();
    const horizon = { months: '"18 months"', renewal: '"3% APY"', penalty: '' };
    addon.insertRanking({ ...read('A1'), settings: { ...SAVING, amount: '900' }, horizon });
    expect(addon.readSelectedTable()).toMatchObject({
      sheetName: 'Sheet1',
      range: 'A1:D4',
      settings: { amount: '900', months: '18 months', renewal: '3% APY' },
    });
  });
});

test.each([
  ['above an open-ended ranking', 'G6', '=COMPARE_EAR(A1:D)', 'G1'],
  ['under one cell of a ranking', 'G1', '=INDEX(COMPARE_EAR(A1:D4);2;2)', 'G2'],
])('a table %s is a table of its own', (_, cell, formula, corner) => {
  const { read, sheet } = open();
  sheet.getRange(cell).setFormula(formula);
  sheet.getRange(Number(corner[1]), 7, 2, 2).setValues(table('Bank | APY \n Elm | 3%'));
  expect(read(`G${Number(corner[1]) + 1}`).chosen.range).toMatch(/^G/);
});

describe("the sidebar's buttons act on the table that it shows", () => {
  test('wherever the cursor is', () => {
    const { addon, read, sheet, sheets, spreadsheet } = open();
    const request = read('A1');
    addon.insertRanking(request);
    addon.fillSelectedTable(request);
    expect([formulas(sheet), Object.keys(formulas(sheets[1]))]).toEqual([{ E1: '=EAY_BY_ROW(A1:D4;"save")' }, ['A1']]);
    expect(spreadsheet.active).toBe(sheet);
  });

  const EDITS = [
    ['a row is inserted in it', ({ sheet, put }) => [sheet.insertRowsAfter(2, 1), put(3, [MORE[0]])], 'A1:D5'],
    ['rows are added under it', ({ put }) => put(5, MORE), 'A1:D6'],
    ['rows are inserted above it', ({ sheet }) => sheet.insertRowsBefore(1, 8), 'A9:D12'],
    ['a column is inserted before it', ({ sheet }) => sheet.insertColumnsBefore(1, 2), 'C1:F4'],
    ['a row is deleted', ({ sheet }) => sheet.deleteRows(4), 'A1:D3'],
    ['its first cell is edited', ({ put }) => put(1, [['Name']]), 'A1:D4'],
  ];

  test.each(EDITS)('after %s', (_, edit, range) => {
    const opened = open([...OFFERS, ...Array(6).fill([]), OFFERS[0], ...MORE]);
    const request = opened.read('A1');
    edit(opened);
    const reply = opened.addon.insertRanking(request);
    expect([reply.message, reply.table.range]).toEqual([`Inserted the sheet “Ranking”, from Sheet1!${range}.`, range]);
    expect(formulas(opened.sheets[1]).A1).toBe(`=COMPARE_EAR('Sheet1'!${range};"save")`);
  });

  test('and a part that was selected stays a part', () => {
    const { addon, read, put, sheet } = open();
    const request = read('A1:D3');
    sheet.insertRowsAfter(2, 1);
    put(3, [MORE[0]]);
    expect(addon.fillSelectedTable(request).table.range).toBe('A1:D4');
  });

  test('but not once an answer by column number may point elsewhere', () => {
    const { addon, read, sheet, sheets } = open();
    const request = read('A1', { answers: [{ target: 'column 4', meaning: 'ignore' }] });
    sheet.getRange('E1:E2').setValues([['Called'], ['yes']]);
    for (const act of [addon.fillSelectedTable, addon.insertRanking])
      expect(act(request).problem).toMatch(/your answer “column 4 = ignore” may now point elsewhere/);
    expect([formulas(sheet), sheets.length]).toEqual([{}, 1]);
  });

  test('and an answer by row number stays with its offer', () => {
    const { addon, read, sheet, put } = open();
    const request = read('A1', { answers: [{ target: 'row 2', meaning: 'ignore' }] });
    sheet.insertRowsAfter(1, 1);
    put(2, [MORE[0]]);
    expect(addon.fillSelectedTable(request).table.answers).toEqual([{ target: 'Alder, 4%', meaning: 'ignore' }]);
  });

  test.each([
    [
      'another table has taken its place',
      ({ put }) =>
        put(
          1,
          table('Lender | APR | Term | Fee \n X | 7% | 5 years | 10 \n Y | 8% | 5 years | 20 \n Z | 9% | 5 years | 30'),
        ),
    ],
    ['it was edited, and a copy of it was not', ({ put }) => [put(10, OFFERS), put(2, [['Aspen']])]],
  ])('or are refused when %s', (_, edit) => {
    const opened = open();
    const request = opened.read('A1');
    edit(opened);
    expect(opened.addon.fillSelectedTable(request).problem).toMatch(/Sheet1!A1:D4 has moved or changed/);
    expect(formulas(opened.sheet)).toEqual({});
  });
});
