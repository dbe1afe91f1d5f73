// The rules that all functions share.
import { column, near, script, under } from '../support/script.js';

const { EAY, EAY_STEPS, COMPARE_EAR, EAY_BY_ROW, EAY_GROWTH, LOAN_EAR, NET_EAY } = script;

// The worked figures are exact decimals: 1.02² = 1.0404 and 1.03² = 1.0609.
test('a single value pairs with every cell', () => {
  expect(EAY(column(0.04, 0.06), 2).flat()).toEqual(near([0.0404, 0.0609]));
  expect(EAY(0.04, [[1, 2]])).toEqual([near([0.04, 0.0404])]);
});

test('a column against a row gives the grid', () => {
  expect(EAY(column(0.04, 0.06), [[1, 2]])).toEqual([near([0.04, 0.0404]), near([0.06, 0.0609])]);
});

test('other unequal shapes are refused, with both sizes', () => {
  expect(() => EAY(column(0.04, 0.05, 0.06), column(1, 2))).toThrow(/rate is 3 × 1.*compounding is 2 × 1/);
});

test('blank in, blank out, and trailing blank rows are cut', () => {
  for (const blank of ['', null, undefined, ' ', [['']]]) expect(EAY(blank, 12)).toBe('');
  expect(EAY(column(0.04, '', 0.06, '', ''), column(1, 1, 1, '', ''))).toEqual(column(0.04, '', 0.06));
  expect(EAY(column('', ''), 12)).toEqual([['']]);
  expect([EAY_STEPS(''), COMPARE_EAR(column('', '')), EAY_BY_ROW(''), EAY_GROWTH('')]).toEqual(['', '', '', '']);
});

test('a one-cell range is its value', () => {
  expect(EAY([[0.04]], [[1]])).toBe(0.04);
  expect(() => EAY([[5]], [[1]])).toThrow(/5%/);
});

test('every way of not giving an argument is the same', () => {
  for (const none of ['', null, undefined]) expect(NET_EAY(0.04, 1, none, none, 0.25, none)).toBeCloseTo(0.03, 15);
});

test('one bad cell spoils only its own result', () => {
  expect(EAY(column(0.04, 'soon', '#REF!', 0.05, 0.06), column(1, 1, 1, '', 1)).flat()).toEqual([
    0.04,
    expect.stringMatching(/^#INPUT: rate "soon"/),
    expect.stringMatching(/^#INPUT: rate "#REF!" is an error/),
    expect.stringMatching(/^#INPUT: rate 0.05 does not say how often/),
    0.06,
  ]);
});

test('an overflow is a message, never Infinity', () => {
  expect(() => EAY(1000, 'continuous', 'fraction')).toThrow(/too large/);
});

test('an argument too many is refused', () => {
  expect(() => EAY(0.06, 12, 'fraction', 5)).toThrow('It takes rate, compounding, scale');
});

test('each limit is named', () => {
  const tall = new Array(2_000_001).fill([0.05]);
  expect(() => EAY(tall, 12)).toThrow(/rate has 2,000,001 cells.*2,000,000/);
  expect(() => COMPARE_EAR(tall)).toThrow(/2,000,000/);
  expect(() => COMPARE_EAR(tall.slice(0, 250_001))).toThrow(/2,000,000/);
  expect(() => EAY_BY_ROW(tall.slice(0, 500_001))).toThrow(/2,000,000/);
  expect(() => EAY(tall.slice(0, 2001), [new Array(1000).fill(12)])).toThrow(/result has 2,001,000 cells/);
  expect(() => EAY_GROWTH(1000, 0.05, 12, 201)).toThrow(/200 years/);
  expect(() => LOAN_EAR(1000, 10, 100_001)).toThrow(/100,000/);
});

test('past 200,000 bad cells the message is a short one, and good cells still count', () => {
  const results = EAY([...new Array(200_001).fill(['soon']), [0.04]], 1);
  expect(results.slice(-3).flat()).toEqual([
    expect.stringMatching(/^#INPUT: rate "soon"/),
    expect.stringMatching(/^#INPUT: .*Use it alone/),
    0.04,
  ]);
});

describe('EAY_STEPS', () => {
  test('works 8% quarterly in six steps', () => {
    expect(EAY_STEPS(0.08, 'quarterly')).toEqual([
      ['Step', 'Working', 'Value'],
      ['Nominal rate', '8% a year, as a fraction', 0.08],
      ['Periods a year', 'Compounded quarterly', 4],
      ['Periodic rate', '0.08 ÷ 4', 0.02],
      ['Growth factor for a period', '1 + 0.02', 1.02],
      near(['Growth factor for the year', '1.02 ^ 4', 1.08243216]),
      near(['Effective annual yield', '1.08243216 − 1', 0.08243216]),
    ]);
  });

  test.each([
    [0.06, 'continuous', 3],
    ['4.5% APY', '', 1],
    ['1% per month', '', 6],
    [-0.005, '365/360', 6],
  ])("%j %j ends on EAY's value", (rate, often, count) => {
    const values = under(EAY_STEPS(rate, often), 'Value');
    expect([values.length, values.at(-1)]).toEqual([count, EAY(rate, often)]);
  });

  test.each([12, 52, 365])('at %d periods a calculator gets the next line from the digits shown', (periods) => {
    const [power, last] = under(EAY_STEPS(0.0395, periods), 'Working').slice(-2);
    const [base, exponent] = power.split(' ^ ').map(Number);
    expect((base ** exponent).toFixed(8)).toBe(parseFloat(last).toFixed(8));
  });

  test('starts the working of a rate for one period from that rate', () => {
    expect(EAY_STEPS('1% per month')[1]).toEqual(['Nominal rate', '1% per month, for a year: 0.01 × 12', 0.12]);
    expect(EAY_STEPS('1% per month')[3]).toEqual(['Periodic rate', '1% for one period, as a fraction', 0.01]);
  });

  test('works back from a yield of 4.04%, twice a year', () => {
    expect(EAY_STEPS('4.04% APY', 2, 'nominal')).toEqual([
      ['Step', 'Working', 'Value'],
      ['Effective annual yield', '4.04%, as a fraction', 0.0404],
      ['Periods a year', 'Compounded semi-annually', 2],
      near(['Growth factor for the year', '1 + 0.0404', 1.0404]),
      near(['Growth factor for a period', '1.0404 ^ (1 ÷ 2)', 1.02]),
      near(['Periodic rate', '1.02 − 1', 0.02]),
      near(['Nominal rate', '0.02 × 2', 0.04]),
    ]);
  });

  test.each([
    [0.05, 'continuous', 3],
    ['6% compounded monthly', 4, 6],
    [-0.005, '365/360', 6],
  ])("worked back, %j %j ends on NOMINAL_FROM_EAY's value", (eay, often, count) => {
    const values = under(EAY_STEPS(eay, often, 'Nominal'), 'Value');
    expect([values.length, values.at(-1)]).toEqual([count, script.NOMINAL_FROM_EAY(eay, often)]);
  });

  test.each([
    [['5% APY', '', 'nominal'], /^compounding is missing/],
    [['5% APR', 12, 'nominal'], /is a stated rate, not a yield/],
    [[0.05, 12, 'back'], /^solve_for "back" is not known. Try "eay" or "nominal"/],
  ])('refuses %j', (args, message) => {
    expect(() => EAY_STEPS(...args)).toThrow(message);
  });

  test('takes one rate', () => {
    expect(() => EAY_STEPS(column(0.04, 0.05), 12)).toThrow(/rate is a 2 × 1 range/);
  });
});
