// The worst error, in units in the last place, against 50-digit arithmetic.
import { EFFECT } from '@formulajs/formulajs';
import { BANDS, exactNominal, exactYield, samples, ulps } from '../test/support/exact.js';
import { CODE, load, printTable } from './load.mjs';

const SAMPLES_PER_BAND = 15_000;

const { EAY, NOMINAL_FROM_EAY } = load(CODE, '{ EAY, NOMINAL_FROM_EAY }');

function worst(errors) {
  if (errors.length === 0) return 'refuses';
  const error = errors.reduce((a, b) => Math.max(a, b));
  return error < 100 ? error.toFixed(2) : error.toExponential(0);
}

printTable(
  ['Rates', '`EAY`', '`NOMINAL_FROM_EAY`', 'formulajs `EFFECT`'],
  Object.entries(BANDS).map(([name, band]) => {
    const cases = samples(band, SAMPLES_PER_BAND).map(([rate, periods]) => [rate, periods, exactYield(rate, periods)]);
    // EFFECT is tried only where it claims to work, and no finer than daily.
    const plain = cases.filter(([rate, periods]) => rate > 0 && Number.isInteger(periods) && periods <= 365);
    return [
      name,
      worst(cases.map(([rate, periods, right]) => ulps(EAY(rate, periods), right))),
      worst(cases.map(([rate, periods]) => ulps(NOMINAL_FROM_EAY(rate, periods), exactNominal(rate, periods)))),
      worst(plain.map(([rate, periods, right]) => ulps(EFFECT(rate, periods), right))),
    ];
  }),
);
