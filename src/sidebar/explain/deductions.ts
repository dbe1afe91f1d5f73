// The steps from an offer's yield to its net figure.
import { afterTax, netCost, netYield } from '../../finance/net';
import { formatMoney, formatNumber } from '../../reading/format';
import { asPercentage, decimals, lesson, type Lesson } from './lesson';
import { over, row, type Term } from './math';
import type { ChosenOffer } from './question';

export function netOf(eay: number, { goal, deductions }: ChosenOffer): number {
  return (goal === 'save' ? netYield : netCost)(eay, deductions);
}

export function deductionLessons(eay: number, offer: ChosenOffer): Lesson[] {
  const { taxFraction, feeFraction, inflationFraction } = offer.deductions;
  const lessons: Lesson[] = [];
  let [symbol, value] = ['EAY', eay];
  function add(title: string, name: string, formula: Term, numbers: Term, next: number, why: string): void {
    lessons.push(lesson(title, name, formula, numbers, decimals(next), why));
    [symbol, value] = [name, next];
  }
  if (taxFraction > 0 && eay > 0) {
    const kept = (tax: string): Term => row('(', '1', '−', tax, ')');
    add(
      'After tax',
      'taxed',
      row(symbol, '×', kept('tax')),
      row(decimals(value), '×', kept(formatNumber(taxFraction))),
      afterTax(eay, taxFraction),
      'Tax takes its share of the interest.',
    );
  }
  if (feeFraction > 0) {
    const sign = offer.goal === 'save' ? '−' : '+';
    const share = over(formatMoney(Math.round(feeFraction * offer.amount * 100) / 100), formatMoney(offer.amount));
    const next = netOf(eay, { ...offer, deductions: { ...offer.deductions, inflationFraction: 0 } });
    add(
      'After fees',
      'net',
      row(symbol, sign, over('fee', 'amount')),
      row(decimals(value), sign, share),
      next,
      'A flat yearly fee weighs more on a smaller amount.',
    );
  }
  if (inflationFraction !== 0) {
    const real = (top: string, bottom: string): Term => row(over(row('1', '+', top), row('1', '+', bottom)), '−', '1');
    add(
      'After inflation',
      'real',
      real(symbol, 'inflation'),
      real(decimals(value), formatNumber(inflationFraction)),
      netOf(eay, offer),
      'Prices grow too, so dividing by their growth gives the change in what money buys.',
    );
  }
  if (lessons.length === 0) return [];
  return [
    ...lessons,
    {
      ...asPercentage(symbol, value, 'This is the figure that the offers are ranked by.'),
      title: 'Net, as a percentage',
    },
  ];
}
