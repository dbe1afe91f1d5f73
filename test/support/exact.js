// The formulas as textbooks write them, in 50-digit arithmetic, sharing nothing with the product.
import DecimalBase from 'decimal.js';

export const Decimal = DecimalBase.clone({ precision: 50 });

/** A double's exact value, not the shortest decimal that prints it. */
export function exact(value) {
  return new Decimal(value.toPrecision(50));
}

export function exactYield(rate, periods) {
  if (periods === 'continuous') return exact(rate).exp().minus(1);
  return exact(rate).div(exact(periods)).plus(1).pow(exact(periods)).minus(1);
}

export function yieldOf(rate, periods) {
  return exactYield(rate, periods).toNumber();
}

export function exactNominal(eay, periods) {
  const log = exact(eay).plus(1).ln();
  return periods === 'continuous' ? log : log.div(exact(periods)).exp().minus(1).times(exact(periods));
}

/** The error in units of the right answer's last place. */
export function ulps(value, right) {
  const unit = 2 ** (Math.floor(Math.log2(right.abs().toNumber())) - 52);
  return exact(value).minus(right).abs().div(unit).toNumber();
}

/** Bands of rates that the stated accuracy covers. Each maps 0…1 to a rate. */
export const BANDS = {
  '0.0000001% to 0.01%': (at) => 10 ** (-9 + 5 * at),
  '0.01% to 20%': (at) => 1e-4 + at * 0.1999,
  '20% to 100%': (at) => 0.2 + at * 0.8,
  '−50% to 0%': (at) => -0.5 + at * 0.4999,
};

export const FREQUENCIES = [1, 365 / 270, 1.5, 2, 3, 4, 365 / 91, 12, 26, 52, 360, 365, 8760, 1e9, 'continuous'];

/** Pairs of a rate and a frequency, spread evenly over a band by the golden ratio. */
export function samples(band, count) {
  return Array.from({ length: count }, (_, at) => [
    band((at * 0.6180339887498949) % 1),
    FREQUENCIES[at % FREQUENCIES.length],
  ]);
}
