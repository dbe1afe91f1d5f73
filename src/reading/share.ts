// Percentages that are not interest rates.
import type { Cell } from './cell';
import { Problem, refuse, screen } from './problem';
import { readQuote } from './quote';
import { toFraction, type Scale } from './rate';
import type { Source } from './source';

function readShare(cell: Cell, source: Source, sample: string, scale?: Scale): number | Problem {
  const given = screen(cell, source.name, sample);
  if (given instanceof Problem) return given;
  const quote = readQuote(cell, source);
  if (!(quote instanceof Problem || 'compounding' in quote.terms)) return toFraction(quote, scale);
  return refuse(source.name, cell, `is not one clear percentage for a year. Try ${sample}.`);
}

export function readTax(cell: Cell, source: Source, scale?: Scale): number | Problem {
  const fraction = readShare(cell, source, '24%', scale);
  if (fraction instanceof Problem || (fraction >= 0 && fraction <= 1)) return fraction;
  return refuse(source.name, cell, 'must be from 0% to 100%. Try 24%.');
}

export function readInflation(cell: Cell, source: Source, scale?: Scale): number | Problem {
  const fraction = readShare(cell, source, '3%', scale);
  if (fraction instanceof Problem || fraction > -1) return fraction;
  return refuse(source.name, cell, 'must be above -100%. Try 3%.');
}
