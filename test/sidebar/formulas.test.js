// What Explain hands out: our formula, the built-in one, and the sheet of working.
import vm from 'node:vm';
import { parseCall } from '../../src/functions/formula.ts';
import { run } from '../../src/functions/index.ts';
import { builtInFormula } from '../../src/sidebar/explain/built-in-formula.ts';
import { liveFormula, workingSheet } from '../../src/sidebar/explain/formulas.ts';
import { OPENING_QUESTION, solve } from '../../src/sidebar/explain/question.ts';
import { Decimal, exactNominal, exactYield } from '../support/exact.js';

function answerTo(direction, rate, often) {
  return solve({ ...OPENING_QUESTION, direction, rate, frequency: 'other', otherFrequency: often }).answer;
}

const literal = (text) => (text[0] === '"' ? text.slice(1, -1) : parseFloat(text) / (text.endsWith('%') ? 100 : 1));

/** Sheets' arithmetic, in JavaScript's. */
function calculateBuiltIn(formula) {
  const code = formula
    .slice(1)
    .replace(/(\d+)%/g, '($1/100)')
    .replaceAll('^', '**')
    .replaceAll(';', ',');
  const EFFECT = (rate, count) => (1 + rate / count) ** count - 1;
  const NOMINAL = (eay, count) => count * ((1 + eay) ** (1 / count) - 1);
  return vm.runInNewContext(code, { EFFECT, NOMINAL, EXP: Math.exp, LN: Math.log });
}

const grown = (factor, count) => new Decimal(factor).pow(count).minus(1);

describe.each([
  ['yearly', '6', '12', '=EFFECT(6%;12)', exactYield(0.06, 12)],
  ['yearly', '4.125', 'daily', '=EFFECT(4125/100000;365)', exactYield(0.04125, 365)],
  ['yearly', '5', '13 months', '=(1+5%/(12/13))^(12/13)-1', exactYield(0.05, 12 / 13)],
  ['yearly', '-0.5', '365/360', '=(1-5/1000/360)^365-1', grown(new Decimal(-0.005).div(360).plus(1), 365)],
  ['yearly', '4.5% APY', '12', '=45/1000', new Decimal(0.045)],
  ['yearly', '9% in advance', '12', '=1/(1-9%/12)^12-1', grown(0.9925, -12)],
  ['yearly', '3% per quarter in advance', '12', '=1/(1-12%/4)^4-1', grown(0.97, -4)],
  ['yearly', '3% per quarter, compounded monthly', '12', '=EFFECT(3%*4;12)', grown(1.01, 12)],
  [
    'yearly',
    '2% per 45 days, compounded continuously',
    '12',
    '=EXP(2%*(365/45))-1',
    exactYield(7.3 / 45, 'continuous'),
  ],
  ['yearly', '2/10 net 30', '12', '=(1+1/49)^(365/20)-1', grown(new Decimal(100).div(98), 18.25)],
  ['period', '2', '45 days', '=(1+2%)^(365/45)-1', grown(1.02, new Decimal(365).div(45))],
  ['period', '5', '1 year', '=(1+5%)^1-1', new Decimal(0.05)],
  ['period', '0.0493151', '1 day', '=(1+493151/1000000000)^365-1', grown('1.000493151', 365)],
  ['period', '1', '1 month', '=(1+1%)^12-1', grown(1.01, 12)],
  ['period', '0.01', '8 hours', '=(1+1/10000)^1095-1', grown(1.0001, 1095)],
  ['reverse', '5', '12', '=NOMINAL(5%;12)', exactNominal(0.05, 12)],
  ['reverse', '5', '270 days', '=(365/270)*((1+5%)^(1/(365/270))-1)', exactNominal(0.05, 365 / 270)],
  ['reverse', '5', 'continuous', '=LN(1+5%)', exactNominal(0.05, 'continuous')],
])('%s, %s, %s', (direction, rate, often, builtIn, right) => {
  const answer = answerTo(direction, rate, often);

  test(`is ${builtIn} without the add-in`, () => {
    expect(builtInFormula(answer)).toBe(builtIn);
    expect(calculateBuiltIn(builtIn)).toBeCloseTo(Number(right), 10);
  });

  test('has a formula, and a sheet of working whose last row is the answer, as a percentage', () => {
    const { name, args } = parseCall(liveFormula(answer));
    expect(run(name, args.map(literal))).toBeCloseTo(Number(right), 10);

    const { rows, formats } = workingSheet(answer);
    const part = (text) => (/^B\d$/.test(text) ? rows[text[1] - 1][1].slice(1) : literal(text));
    const argument = (text) => text.split('&').map(part).join('');
    const steps = run('EAY_STEPS', parseCall(rows.at(-1)[0]).args.map(argument));
    expect(steps.at(-1)[2]).toBeCloseTo(Number(right), 10);
    expect(formats).toEqual([[`C${rows.length - 1 + steps.length}`, '0.0000%']]);
  });
});

test('a rate with endless digits is cut to six', () => {
  expect(builtInFormula(answerTo('yearly', '4.12345678901', '12'))).toBe('=EFFECT(412346/10000000;12)');
});
