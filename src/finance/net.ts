export interface Deductions {
  /** A year's fees over the balance. */
  readonly feeFraction: number;
  readonly taxFraction: number;
  readonly inflationFraction: number;
}

/** Tax falls on the yield before fees, and a loss earns no refund. */
export function afterTax(eay: number, taxFraction: number): number {
  return eay > 0 ? eay - taxFraction * eay : eay;
}

/** (1 + yield)/(1 + inflation) − 1, in a form that changes nothing when inflation is zero. */
function deflate(eay: number, inflationFraction: number): number {
  return (eay - inflationFraction) / (1 + inflationFraction);
}

export function netYield(eay: number, { feeFraction, taxFraction, inflationFraction }: Deductions): number {
  return deflate(afterTax(eay, taxFraction) - feeFraction, inflationFraction);
}

/** A borrower's fees add to the cost, and there is no income to tax. */
export function netCost(eay: number, { feeFraction, inflationFraction }: Deductions): number {
  return deflate(eay + feeFraction, inflationFraction);
}
