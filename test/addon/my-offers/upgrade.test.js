// written-by-1.2.0.json holds the sheets that release 1.2.0 wrote for ALDER and BIRCH, and for one loan.
import { readFileSync } from 'node:fs';
import { ALDER, CEDAR, cellOf, contentsOf, offer, openMyOffers, placeOf } from '../../support/my-offers.js';
import { attempt, FAILURES, failWrite } from '../../support/spreadsheet.js';

const WRITTEN = JSON.parse(readFileSync('test/addon/my-offers/written-by-1.2.0.json', 'utf8'));
const ALL = ['Birch – Saver 0.045', 'Cedar 0.043', 'Alder 0.042', 'Alder 0.04'];

function openOld() {
  const opened = openMyOffers();
  for (const { name, maxColumns, cells, formats } of WRITTEN) {
    const sheet = Object.assign(opened.spreadsheet.insertSheet(name), { maxColumns });
    for (const [address, cell] of Object.entries(cells))
      sheet.getRange(address).setValues([[/^\d{4}-\d\d-\d\dT/.test(cell) ? new Date(cell) : cell]]);
    for (const [address, format] of Object.entries(formats)) sheet.getRange(address).setNumberFormat(format);
  }
  const old = opened.named('My offers');
  const type = (address, ...rows) => old.getRange(address).setValues(rows.map((cell) => [cell]));
  return { ...opened, old, type, list: () => opened.named('My offers list') };
}

test('the old sheets rank as they did', () => {
  const { ranked } = openOld();
  expect(ranked()).toEqual(['Birch – Saver 0.045', 'Alder 0.042', 'Alder 0.04']);
  expect(ranked('My offers (loans)')).toEqual([expect.stringMatching(/^Elm 0.07229/)]);
});

test('the next Add moves the list and says so, once, and knows the offers in it', () => {
  const { add, accept, ranked, old, list, named } = openOld();
  const loans = contentsOf([named('My offers (loans)')]);
  expect(accept([...ALDER, ...CEDAR]).message).toMatch(
    /^Your list has moved.*Added 1 offer.*Already there: 2 offers\.$/,
  );
  expect([ranked(), list().frozenRows, list().getRange('A1').getValue()]).toEqual([ALL, 1, 'Bank']);
  expect([old.getRange('A6').getFormula(), old.getDataRange().getNumColumns()]).toEqual([
    `=COMPARE_EAR('My offers list'!A:U;B1;B2;B3;"";"";"";B4)`,
    8,
  ]);
  expect(old.getRange('C1').getValue()).toMatch(/a sheet of its own/);
  expect(add(CEDAR).message).toMatch(/^These offers are in “My offers list” already/);
  expect(contentsOf([named('My offers (loans)')])).toEqual(loans);
});

test('loans move when a loan is added, and both sheets may then be renamed', () => {
  const { add, ranked, named, sheets } = openOld();
  const addLoan = (bank) => add([offer(bank, { APY: 0.06 })], { goal: 'borrow' });
  addLoan('Fir');
  named('My offers (loans)').setName('Cheapest');
  named('My offers list (loans)').setName('Lenders');
  addLoan('Gum');
  expect([ranked('Cheapest').map((one) => one.slice(0, 3)), sheets.length]).toEqual([['Fir', 'Gum', 'Elm'], 4]);
});

test("keeps edits, formats, formulas, the user's columns and settings, and what refers to the list", () => {
  const { add, ranked, old, list, sheet, type } = openOld();
  type('O7', '=O8+0.002');
  type('B2:B3', 1000, 0.5);
  type('K2', 'my reminder');
  old.insertColumnsAfter(30, 1);
  type('AE6:AE9', 'Interest', '=O7*$B$2', '=O8*$B$2', '=O9*$B$2');
  old.insertColumnsBefore(10, 1);
  type('J6:J7', 'Called', 'yes');
  old.cell(8, 10).isStruck = true;
  old.setColumnWidth(11, 222);
  sheet.getRange('A1:A2').setValues([["='My offers'!P9"], ["=MAX('My offers'!P:P)"]]);

  add(CEDAR);
  expect(ranked()).toEqual(['Alder 0.022000000000000002', 'Cedar 0.0215', 'Alder 0.021', 'Birch – Saver']);
  expect(['Called', 'Interest'].map((header) => cellOf(list(), '6 months', header).getValue())).toEqual([
    'yes',
    expect.closeTo(44, 9),
  ]);
  expect(cellOf(list(), '1 year', 'Interest').getFormula()).toBe("=G3*'My offers'!$B$2");
  expect([list().getRange('G5').getNumberFormat(), list().peek(3, 1).isStruck]).toEqual(['0.000%', true]);
  expect([list().getColumnWidth(2), placeOf(old, 'my reminder')]).toEqual([222, { row: 2, column: 12 }]);
  expect(sheet.getRange('A1:A2').getFormulas().flat()).toEqual(["='My offers list'!G4", "=MAX('My offers list'!G:G)"]);
});

test.each([
  ['a column was inserted left of A', (old) => old.insertColumnsBefore(1, 1)],
  ['rows were inserted at the top', (old) => old.insertRowsBefore(1, 3)],
  ['a row was inserted in the list', (old) => old.insertRowsAfter(7, 1)],
  ['a column was inserted in the list', (old) => old.insertColumnsAfter(12, 1)],
  ['Added as was deleted', (old) => old.deleteColumns(30)],
  ['the gap before the list was deleted', (old) => old.deleteColumns(9)],
  ['the list was sorted', (old) => old.getRange('J7:AD9').sort({ column: 15, ascending: false })],
  ['it has more rows than a new sheet', (old) => old.insertRowsAfter(1000, 500)],
  ['it was filled', (old) => [old.insertColumnsAfter(30, 4), old.getRange('AE6').setFormula('=EAY_BY_ROW(J6:AD9)')]],
  ['its formula was edited', (old) => old.getRange('A6').setFormula('=IFERROR(COMPARE_EAR($J$6:$AD,B1,B2),"")')],
])('moves a list where %s', (_, edit) => {
  const { accept, ranked, old, list, sheets } = openOld();
  edit(old);
  expect(accept([...ALDER, ...CEDAR]).message).toMatch(/^Your list has moved.*Already there: 2 offers\./);
  expect([ranked(), list().getRange('A1').getValue(), sheets.length]).toEqual([ALL, 'Bank', 4]);
});

test('asks about a changed rate before it moves anything', () => {
  const { add, accept, ranked, sheets } = openOld();
  const changed = [ALDER[0], offer('Alder', { Term: '1 year', APY: 0.05 })];
  expect([add(changed).items.length, sheets.length]).toEqual([1, 3]);
  accept(changed);
  expect(ranked()).toEqual(['Alder 0.05', 'Birch – Saver 0.045', 'Alder 0.04']);
});

test.each([
  ['a filter', ({ old }) => (old.hiddenRows = [8]), /Remove the filter/],
  ['a formula that depends on its place', ({ type }) => type('AB8', '=ROW()-6'), /AB8 would not show the same/],
  ['a ranking of part of the list', ({ type }) => type('A6', '=COMPARE_EAR(K6:AD)'), /read the list from J6/],
  [
    'the ranking to the right of the list',
    ({ old }) => [old.insertColumnsAfter(30, 10), old.getRange('A6').moveTo(old.getRange('AF6'))],
    /no longer to the left/,
  ],
])('with %s, it changes nothing and says why', (_, edit, reason) => {
  const opened = openOld();
  edit(opened);
  const before = contentsOf(opened.sheets);
  expect(opened.add(CEDAR).problem).toMatch(reason);
  expect(contentsOf(opened.sheets)).toEqual(before);
});

describe('when Sheets fails half-way', () => {
  const failAt = (counter, isFailing) => {
    const seen = {};
    counter.onCall = (name) => {
      seen[name] = (seen[name] ?? 0) + 1;
      if (isFailing(name, seen[name])) throw new Error('Service error.');
    };
  };

  test.each([
    ['moveTo', 1],
    ['moveTo', 2],
    ['deleteRows', 1],
    ['setFormula', 1],
  ])('at %s number %d, all is put back, and the next Add succeeds', (failing, turn) => {
    const { add, ranked, sheets, counter, type } = openOld();
    type('K2', 'my reminder');
    const before = contentsOf(sheets);
    failAt(counter, (name, count) => name === failing && count === turn);
    expect(add(CEDAR).problem).toMatch(/^Nothing was changed.*Service error/);
    expect(contentsOf(sheets)).toEqual(before);
    add(CEDAR);
    expect(ranked()).toEqual(ALL);
  });

  test.each(FAILURES)('with any write that %s, it says what was changed, and the next Add succeeds', (failure) => {
    for (let write = 0, wasReached = () => true; wasReached(); write++) {
      const opened = openOld();
      opened.type('K2', 'my reminder');
      opened.old.deleteRows(20, 981);
      const before = contentsOf(opened.sheets);
      wasReached = failWrite(opened, write, failure);
      const { problem = '' } = attempt(() => opened.add(CEDAR));
      opened.counter.onCall = undefined;
      expect(problem).not.toMatch(/look at/i);
      if (problem.startsWith('Nothing was changed')) expect(contentsOf(opened.sheets)).toEqual(before);
      opened.add(CEDAR);
      expect([opened.ranked(), opened.sheets.length, placeOf(opened.old, 'my reminder')]).toEqual([
        ALL,
        4,
        { row: 2, column: 11 },
      ]);
    }
  });

  test('and cannot put the list back, it says where the list is, and the next Add goes on from there', () => {
    const { add, ranked, counter, sheets } = openOld();
    failAt(counter, (name, count) => name === 'deleteRows' || (name === 'moveTo' && count > 1));
    expect(add(CEDAR).problem).toMatch(/moved from “My offers” to “My offers list”/);
    counter.onCall = undefined;
    add(CEDAR);
    expect([ranked(), sheets.length]).toEqual([ALL, 4]);
  });
});

test.each([
  ['its cell', 'B4', 'row 4 = ignore\nrow 1 = ok', 'Birch – Saver, 4.5% = ignore; row 1 = ok'],
  ['the formula', 'A6', '=COMPARE_EAR(J6:AD;B1;B2;B3;"";"";"";"row 4 = ignore")', '"Birch – Saver, 4.5% = ignore")'],
])('a row number in %s becomes words, and so leaves out the same offer after a sort', (_, address, typed, words) => {
  const { add, ranked, old, list, type } = openOld();
  type(address, typed);
  expect(ranked()).toEqual(['Alder 0.042', 'Alder 0.04']);
  add(CEDAR);
  list().sort(6, false);
  expect(ranked()).toEqual(ALL.slice(1));
  expect(old.getRange(address).getFormula() || old.getRange(address).getValue()).toContain(words);
});

test('an old sheet is read from its settings, and Insert ranking takes in what is added later', () => {
  const { add, addon, ranked, old } = openOld();
  old.getRange('B2').activate();
  const table = addon.readSelectedTable();
  expect(table.range).toBe('J6:AD9');
  addon.insertRanking({ chosen: { ...table, compounding: '' } });
  add(CEDAR);
  expect(ranked('Ranking')).toEqual(ALL);
});
