// A bank that is added again.
import { ALDER, BIRCH, CEDAR, cellOf, contentsOf, offer, openMyOffers } from '../../support/my-offers.js';
import { FAILURES, failWrite } from '../../support/spreadsheet.js';

function withOffers(offers = [...ALDER, ...BIRCH]) {
  const opened = openMyOffers();
  opened.add(offers);
  const list = opened.named('My offers list');
  return { ...opened, list, type: (row, header, value) => cellOf(list, row, header).setValues([[value]]) };
}

const saver = (row, bank = 'Birch') => offer(bank, { Offer: 'Saver', ...row });

describe('an offer whose rate has changed', () => {
  const CHANGED = [ALDER[0], offer('Alder', { Term: '1 year', APY: 0.041 })];

  test('is asked about before anything is written', () => {
    const { review, sheets } = withOffers();
    const before = contentsOf(sheets);
    expect(review([...CHANGED, ...CEDAR])).toEqual([
      '☑ new Cedar, 2 years: APY 4.3%',
      '☑ changed Alder, 1 year: APY from 4.2% to 4.1%',
    ]);
    expect(contentsOf(sheets)).toEqual(before);
  });

  test.each([
    ['sorted', (list) => list.sort(6, false)],
    ['without Added as', (list) => list.deleteColumns(21)],
  ])('is updated in its own row of a list that is %s', (_, edit) => {
    const { add, accept, ranked, list } = withOffers();
    edit(list);
    expect(accept([...CHANGED, ...CEDAR]).message).toMatch(/Added 1.*Updated 1.*there: 1/);
    expect(ranked()).toEqual(['Birch – Saver 0.045', 'Cedar 0.043', 'Alder 0.041', 'Alder 0.04']);
    expect([add(CHANGED).message, add(ALDER).items.length]).toEqual([expect.stringMatching(/already/), 1]);
  });

  test('or is added beside the old one, and the ranking asks which holds', () => {
    const { accept, review, named } = withOffers(ALDER);
    expect(accept(CHANGED, { changed: 'add' }).message).toMatch(
      /Added 1 offer.*Already there: 1.*still ranked: “Alder, 1 year: APY 4.2%”/,
    );
    expect(named('My offers').getRange('H7').getValue()).toMatch(/^Check: .*listed at both/);
    expect(review(CHANGED)).toEqual(['☑ missing Alder, 1 year: APY 4.2%']);
  });

  test("loses its old rate and the bank's old bonus, though the user has edited its row", () => {
    const { review, type } = withOffers([offer('Alder', { APY: 0.04, Bonus: 50 })]);
    type('Alder', 'Penalty', '90 days');
    expect(review([offer('Alder', { Rate: 0.03 })])).toEqual([
      '☑ changed Alder: Rate from none to 3%, APY from 4% to none, Bonus from 50 to none',
    ]);
  });

  test('keeps what the user typed in its row, but not a question about the old rate', () => {
    const { add, accept, list, type } = withOffers(ALDER);
    type('1 year', 'Penalty', '90 days');
    type('1 year', 'Notes', 'Check: Is 4.2% right?\nAsk in branch.');
    expect(add(ALDER).message).toMatch(/^No offer .* was changed.*still counts it: Alder \(Penalty 90 days\)/);
    accept(CHANGED);
    expect(['APY', 'Penalty', 'Notes'].map((header) => cellOf(list, '1 year', header).getValue())).toEqual([
      0.041,
      '90 days',
      'Ask in branch.',
    ]);
  });

  test('is not guessed at when two new offers could be it', () => {
    const { accept, ranked } = withOffers(ALDER);
    accept([0.03, 0.035].map((APY) => offer('Alder', { Term: '1 year', APY })));
    expect(ranked()).toEqual(['Alder 0.04', 'Alder 0.035', 'Alder 0.03']);
  });

  test('is asked about again if its row is edited while the review is open', () => {
    const { add, type } = withOffers();
    const decisions = { [add(CHANGED).items[0].id]: 'accept' };
    type('1 year', 'APY', 0.06);
    expect(add(CHANGED, { decisions }).items).toMatchObject([{ text: expect.stringMatching(/from 6%/) }]);
  });

  test.each(FAILURES)('is put back if a later write %s', (failure) => {
    const opened = withOffers();
    const before = contentsOf(opened.sheets);
    failWrite(opened, 2, failure);
    expect(() => opened.accept([...CHANGED, ...CEDAR])).toThrow('Service error.');
    expect(contentsOf(opened.sheets)).toEqual(before);
  });
});

describe('the old, higher rate stops winning when', () => {
  const OLD = [saver({ Term: '12 months', APY: 0.05, Minimum: 500 })];
  const NEW = { Term: '12 months', APY: 0.04, Minimum: 500 };
  const TIERS = [saver({ ...NEW, Minimum: 1000, Maximum: 9999, APY: 0.03 }), saver({ ...NEW, Minimum: 10_000 })];

  test.each([
    ['the minimum is another', [saver({ ...NEW, Minimum: 1000 })]],
    ['there are new tiers', TIERS],
    ['the term is spelt another way', [saver({ ...NEW, Term: '1 Year' })]],
    ['the name repeats the term and the band', [saver({ ...NEW, Offer: '1-Year Saver account – $500+' })]],
    ['the name gains "CD"', [saver({ ...NEW, Offer: 'Saver CD' })]],
    ['the bank is spelt another way', [saver(NEW, 'BIRCH Bank, N.A.')]],
    ['the bank and the product are one name', [offer('Birch Saver', NEW)]],
    ['the user has renamed the offer', [saver(NEW)], ({ type }) => type(0.05, 'Offer', 'Holiday money')],
    ['the user has renamed the bank', TIERS, ({ type }) => type(0.05, 'Bank', 'The one in town')],
  ])('%s', (...[, offers, edit]) => {
    const opened = withOffers(OLD);
    edit?.(opened);
    opened.accept(offers);
    expect([opened.ranked()[0], opened.ranked().length]).toEqual([expect.stringMatching(/ 0\.04$/), offers.length]);
  });
});

describe('a row that the paste does not list', () => {
  const cd = (Term, APY) => offer('Alder', { Offer: 'CD', Term, APY });
  const CDS = [cd('6 months', 0.04), cd('1 year', 0.041), cd('2 years', 0.042), cd('3 years', 0.05)];

  test('is no update of another product, and stays unless the user says so', () => {
    const { review, accept, ranked } = withOffers([saver({ APY: 0.042 })]);
    const market = [offer('Birch', { Offer: 'Money Market', APY: 0.04 })];
    expect(review(market)).toEqual(['☑ new Birch, Money Market: APY 4%', '☐ missing Birch, Saver: APY 4.2%']);
    expect(accept(market).message).toMatch(/Kept, and still ranked: “Birch, Saver: APY 4.2%”/);
    expect(ranked()).toEqual(['Birch – Saver 0.042', 'Birch – Money Market 0.04']);
  });

  test('is ticked for removal only when the paste has its product at several other terms', () => {
    const { review } = withOffers([...CDS, saver({ APY: 0.01 }, 'Alder')]);
    expect(review(CDS.slice(0, 3))).toEqual(['☑ missing Alder, CD, 3 years: APY 5%', '☐ missing Alder, Saver: APY 1%']);
    expect(review(CDS.slice(0, 1)).join()).not.toContain('☑');
  });

  test("is deleted, or is marked as withdrawn if it has cells of the user's", () => {
    const { accept, add, list, named, ranked } = withOffers(CDS);
    list.getRange('V1:V5').setValues([['Mine'], [''], [''], [''], ['Opened in May']]);
    expect(accept([CDS[1]], { missing: 'accept' }).message).toMatch(
      /^Removed 3 offers\. A row with cells of your own stays/,
    );
    expect([ranked(), cellOf(list, 'Opened in May', 'Rate').getValue()]).toEqual([
      ['Alder – CD 0.041', 'Alder – CD'],
      'withdrawn',
    ]);
    expect(named('My offers').getRange('H8').getValue()).toContain('Its bank no longer lists it.');
    expect([named('My offers').getRange('H7').getValue(), add([CDS[1]]).message]).toEqual([
      '',
      expect.stringMatching(/already/),
    ]);
  });
});

describe('a row that the user deleted', () => {
  test.each([
    ['with the rest of its table', [...ALDER, ...BIRCH]],
    ['alone, though its bank has no other row', BIRCH],
    ['at another rate', [saver({ APY: 0.03, Minimum: 5000 })]],
  ])('is not brought back unasked %s', (_, offers) => {
    const { review, accept, ranked, list } = withOffers();
    list.deleteRows(4);
    expect(review(offers)).toEqual([expect.stringMatching(/^☐ deleted Birch, Saver/)]);
    accept(offers);
    expect(ranked()).toHaveLength(2);
    accept(offers, { deleted: 'accept' });
    expect(ranked()).toHaveLength(3);
  });

  test("is still asked about where the header has a note of the user's, which stays", () => {
    const { review, accept, list } = withOffers();
    list.getRange('U1').setNote('mine');
    list.deleteRows(4);
    expect(review([...ALDER, ...BIRCH])).toEqual([expect.stringMatching(/new Birch/)]);
    accept(CEDAR);
    expect(list.getRange('U1').getNote()).toBe('mine');
  });
});

test('a new tier of an account that is paid by slice joins the listed ones', () => {
  const tier = (name, row) => saver({ 'Slice of': name, ...row });
  const first = { APY: 0.05, Minimum: 0, Maximum: 5000 };
  const { accept, ranked } = withOffers([tier('Saver', first)]);
  accept([tier('Birch – Saver', first), tier('Birch – Saver', { APY: 0.01, Minimum: 5000 })]);
  // Half of 10,000 at 5%, and half at 1%.
  expect(parseFloat(ranked()[0].split(' ').at(-1))).toBeCloseTo(0.03, 12);
});

describe("a key that stands beside another bank's offer does not bring that row the new rates", () => {
  const LOWER = [offer('Alder', { Term: '6 months', APY: 0.03 }), offer('Alder', { Term: '1 year', APY: 0.031 })];
  const overtype = (list, row) => list.getRange(row, 1, 1, 6).setValues([['Elm', '', '18 months', '', '', 0.05]]);

  test.each([
    [
      'in a copied row',
      (list) => [list.getRange('A4:U4').setValues(list.getRange('A3:U3').getValues()), overtype(list, 4)],
    ],
    ['in a row that was typed over', (list) => overtype(list, 3)],
    [
      'after a sort of the first columns',
      (list) => [overtype(list, 4), list.getRange('A2:H4').sort({ column: 6, ascending: false })],
    ],
  ])('%s', (_, edit) => {
    const { accept, ranked, list } = withOffers(ALDER);
    edit(list);
    accept(LOWER);
    expect(ranked()).toEqual(['Elm 0.05', 'Alder 0.031', 'Alder 0.03']);
  });
});

test('a correction that was made in the sidebar outlasts the same paste', () => {
  const asRead = saver({ APY: 0.044 });
  const { add, accept, ranked } = withOffers([
    { ...saver({ Offer: 'Special', APY: 0.044, 'Annual fee': 100 }), asRead },
  ]);
  expect(add([asRead]).message).toMatch(/still counts it: Birch \(Annual fee 100\)/);
  accept([{ ...saver({ APY: 0.044, 'Annual fee': 200 }), asRead }], { changed: 'accept' });
  expect(ranked()).toEqual([expect.stringMatching(/^Birch – Special 0.02(4|39999)/)]);
});

test('a name follows its band', () => {
  const { review } = withOffers([offer('Cedar', { Offer: '$10,000+', APY: 0.04, Minimum: 10_000 })]);
  expect(review([offer('Cedar', { Offer: '$25,000+', APY: 0.04, Minimum: 25_000 })])).toEqual([
    expect.stringMatching(/Offer from \$10,000\+ to \$25,000\+, Minimum from/),
  ]);
});

test('a minimum is dropped only by a paste that gives minimums', () => {
  const { review } = withOffers(BIRCH);
  const changeBeside = (other) => review([saver({ APY: 0.04 }), offer('Elm', other)])[1];
  expect(changeBeside({ APY: 0.03 })).toMatch(/APY from 4.5% to 4%$/);
  expect(changeBeside({ APY: 0.03, Minimum: 100 })).toMatch(/Minimum from 5,000 to none$/);
});

test.each([
  ['Balance', 20_000, 0],
  ['Target APY', 0.01, 0.09],
])("the user's own column %s changes no rank", (header, ...cells) => {
  const { list, ranked } = withOffers([ALDER[1], ALDER[0]]);
  list.insertColumnsAfter(3, 1);
  list.getRange('D1:D3').setValues([header, ...cells].map((cell) => [cell]));
  expect(ranked()).toEqual(['Alder 0.042', 'Alder 0.04']);
});

test('a bank with a longer or shorter name may be the same bank', () => {
  const { add, review } = withOffers([offer('Marcus', { APY: 0.044 }), offer('Mar', { APY: 0.01 })]);
  const longer = [offer('Marcus by Goldman Sachs', { APY: 0.041 })];
  expect(review(longer)).toEqual(['☑ new Marcus by Goldman Sachs: APY 4.1%', '☐ missing Marcus: APY 4.4%']);
  expect(add(longer).items[1].remark).toMatch(/^This may be the same bank/);
});
