// Rates and frequencies as people write them.
import { Decimal, yieldOf } from '../support/exact.js';
import { column, near, script } from '../support/script.js';

const { EAY, NOMINAL_FROM_EAY } = script;
const input = (pattern) => expect.stringMatching(new RegExp(`^#INPUT: .*${pattern}`));

test.each([
  ['4.5%', 0.045],
  ['.75 %', 0.0075],
  ['4,5 %', 0.045],
  ['4.00%*', 0.04],
  ['4.00%¹', 0.04],
  ['4.00% (1)', 0.04],
  ['−0.5%', -0.005],
  ['–0,5 %', -0.005],
  ['+2%', 0.02],
  ['450 bps', 0.045],
  ['25bp', 0.0025],
  ['3,51 % p.a.', 0.0351],
  ['\u00a04.5\u202f%\u200b', 0.045],
  ['４．５％', 0.045],
  ['4½%', 0.045],
  ['4.5 percent', 0.045],
  ['4.125%', 0.04125],
  ['0,125%', 0.00125],
  ['6% APR', 0.06],
  ['6% gross', 0.06],
  ['391%', 3.91],
  ['0.045', 0.045],
  ['0,045', 0.045],
  ['0%', 0],
])('%j is the nominal rate %d', (text, fraction) => {
  expect(EAY(text, 1)).toBe(fraction);
  expect(EAY(text, 12)).toBeCloseTo(yieldOf(fraction, 12), 12);
});

test.each(['4.5% APY', '4,5 % apy', 'APY: 4.5%', '4.5% AER (variable)', '4.5% EAR', '4,5 % TAE', '4.5% effective'])(
  '%j is never compounded a second time',
  (text) => {
    expect([EAY(text), EAY(text, 12), EAY(text, 'bimonthly')]).toEqual([0.045, 0.045, 0.045]);
  },
);

test.each([
  ['6% compounded monthly', 0.06, 12],
  ['6% p.a. paid quarterly', 0.06, 4],
  ['6%, compounded daily and paid monthly', 0.06, 365],
  ['6% compounded continuously', 0.06, 'continuous'],
  ['1% per month', 0.12, 12],
  ['1% a.m.', 0.12, 12],
  ['1%/month', 0.12, 12],
  ['2% per quarter', 0.08, 4],
  ['5.25% 7-day yield', 0.0525, 365 / 7],
])('%j names its own compounding', (text, rate, periods) => {
  expect(EAY(text)).toBeCloseTo(yieldOf(rate, periods), 14);
});

test.each([
  ['up to 5%', /rate "up to 5%" is not a single rate.*Try 4\.5%/],
  ['3%-4%', /not a single rate/],
  ['3-4%', /not a single rate/],
  ['5% for 3 months', /two readings.*BLENDED_EAY/],
  ['prime + 1%', /not a single rate/],
  ['<1%', /not a single rate/],
  ['(0.5%)', /not a single rate/],
  ['$5', /not a single rate/],
  ['1% monthly', /"1% compounded monthly".*"1% per month"/],
  ['1,294%', /could be 1\.294 or 1294/],
  ['6% compounded daily', /compounds daily, but compounding says monthly/],
  ['#N/A', /"#N\/A" is an error from another cell/],
  [new Date(2026, 3, 5), /rate is a date/],
  [true, /true-or-false value TRUE/],
  [NaN, /not a number/],
  ['9'.repeat(201), /"9{40}…" is longer than 200 characters/],
  ['-1200%', /loses everything/],
])('the rate %j is refused', (rate, message) => {
  expect(() => EAY(rate, 12)).toThrow(message);
});

test.each([
  ['1,294%', [0.01294, 12.94]],
  ['1,250 bps', [0.000125, 0.125]],
])('both spellings offered for %j work', (text, fractions) => {
  const [[message]] = EAY(column(text, ''), 1);
  const offered = /Write "(.*)" or "(.*)"/.exec(message).slice(1);
  expect(offered.map((rate) => EAY(rate, 1))).toEqual(fractions);
});

test('other cells of the range settle a doubtful mark', () => {
  expect(EAY(column('1,294%', '2,5%'), 1)).toEqual(column(0.01294, 0.025));
  expect(EAY(column('1,294%', '2.5%'), 1)).toEqual(column(12.94, 0.025));
  expect(EAY(column('4,125% APY', '2.5% APY'))[0][0]).toMatch(/^#INPUT: .*could be 4.125 or 4125/);
  expect(EAY(column('1.294%', '2,5%'), 1)).toEqual(column(input('could be 1.294 or 1294'), 0.025));
});

describe('5 or 5%', () => {
  test('a bare number of size 1 or more is refused, with the fixes', () => {
    expect(() => EAY(5, 12)).toThrow(/rate 5 .*5% or 0\.05.*scale/);
    expect(() => EAY(-1, 12)).toThrow(/-1% or -0\.01/);
    expect(() => EAY('5', 12)).toThrow(/5% or 0\.05/);
    expect(() => NOMINAL_FROM_EAY(5, 12)).toThrow(/eay 5 /);
  });

  test('the fix offered for a huge number is one that works', () => {
    expect(() => EAY(391, 1)).toThrow('write "391%" in quotes');
  });

  test('scale settles bare numbers, and leaves text with its own % alone', () => {
    expect([EAY(4.5, 1, 'percent'), EAY(3.91, 1, 'Fraction'), EAY('4.5%', 1, 'percent')]).toEqual([0.045, 3.91, 0.045]);
    expect(() => EAY(4.5, 1, 'dozens')).toThrow(/scale "dozens".*"percent" or "fraction"/);
  });

  test('among numbers of 1 or more, 0.30 is not 30%', () => {
    expect(EAY(column(4.5, 3.9, 0.3), 1)[2]).toEqual([input('0.3% or 0.003')]);
    expect(EAY(column(0.04, 0.03, 5), 1)).toEqual(column(0.04, 0.03, input('5% or 0.05')));
  });
});

describe('compounding', () => {
  test.each([
    [365, ['daily', 'Compounded Daily', 'diario', 'quotidien', 'täglich', 'diária', '365', '1 day']],
    [52, ['weekly', 'semanal', 'hebdomadaire', 'wöchentlich', 'every week']],
    [26, ['biweekly', 'bi-weekly', 'Fortnightly']],
    [24, ['semi-monthly', 'twice a month']],
    [12, ['MONTHLY', 'mthly.', 'mensual', 'mensuelle', 'monatlich', 'mensalmente', '12 times a year']],
    [4, ['quarterly', 'Qtrly', 'trimestral', 'trimestriel', 'vierteljährlich', '3 months']],
    [2, ['semi-annually', 'Semiannual', 'half-yearly', 'semestral', 'halbjährlich', 'every 6 months']],
    [1, ['annually', 'annual', 'yearly', 'anual', 'annuel', 'jährlich']],
    ['continuous', ['continuous', 'continuously', 'continuo', 'stetig']],
    [365 / 270, ['270 days']],
    [0.5, ['2 years', 0.5]],
    [1.5, [1.5, '1,5']],
  ])('%s a year', (periods, spellings) => {
    expect(spellings.map((often) => EAY(0.06, often))).toEqual(near(spellings.map(() => yieldOf(0.06, periods))));
  });

  test('365/360 is rate/360 on 365 days', () => {
    expect(EAY(0.05, '365/360')).toBeCloseTo(new Decimal('0.05').div(360).plus(1).pow(365).minus(1).toNumber(), 15);
  });

  test.each([
    ['bimonthly', /ambiguous/],
    ['biannual', /ambiguous/],
    ['often', /compounding "often" is not a known frequency/],
    ['at maturity', /needs the term/],
    [0, /more than zero/],
    [-12, /more than zero/],
    [0.001, /200 years/],
    ['', /does not say how often/],
    [undefined, /does not say how often/],
  ])('%j is refused', (often, message) => {
    expect(() => EAY(0.06, often)).toThrow(message);
  });
});
