// From a quote to a rate that can be calculated with: the 5-or-5% guard, then the compounding.
import { fromAdvance, sameCompounding, type Compounding, type NominalRate, type Rate } from '../finance/rate';
import type { Cell } from './cell';
import { COMPOUNDING_SAMPLE, describeCompounding } from './compounding';
import { formatNumber, formatPercent } from './format';
import { shiftDecimal } from './numeral';
import { Problem, refuse } from './problem';
import { readQuote, type Quote } from './quote';
import { scan } from './scan/scan';
import type { Value } from './scan/value';
import type { Source } from './source';
import { AT_MATURITY, EFFECTIVE, type Basis } from './basis';

export type Scale = 'percent' | 'fraction';

/** A compounding cell's problem counts only if the rate turns out to need it. */
export type GivenCompounding = Compounding | Problem | undefined;

/** Few savings pay more than this, so a bare 0.30 more likely means 0.30%. */
export const DOUBTFUL_FRACTION = 0.15;

/** A larger fraction has more digits as a percentage than a message shows. */
const LARGEST_OFFERED = 1e10;

/** Nobody types so many decimals, so such a number is another formula's result. */
function isCalculated(cell: Cell): boolean {
  return typeof cell === 'number' && /\.\d{7}/.test(formatNumber(cell));
}

/** The cell with a percentage in place of its number. Its words stay: without them, "5 APY" would be compounded again. */
function inQuotes(cell: Cell, percentage: string): string {
  return hasWords(cell) ? `"${withFigure(String(cell), percentage)}"` : `"${percentage}" in quotes`;
}

/** The text with another figure in place of its first. */
export function withFigure(text: string, replacement: string): string {
  const [figure] = scan(text) as (Value | undefined)[];
  return figure ? (text.slice(0, figure.start) + replacement + text.slice(figure.end)).trim() : replacement;
}

function hasWords(cell: Cell): boolean {
  return typeof cell === 'string' && /[a-z]/i.test(cell);
}

/** `mayBeWhole` says whether the argument could take 100% or more, so that 1.33 may be a cell showing 133%. */
function doubtScale({ cell, source, value }: Quote, mayBeWhole: boolean): Problem {
  const [small, large] = [`${formatNumber(value)}%`, formatPercent(value)];
  const orScale = (scale: Scale): string => (source.takesScale ? `, or set scale to "${scale}"` : '');
  // Unquoted, 391% would come back as a bare 3.91, and be refused again.
  const needsQuotes = Math.abs(value) >= 100 || hasWords(cell);
  const forms = needsQuotes ? inQuotes(cell, small) : `${small} or ${formatNumber(shiftDecimal(value, 100))}`;
  const choices = [`If you mean ${small}, write ${forms}${orScale('percent')}.`];
  if (mayBeWhole && value > -1 && value < LARGEST_OFFERED) {
    const fix = `write ${inQuotes(cell, large)}${orScale('fraction')}.`;
    if (isCalculated(cell)) choices.unshift(`If it is a formula's result, it means ${large}: ${fix}`);
    else choices.push(`If you mean ${large}, ${fix}`);
  }
  const why = `could be a percentage or a fraction. ${choices.join(' ')}`;
  const isAmongLarge = Math.abs(value) < 1 && source.mostlyOneOrMore();
  return refuse(source.name, cell, isAmongLarge ? `is among numbers of 1 or more, so it ${why}` : why);
}

export function toFraction(quote: Quote, scale?: Scale, mayBeWhole = true): number | Problem {
  const { value } = quote;
  if (!quote.isBare || value === 0 || scale === 'fraction') return value;
  if (scale === 'percent') return shiftDecimal(value, 100);
  // Text such as "0.50 APY" cannot have come from a percent-formatted cell.
  const limit = hasWords(quote.cell) ? DOUBTFUL_FRACTION : 1;
  const isDoubtful = Math.abs(value) >= limit || quote.source.mostlyOneOrMore();
  return isDoubtful ? (quote.doubt ??= doubtScale(quote, mayBeWhole)) : value;
}

function losesEverything({ source, cell }: Quote): Problem {
  return refuse(source.name, cell, 'loses everything, or more, in one period. Try a smaller loss, such as -0.5%.');
}

export function tooLarge(name: string, cell: Cell): Problem {
  return refuse(name, cell, 'gives a result too large to show. Check each value and its unit: 5% is 0.05.');
}

/** What the rate's own words say of its compounding, if they leave no choice. */
function ownCompounding(basis: Basis): Compounding | undefined {
  if (basis.kind === 'perPeriod') return basis.compoundedAs;
  return basis.kind === 'nominal' ? basis.compounding : undefined;
}

function settleCompounding({ basis, source, cell }: Quote, given: GivenCompounding): Compounding | Problem {
  if (given instanceof Problem) return given;
  if (basis === AT_MATURITY) {
    if (given?.kind === 'periodic' && given.isLength) return given;
    return refuse(source.name, cell, 'needs the term. Give its length as compounding, such as "270 days".');
  }
  const own = ownCompounding(basis);
  if (own && given && !sameCompounding(own, given)) {
    const [said, other] = [own, given].map(describeCompounding);
    const fixes = `If it compounds ${said}, leave compounding empty. If ${other}, take the other frequency out of the rate.`;
    return refuse(source.name, cell, `compounds ${said}, but compounding says ${other}. ${fixes}`);
  }
  if (basis.kind === 'perPeriod') return (basis.isEffective ? undefined : (given ?? own)) ?? basis.compounding;
  const fix = `Give its compounding (${COMPOUNDING_SAMPLE}). Only if it is a yield already, write APY after it.`;
  return given ?? own ?? refuse(source.name, cell, `does not say how often it compounds. ${fix}`);
}

function toNominal(quote: Quote, fraction: number, compounding: Compounding): NominalRate | Problem {
  const { basis, source, cell } = quote;
  if (compounding.kind === 'continuous') return { kind: 'nominal', fraction, compounding };
  if ('isInAdvance' in basis && basis.isInAdvance) {
    if (fraction < compounding.rateDivisor) return fromAdvance(fraction, compounding);
    return refuse(source.name, cell, 'takes everything at the start. Try a smaller rate, such as "9% in advance".');
  }
  return fraction > -compounding.rateDivisor ? { kind: 'nominal', fraction, compounding } : losesEverything(quote);
}

export function toRate(quote: Quote, given: GivenCompounding, scale?: Scale): Rate | Problem {
  const stated = toFraction(quote, scale);
  if (stated instanceof Problem) return stated;
  const { basis } = quote;
  if (basis.kind === 'effective') return stated > -1 ? { kind: 'effective', fraction: stated } : losesEverything(quote);
  const compounding = settleCompounding(quote, given);
  if (compounding instanceof Problem) return compounding;
  if (basis.kind !== 'perPeriod') return toNominal(quote, stated, compounding);
  const rate = toNominal(quote, stated * basis.compounding.periodsPerYear, compounding);
  const isOwnPeriod = sameCompounding(basis.compounding, compounding);
  return rate instanceof Problem || isOwnPeriod ? rate : { ...rate, quotedPer: basis.compounding };
}

/** A rate that is a yield unless its text says otherwise. */
export function readYield(cell: Cell, source: Source, scale?: Scale): Rate | Problem {
  const quote = readQuote(cell, source);
  return quote instanceof Problem ? quote : toOwnRate(quote, scale);
}

/** For a rate with no compounding argument of its own. It is a yield unless its text says otherwise. */
export function toOwnRate(quote: Quote, scale?: Scale): Rate | Problem {
  const { basis, source, cell } = quote;
  if (basis.kind !== 'nominal' || basis.compounding) return toRate(asYield(quote), undefined, scale);
  const fixes =
    'Add how often it compounds, as in "6% compounded monthly". Only if it is a yield already, write "6% APY".';
  return refuse(source.name, cell, `is a stated rate, not a yield. ${fixes}`);
}

/** A quote in a place that holds yields: it is one unless it says otherwise. */
function asYield(quote: Quote): Quote {
  return quote.basis.kind === 'unsaid' ? { ...quote, basis: EFFECTIVE } : quote;
}
