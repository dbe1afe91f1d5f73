// Arguments that several functions share.
import { inUnit } from '../finance/duration';
import { readScale } from '../reading/choice';
import { readCompounding } from '../reading/compounding';
import { readTerm } from '../reading/length';
import { Problem } from '../reading/problem';
import { readQuote } from '../reading/quote';
import type { GivenCompounding } from '../reading/rate';
import { readInflation, readTax } from '../reading/share';
import type { Reader } from '../reading/source';
import { optional, parameter, type Parameter } from './declaration';

export const RATE = parameter('rate', readQuote, 'The stated rate: 6%, 0.06, or text such as "4.5% APY".');

export const COMPOUNDING: Parameter<GivenCompounding> = {
  ...optional(
    parameter(
      'compounding',
      readCompounding,
      'Periods a year, or "monthly", "daily", "continuous", "90 days". Needed unless the rate says it or is an APY.',
    ),
    undefined,
  ),
  defersProblem: true,
};

/** For functions where later arguments follow, so that it can be left empty but not left off. */
export const COMPOUNDING_IN_PLACE: Parameter<GivenCompounding> = { ...COMPOUNDING, isOptional: false };

export const SCALE = optional(
  parameter('scale', readScale, '"percent" if a bare 4.5 means 4.5%; "fraction" if a bare 3.91 means 391%.'),
  undefined,
);

export const TAX_RATE = optional(parameter('tax_rate', readTax, 'Tax on interest, such as 24%. Default: none.'), 0);

export const INFLATION = optional(
  parameter('inflation', readInflation, 'Yearly inflation, such as 3%. Default: none.'),
  0,
);

/** Reads a length of time as a count of the unit that the argument is named for. */
export function lengthIn(unitsPerYear: number, read = readTerm): Reader<number> {
  return (cell, source) => {
    const duration = read(cell, source, unitsPerYear);
    return duration instanceof Problem ? duration : inUnit(duration, unitsPerYear);
  };
}
