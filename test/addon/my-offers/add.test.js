import { ALDER, BIRCH, CEDAR, cellOf, contentsOf, offer, openMyOffers, placeOf } from '../../support/my-offers.js';
import { attempt, FAILURES, failWrite } from '../../support/spreadsheet.js';

const ALL = ['Birch – Saver 0.045', 'Cedar 0.043', 'Alder 0.042', 'Alder 0.04'];

function withOffers(offers = [...ALDER, ...BIRCH]) {
  const opened = openMyOffers();
  opened.add(offers);
  return { ...opened, list: opened.named('My offers list'), ranking: opened.named('My offers') };
}

test('keeps a plain list on one sheet, and shows its ranking on another', () => {
  const { add, ranked, named, spreadsheet } = openMyOffers();
  expect([add(ALDER).message, add(BIRCH).message]).toEqual([
    'Added 2 offers to “My offers list”. The ranking is in “My offers”.',
    'Added 1 offer to “My offers list”.',
  ]);
  const list = named('My offers list');
  expect(ranked()).toEqual(['Birch – Saver 0.045', 'Alder 0.042', 'Alder 0.04']);
  expect([list.frozenRows, list.getRange('A1').getValue(), spreadsheet.active.name]).toEqual([1, 'Bank', 'My offers']);
  expect(Date.now() - cellOf(list, 'Birch', 'Added').getValue().getTime()).toBeLessThan(60_000);
});

test("follows the user's edits, and adding again neither doubles nor overwrites them", () => {
  const { accept, review, ranked, list, ranking } = withOffers();
  cellOf(list, '6 months', 'APY').setValues([[0.05]]);
  ranking.getRange('B2').setValues([[1000]]);
  expect(review(ALDER)).toEqual(['☐ changed Alder, 6 months: APY from 5% to 4%']);
  expect(accept(ALDER).message).toMatch(/^No offer .* was changed. Already there: 1 offer. Kept, and still ranked/);
  expect(ranked()).toEqual(['Alder 0.05', 'Alder 0.042', 'Birch – Saver']);
});

test.each([[[]], [ALDER]])('text stays text, after %j', (earlier) => {
  const { add, named } = openMyOffers();
  if (earlier.length > 0) add(earlier);
  add([offer('=IMPORTXML("x")', { Offer: '+1', Term: '1-3', APY: 0.04 })]);
  const cells = named('My offers list').getRange(earlier.length + 2, 1, 1, 3);
  expect([...cells.getValues()[0], cells.getFormula()]).toEqual(['=IMPORTXML("x")', '+1', '1-3', '']);
});

describe('every offer is still ranked, and the next Add joins them, after the user', () => {
  const deleteColumn =
    (header) =>
    ({ list }) =>
      list.deleteColumns(placeOf(list, header).column);

  test.each([
    ['sorts the list', ({ list }) => list.sort(6, false)],
    ['inserts rows under its header', ({ list }) => list.insertRowsAfter(1, 2)],
    ['puts a title above it', ({ list }) => [list.insertRowsBefore(1, 2), list.getRange('A1').setValues([['Mine']])]],
    ['deletes its spare rows', ({ list }) => list.deleteRows(5, 996)],
    ['inserts a column left of A', ({ list }) => list.insertColumnsBefore(1, 1)],
    ['inserts a column among ours', ({ list }) => list.insertColumnsAfter(3, 1)],
    ...['Added as', 'Added', 'Rate', 'Slice of', 'Promo months', 'Notes'].map((header) => [
      `deletes ${header}`,
      deleteColumn(header),
    ]),
    [
      'ranks it on its own sheet too',
      ({ list }) => [list.insertColumnsAfter(26, 5), list.getRange('W1').setFormula('=COMPARE_EAR(A:U)')],
    ],
    ['filters it', ({ list }) => (list.hiddenRows = [2, 4])],
    ['renames it', ({ list }) => list.setName("Ann's banks")],
    ['renames the ranking', ({ ranking }) => ranking.setName('Best')],
    ['renames both', ({ list, ranking }) => [list.setName('Banks'), ranking.setName('Best')]],
    ['deletes the named ranges', ({ spreadsheet }) => spreadsheet.names.clear()],
    ['deletes a row of the ranking', ({ ranking }) => ranking.deleteRows(9)],
    ['sorts the ranking', ({ ranking }) => ranking.sort(2)],
    ['moves the ranking', ({ ranking }) => [ranking.insertColumnsBefore(1, 1), ranking.insertRowsBefore(1, 1)]],
  ])('%s', (_, edit) => {
    const opened = withOffers();
    const { accept, ranked, ranking, sheets } = opened;
    edit(opened);
    expect(ranked(ranking.name)).toEqual([expect.stringMatching(/^Birch.* 0.045$/), 'Alder 0.042', 'Alder 0.04']);
    expect(accept([...ALDER, ...CEDAR]).message).toMatch(/^Added 1 offer to .* Already there: 2 offers/);
    expect([ranked(ranking.name), sheets.length]).toEqual([ALL, 3]);
  });
});

test.each([
  [1, ['Birch – Saver 0.045', 'Cedar 0.043', 'Alder 0.042']],
  [3, ['Cedar 0.043']],
])('deleting the first %d rows takes out those offers and no others', (count, left) => {
  const { add, ranked, list } = withOffers();
  list.deleteRows(2, count);
  add(CEDAR);
  expect(ranked()).toEqual(left);
});

test("leaves the user's own columns alone, even where they run on below the offers", () => {
  const { add, ranked, list } = withOffers();
  list.insertColumnsAfter(3, 1);
  list.getRange('D1:D6').setValues([['Mine'], ['a'], ['b'], ['c'], ['=IF(1;"")'], ['=IF(1;"")']]);
  list.getRange('W1:W6').setValues([['Opened'], ...Array(5).fill([false])]);
  add(CEDAR);
  expect(placeOf(list, 'Cedar').row).toBe(5);
  expect([list.getRange('D5').getFormula(), list.getRange('W5').getValue(), ranked()]).toEqual([
    '=IF(1;"")',
    false,
    ALL,
  ]);
});

test('goes below a formula that shows nothing in one of our columns', () => {
  const { add, list } = withOffers();
  list.getRange('B7').setFormula('=IF(1;"")');
  add(CEDAR);
  expect(placeOf(list, 'Cedar').row).toBe(8);
});

test('puts back a deleted column that an offer needs, inside the ranked range', () => {
  const { add, ranked, list, ranking } = withOffers(ALDER);
  list.deleteColumns(placeOf(list, 'Minimum').column);
  ranking.getRange('B2').setValues([[1000]]);
  expect(add(BIRCH).message).toMatch(/Put back columns that the ranking needs: Minimum\./);
  expect([cellOf(list, 'Birch', 'Minimum').getNumberFormat(), ranked().at(-1)]).toEqual(['#,##0.00', 'Birch – Saver']);
});

test("widens a ranking that stops short of the list, and keeps the formula's other arguments", () => {
  const { add, ranked, ranking } = withOffers();
  ranking.getRange('A6').setFormula("=COMPARE_EAR('My offers list'!A1:U4;B1;20000)");
  expect(add(CEDAR).message).toMatch(/now reads the whole list/);
  expect([ranking.getRange('A6').getFormula(), ranked()]).toEqual(["=COMPARE_EAR('My offers list'!A:U;B1;20000)", ALL]);
});

test('leaves a ranking that filters the list as the user wrote it', () => {
  const { add, ranking, sheets } = withOffers();
  const formula = "=COMPARE_EAR(FILTER('My offers list'!A:U;'My offers list'!A:A<>\"Birch\"))";
  ranking.getRange('A6').setFormula(formula);
  add(CEDAR);
  expect([ranking.getRange('A6').getFormula(), sheets.length]).toEqual([formula, 3]);
});

test('makes again whichever sheet was deleted', () => {
  const { add, ranked, spreadsheet, named, sheets } = withOffers();
  spreadsheet.deleteSheet(named('My offers'));
  add(CEDAR);
  expect(ranked()).toEqual(ALL);
  spreadsheet.deleteSheet(named('My offers list'));
  add(CEDAR);
  expect([ranked(), sheets.length]).toEqual([['Cedar 0.043'], 3]);
});

test('says not to rename a sheet whose mark was lost with an earlier one', () => {
  const { add, spreadsheet, list, ranking } = withOffers();
  for (const sheet of [list, ranking]) spreadsheet.deleteSheet(sheet);
  expect(add(CEDAR).message).toMatch(/^Added 1 offer.*Do not rename “My offers”.*Do not rename “My offers list”/);
  expect(add(BIRCH).message).toBe('Added 1 offer to “My offers list”.');
});

test.each(FAILURES)('a first Add with any write that %s makes both sheets or neither', (failure) => {
  for (let write = 0, wasReached = () => true; wasReached(); write++) {
    const opened = openMyOffers();
    wasReached = failWrite(opened, write, failure);
    const { problem } = attempt(() => opened.add(CEDAR));
    expect(opened.sheets).toHaveLength(problem ? 1 : 3);
    opened.counter.onCall = undefined;
    opened.add(CEDAR);
    expect([opened.ranked(), opened.sheets.length]).toEqual([['Cedar 0.043'], 3]);
  }
});

test('takes over the empty sheets that a failure could not remove', () => {
  const { add, ranked, spreadsheet, sheets } = openMyOffers();
  for (const name of ['My offers list', 'My offers']) spreadsheet.insertSheet(name);
  add(CEDAR);
  expect([ranked(), sheets.length]).toEqual([['Cedar 0.043'], 3]);
});

test("says when the sheet's amount or tax is not the sidebar's", () => {
  const { add } = withOffers();
  expect(add(CEDAR, { amount: 25_000, taxFraction: 0.24 }).message).toBe(
    'Added 1 offer to “My offers list”. “My offers” ranks with an amount of 10,000, not the 25,000 here. To change that, edit cell B2. “My offers” ranks with a tax rate of 0%, not the 24% here. To change that, edit cell B3.',
  );
});

describe("a column of the user's called Notes", () => {
  const ASKED = [offer('Cedar', { APY: 0.06, Notes: 'Check: Is 6% right?' })];

  test.each([
    ['after Offer', 2, false],
    ['just before ours', 18, false],
    ['just after ours', 19, false],
    ['after Offer, once ours is deleted', 2, true],
    ['at the end, once ours is deleted', 20, true],
  ])('%s is not written to, and hides no question', (_, after, isOursDeleted) => {
    const { add, list, ranking } = withOffers();
    if (isOursDeleted) list.deleteColumns(19);
    list.insertColumnsAfter(after, 1);
    list.getRange(1, after + 1, 2).setValues([['Notes'], ['Ask for Sam']]);
    add(ASKED);
    const { column } = placeOf(list, 'Ask for Sam');
    expect(list.getRange(3, column, 3).getValues().flat()).toEqual(['', '', '']);
    expect(ranking.getRange('H7').getValue()).toMatch(/^Check: .*Is 6% right/);
    expect(ranking.getDataRange().getValues().join()).not.toContain('Sam');
  });
});

test('a table that was edited since it was read is read again, and nothing is added', () => {
  const { add, addon, sheet, sheets } = openMyOffers();
  sheet.getRange('A1:B2').setValues([
    ['Bank', 'APY'],
    ['Cedar', 0.043],
  ]);
  const from = addon.readSelectedTable();
  sheet.getRange('A3:B3').setValues([['Elm', 0.05]]);
  const { table } = add(CEDAR, { from });
  expect([table.range, sheets.length]).toEqual(['A1:B3', 1]);
  expect(add(CEDAR, { from: table }).message).toMatch(/^Added 1/);
});

test('gives its banks, the latest first', () => {
  expect([withOffers().addon.readBanks('save'), withOffers().addon.readBanks('borrow')]).toEqual([
    ['Birch', 'Alder'],
    [],
  ]);
});

test('says so when something typed over the ranking hides it', () => {
  const { add, ranking } = withOffers();
  ranking.getRange('B8').setValues([['mine']]);
  expect(add(CEDAR).message).toMatch(/shows #REF!.*from A6/);
});

test('writes nothing in a list that has lost its header', () => {
  const { add, list, sheets } = withOffers();
  list.deleteRows(1);
  const before = contentsOf(sheets);
  expect(add(CEDAR).problem).toMatch(/lost its row of headers/);
  expect(contentsOf(sheets)).toEqual(before);
});

test("loans get sheets of their own, and a user's sheet of that name is left alone", () => {
  const { add, ranked, sheet, sheets } = openMyOffers();
  const own = [['Bank', 'Offer', 'Term', 'APY', 'Notes']];
  sheet.setName('My offers');
  sheet.getRange('A1:E1').setValues(own);
  add(ALDER);
  add(ALDER, { goal: 'borrow' });
  add(BIRCH);
  expect(sheets.slice(1).map(({ name }) => name)).toEqual([
    'My offers list',
    'My offers 2',
    'My offers list (loans)',
    'My offers (loans)',
  ]);
  expect([sheet.getDataRange().getValues(), ranked('My offers 2').length]).toEqual([own, 3]);
  expect(ranked('My offers (loans)')).toEqual(['Alder 0.04', 'Alder 0.042']);
});

test.each([99, 1000])('a first Add, a later one and an update of %d offers each make at most 60 calls', (size) => {
  const { add, counter, ranked } = openMyOffers();
  const offers = (bank, APY) => Array.from({ length: size }, (_, at) => offer(bank, { Offer: `Plan ${at}`, APY }));
  const calls = [offers('Alder', 0.04), offers('Birch', 0.04), offers('Birch', 0.05)].map((added) => {
    const decisions = Object.fromEntries(
      (added[0].row.APY > 0.04 ? add(added).items : []).map(({ id }) => [id, 'accept']),
    );
    counter.calls = 0;
    expect(add(added, { decisions }).message).not.toContain('#REF!');
    return counter.calls;
  });
  expect(Math.max(...calls)).toBeLessThanOrEqual(60);
  expect(ranked()).toHaveLength(2 * size);
});

describe('the cursor means the whole list', () => {
  test.each([
    ['ranking', 'B2'],
    ['ranking', 'C8'],
    ['list', 'F2'],
    ['list', 'A30'],
  ])('in the %s at %s, whatever rows are blank', (which, cell) => {
    const opened = withOffers();
    opened.list.insertRowsAfter(2, 5);
    opened[which].getRange(cell).activate();
    expect(opened.addon.readSelectedTable()).toMatchObject({ sheetName: 'My offers list', range: 'A1:U9' });
  });

  test.each(['ranking', 'list'])('and in the %s it brings the settings and answers of the ranking', (which) => {
    const opened = withOffers();
    opened.ranking.getRange('B2:B4').setValues([[25_000], [0.24], ['Alder, 6 months, 4% = ignore']]);
    opened[which].getRange('B2').activate();
    expect(opened.addon.readSelectedTable()).toMatchObject({
      settings: { goal: 'save', amount: '25,000', tax: '24%' },
      answers: [{ target: 'Alder, 6 months, 4%', meaning: 'ignore' }],
    });
    expect(opened.addon.fillSelectedTable({}).message).toMatch(/ranked for saving 25,000/);
    expect(cellOf(opened.list, 'Birch', 'Net EAY').getValue()).toBeCloseTo(0.045 * 0.76, 12);
  });

  test("but not in a table of the user's below the ranking", () => {
    const { addon, ranking } = withOffers();
    ranking
      .getRange('A20:B21')
      .setValues([
        ['Bank', 'APY'],
        ['Elm', 0.03],
      ])
      .activate();
    expect(addon.readSelectedTable()).toMatchObject({ sheetName: 'My offers', range: 'A20:B21' });
  });

  test('and Insert ranking keeps its answers, and takes in later offers', () => {
    const { addon, add, ranked, ranking } = withOffers();
    ranking.getRange('B4').setValues([['Alder, 6 months, 4% = ignore']]);
    const table = addon.readSelectedTable();
    addon.insertRanking({ chosen: { ...table, compounding: '' } });
    add(CEDAR);
    expect(ranked('Ranking')).toEqual(ALL.slice(0, 3));
  });

  test('and Fill, from the ranking, shows its columns beside the list', () => {
    const { addon, list, spreadsheet } = withOffers();
    addon.fillSelectedTable({});
    expect([spreadsheet.active.name, cellOf(list, 'Birch', 'Rank').getValue()]).toEqual(['My offers list', 1]);
  });
});
