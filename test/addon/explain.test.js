// Explain selected cell, from the sheet to the panel's answer.
import fc from 'fast-check';
import { OPENING_QUESTION, solve } from '../../src/sidebar/explain/question.ts';
import { loadSelected } from '../../src/sidebar/explain/selected.ts';
import { exactNominal, yieldOf } from '../support/exact.js';
import { forAll } from '../support/property.js';
import { table } from '../support/script.js';
import { openSpreadsheet } from '../support/spreadsheet.js';

/** What the panel says, and the figure that it leads with. It stands at weekly, which no test here uses. */
function explainIn({ addon, sheet }, selected) {
  sheet.selected = selected;
  const reply = addon.readSelectedInputs();
  const loaded = reply.problem ? reply : loadSelected({ ...OPENING_QUESTION, frequency: 'weekly' }, reply);
  if (loaded.problem) return loaded;
  const { offer, leadsWithRate, rate } = loaded.question;
  const { answer } = solve(loaded.question);
  const own = answer.direction === 'reverse' ? answer.rate.fraction : answer.eay;
  return { message: loaded.message, rate, figure: offer && !leadsWithRate ? offer.net : own };
}

const explain = (rows, selected = 'A1') => explainIn(openSpreadsheet(rows), selected);

const WORDS = [
  '',
  ' APY',
  ' AER/Gross',
  ' APR',
  ' p.a.',
  ' compounded monthly',
  ' p.a. paid quarterly',
  ' per month',
  ' per quarter',
  ' effective per quarter',
  ' per quarter, compounded monthly',
  ' per month in advance',
  ' in 7 days',
  ' MV',
  ' TEM',
  ' paid at maturity',
  ' simple interest',
  ' convertible quarterly',
  ' BEY',
  ' in advance',
  ' discount convertible quarterly',
  ' 7-day yield',
  ' (as of 7/1/24)',
];
const FIGURES = [
  '0.06',
  '0,06',
  '4.5',
  '0.5',
  '0',
  '-0.005',
  '4.5%',
  '4,5 %',
  '.75 %',
  '−0.5%',
  '391%',
  '450 bps',
  '1,294%',
];
const WHOLE_FORMS = [
  0.06,
  0.0004,
  4.5,
  -0.005,
  0,
  '2/10 net 30',
  '3.90% gross/3.97% AER',
  'APY of 4.5%',
  '~5% APY',
  'r = 0.05',
];
const COMPOUNDINGS = [
  '',
  1,
  12,
  1.5,
  0.5,
  'daily',
  'continuous',
  'trimestral',
  '6 months',
  '13 months',
  '270 days',
  '365/360',
  '8 hours',
];

test('for any form that EAY reads, the panel comes to the value of the cell', () => {
  const written = fc.tuple(fc.constantFrom(...FIGURES), fc.constantFrom(...WORDS)).map((parts) => parts.join(''));
  const rate = fc.oneof({ arbitrary: written, weight: 5 }, fc.constantFrom(...WHOLE_FORMS));
  const formula = fc.constantFrom('=EAY(B1;C1;D1)', '=EAY(B1:B2;C1;D1)', '=NOMINAL_FROM_EAY(B1;C1;D1)');
  const opened = openSpreadsheet([[], ['', '2,5%']]);
  let explained = 0;
  forAll(
    [formula, rate, fc.constantFrom(...COMPOUNDINGS), fc.constantFrom('', '', 'percent', 'fraction')],
    (...cells) => {
      opened.sheet.getRange('A1:D1').setValues([cells]);
      const value = opened.sheet.getRange('A1').getValue();
      const { figure, problem } = explainIn(opened, 'A1');
      // The panel has no room for a yield of a trillion.
      if (typeof value !== 'number' || value > 1e9)
        return expect(problem ?? figure / value).toEqual(
          problem ? expect.stringMatching(/explain/) : expect.closeTo(1, 6),
        );
      explained++;
      expect(Math.abs(figure - value)).toBeLessThanOrEqual(1e-9 * Math.max(1, value));
    },
    2000,
  );
  expect(explained).toBeGreaterThan(800);
});

test.each([
  ['=EAY(0.06,12)', '6', yieldOf(0.06, 12)],
  ['=EAY(0,045; "daily")', '4.5', yieldOf(0.045, 365)],
  ['=EAY("0.06 APY")', '6% APY', 0.06],
  ['=EAY("5% paid at maturity","6 months")', '5% paid at maturity', 0.050625],
  ['=EAY(4.5,4,"percent")', '4.5', yieldOf(0.045, 4)],
  ['=EAY($B$1,Sheet1!C1)', '3', yieldOf(0.03, 4)],
  ['=NOMINAL_FROM_EAY(5%;365)', '5', Number(exactNominal(0.05, 365))],
  ['=EFFECT(6%;12)', '6', yieldOf(0.06, 12)],
  ['=EFFECT(5;2,5)', '500', 11.25],
  ['=NOMINAL(5%;12)', '5', Number(exactNominal(0.05, 12))],
])('%s is loaded in its own words', (formula, rate, figure) => {
  expect(explain([[formula, 0.03, 'quarterly']])).toEqual({
    message: 'Loaded A1.',
    rate,
    figure: expect.closeTo(figure, 10),
  });
});

test('inputs that do not give the result are not loaded', () => {
  const selected = { address: 'A1', rate: '6', compounding: '12', result: { value: 0.07, plain: { rate: '6' } } };
  expect(loadSelected(OPENING_QUESTION, selected).problem).toMatch(/^A1 cannot be explained/);
});

test('loads one row of a spill, one cell of a grid, and the end of a working', () => {
  const rows = [
    [0.04, 1, '=EAY(A1:A;B1:B)'],
    [0.05, 'monthly'],
    ['x', 1],
  ];
  expect(explain(rows, 'C2').figure).toBeCloseTo(yieldOf(0.05, 12), 12);
  expect(explain(rows, 'C3').problem).toMatch(/no result to explain/);
  expect(explain([['', 1, 12], [0.04, '=EAY(A2:A3;B1:C1)'], [0.05]], 'C3').figure).toBeCloseTo(yieldOf(0.05, 12), 12);
  const working = [['=EAY_STEPS("4,04%";2;"nominal")']];
  expect([explain(working, 'C7').figure, explain(working, 'C6').problem]).toEqual([
    expect.closeTo(0.04, 12),
    expect.stringMatching(/one step/),
  ]);
});

test.each([
  [[['=EAY(B1/100;12)', 4]], 'A1', /inputs are calculated/],
  [[['=NET_EAY(6%;12)']], 'A1', /another kind of formula/],
  [[['=45/1000']], 'A1', /another kind of formula/],
  [
    [
      ['=NET_EAY(B1:B2;12)', 0.04],
      ['', 0.05],
    ],
    'A2',
    /another kind of formula/,
  ],
  [[['Rate'], ['=NET_EAY(6%;12)']], 'A2', /another kind of formula/],
])('says that it cannot explain %j', (rows, selected, reason) => {
  expect(explain(rows, selected).problem).toMatch(reason);
});

test.each(['', 'Bank', 25_000, new Date(0)])('says what to select when given %j', (content) => {
  expect(explain([[content]]).problem).toMatch(/^Select a rate/);
});

describe('a typed rate', () => {
  test('has a frequency only if its neighbour is one', () => {
    expect(explain([[0.04, 'quarterly']])).toMatchObject({
      message: 'Loaded A1:B1.',
      figure: expect.closeTo(0.04060401, 12),
    });
    for (const rate of [4.5, '4.5% p.a.'])
      expect(explain([[rate, 500]])).toMatchObject({
        message: expect.stringMatching(/Choose how often/),
        figure: expect.closeTo(yieldOf(0.045, 52), 12),
      });
  });

  test.each(['=EAY(B1/100;12)', '=EAY(B1:B2/100;12)', '=EAY(B1:B/100;12)', '=NET_EAY(6%;12)', '=COMPARE_EAR(B1:B2)'])(
    'lower down than %s is no result of it',
    (formula) => {
      expect(explain([[formula, 4], ['', 5], [], [], [], [], [], ['5% APY']], 'A8').figure).toBe(0.05);
    },
  );

  test.each([
    ['Bank | Rate | APY | Compounding \n A | 4% | 4.07% | monthly', 'C2', 0.0407],
    ['Bank | Rate | APY | Compounding \n A | 4% | 4.07% | monthly', 'B2', yieldOf(0.04, 12)],
    ['Bank | A | B \n AER | 4.5 | 4', 'B2', 0.045],
    ['Bank | APY | Old APY \n A | 4.2% | 4.5% \n B | 4% | 4.1%', 'C2', 0.045],
    ['Bank | APY | After-tax APY \n A | 4% | 3% \n B | 5% | 3.75%', 'C2', 0.03],
    ['Old APY \n 4.5%', 'A2', 0.045],
    ['Lender | Monthly rate \n A | 1.5%', 'B2', yieldOf(0.18, 12)],
    ['Lender | Monthly rate | Annual rate \n A | 1.5% | 18%', 'B2', yieldOf(0.18, 12)],
    ['Principal | 1000 \n Years | 5 \n APY | 4.5%', 'B3', 0.045],
    ['Bank | APY \n A | =45/1000', 'B2', 0.045],
    ['Bank | APY \n A | =NET_EAY(4%;1)', 'B2', 0.04],
  ])('in %j at %s is read by its header', (rows, selected, figure) => {
    expect(explain(table(rows), selected).figure).toBeCloseTo(figure, 12);
  });

  test('says what a lone "Monthly rate" was taken for', () => {
    expect(explain(table('Lender | Monthly rate \n A | 1.5%'), 'B2').message).toMatch(
      /taken to mean the rate for one month/,
    );
  });

  test.each([
    ['Inflation | 3%', '“Inflation” does not say that it is an interest rate'],
    ['Interest | 37.5', 'It has no % sign, and is taken as 37.5%'],
  ])('says what it assumed of %j', (row, remark) => {
    expect(explain(table(`Nominal rate | 8% \n Compounding | quarterly \n ${row}`), 'B3').message).toContain(remark);
  });

  test('says how it takes a title that may mean month by month', () => {
    expect(explain(table('Rates per month \n Bank | Rate \n A | 1%'), 'B3').message).toMatch(/for one month/);
  });

  test('is no rate if it is formatted as money', () => {
    const opened = openSpreadsheet([['Interest', 37.5]]);
    opened.sheet.getRange('B1').setNumberFormat('$#,##0.00');
    expect(explainIn(opened, 'B1').problem).toMatch(/sum of money/);
  });

  test('keeps its header where read_as leaves the column out', () => {
    const rows = table(
      'Bank | APY | Retired APY | =EAY_BY_ROW(A1:C2;"";"";"";"";"";"";"Retired APY = ignore") \n A | 4% | 5%',
    );
    expect(explain(rows, 'C2').figure).toBe(0.05);
  });

  test.each([
    ['Bank | APY | Annual fee \n A | 4% | 35', 'C2', 'Annual fee'],
    ['Fee \n 35', 'A2', 'Fee'],
    ['Bank | APY | Tax rate \n A | 4% | 24%', 'C2', 'Tax rate'],
    ['Bank | Term (months) | APY \n A | 12 | 4%', 'B2', 'Term (months)'],
    ['Bank | APY | Branches \n A | 4% | 26 \n B | 5% | 31', 'C2', 'Branches'],
    ['Principal | 1000 \n Rate | 6% \n Monthly fee | 5', 'B3', 'Monthly fee'],
  ])('in %j at %s is no rate', (rows, selected, header) => {
    expect(explain(table(rows), selected).problem).toContain(`“${header}” shows that it is no interest rate`);
  });
});

test('a result of Fill or COMPARE_EAR leads with the figure in the cell', () => {
  const rows = table(`
    Bank | APY | Annual fee | =EAY_BY_ROW(A1:C4;"save";1000)
    A    | 4%  | 10
    B    | 5%
    C    | tbd
    |
    =COMPARE_EAR(A1:C4)`);
  const figures = ['D2', 'E2', 'F2', 'D8', 'E8'].map((cell) => explain(rows, cell).figure);
  expect(figures).toEqual([0.04, 0.03, 0.03, 0.04, 0.039].map((figure) => expect.closeTo(figure, 12)));
  expect(explain(rows, 'G4').problem).toMatch(/^C is not ranked/);
  expect(explain(rows, 'B6').problem).toMatch(/no offer in the row/);
});

test('the yield of an offer that is not ranked is explained too', () => {
  const rows = table('Bank | APY | Minimum | =EAY_BY_ROW(A1:C3;"save";1000) \n A | 4% | 0 \n B | 5% | 5000');
  expect(explain(rows, 'D3').figure).toBe(0.05);
});
