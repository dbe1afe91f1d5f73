// Percentages that the reader made no offer of, and a first guess at the offer that each would be.
import { toPercentage, type Percentage, type Reading, type Use } from '../../reader';
import type { Grid } from '../../values/cell';
import { describeCompounding } from '../../values/compounding';
import { percentDigits } from '../../values/format';
import { Problem } from '../../values/problem';
import { readQuote } from '../../values/quote';
import { percentsIn, scan } from '../../values/scan/scan';
import { createSource } from '../../values/source';
import { isTerm, termOf } from '../../values/term';
import { fold } from '../../values/text';
import type { Fields } from './fields';

/** "compounded every quarter" is three. */
const MOST_KIND_WORDS = 4;
/** A card gives its term a line or two above its rate. */
const LINES_ABOVE = 3;
/** A longer line is a sentence, whose terms are its own. */
const LONGEST_CARD_LINE = 60;
const MOST_NAME_WORDS = 4;

const UNREAD: Use = { kind: 'unused', looksLikeOffer: true };

/** The reading of an input that was refused: no offers, and any percentage may be one. */
export function readingWithoutOffers(grid: Grid): Reading {
  const percentages = grid.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      typeof cell === 'string'
        ? percentsIn(cell).map((figure) => toPercentage(figure, { row, column }, cell, UNREAD))
        : [],
    ),
  );
  return { offers: [], leftOut: [], unmatchedAnswers: [], columnQuestions: [], percentages };
}

/** The text of a percentage's row on either side of it, with `separator` between cells. */
export function textBeside(
  grid: Grid,
  { row, column, start, end, text }: Pick<Percentage, 'row' | 'column' | 'start' | 'end' | 'text'>,
  separator: string,
): [before: string, after: string] {
  const cells = (grid[row] ?? []).map((cell) => (typeof cell === 'string' ? cell.trim() : ''));
  return [
    [...cells.slice(0, column).filter(Boolean), text.slice(0, start)].join(separator),
    [end > start ? text.slice(end) : '', ...cells.slice(column + 1).filter(Boolean)].join(separator),
  ];
}

function kindOf(words: string): string | undefined {
  const quote = readQuote(`1% ${words}`, createSource('The rate'));
  if (quote instanceof Problem) return undefined;
  const { basis } = quote;
  if (basis.kind === 'effective') return 'APY';
  if (basis.kind === 'nominal' && basis.compounding) return describeCompounding(basis.compounding);
  return /\bapr\b/i.test(words) ? 'APR' : undefined;
}

/** The longest run of words after the figure that names a kind, or else the word before it. */
function kindBeside(before: string, after: string): string {
  const following = /^[^\d.;]*/.exec(after)?.[0].match(/[\p{L}-]+/gu) ?? [];
  const runs = following.slice(0, MOST_KIND_WORDS).map((_, at) => following.slice(0, at + 1).join(' '));
  const previous = /(\p{L}+)(?: of| is)?[\s:]*$/u.exec(before.slice(-40))?.[1] ?? '';
  return [...runs.reverse(), previous].map(kindOf).find(Boolean) ?? '';
}

function termsIn(written: string): string[] {
  const text = fold(written);
  return scan(text).flatMap((value) => (isTerm(value, text) ? termOf(value, text).text : []));
}

/** The words that start its line, if they are few and end as a label does, as in "Alder: 4.1%". */
function nameIn(before: string): string {
  const name = /^[\s•*-]*(\p{Lu}[\p{L}'&® ]*?) *(?:[:\t|–—]|- )/u.exec(before)?.[1] ?? '';
  const words = name.split(' ');
  const isName = words.length <= MOST_NAME_WORDS && /^\p{Lu}/u.test(words[words.length - 1]) && !kindOf(name);
  return isName ? name : '';
}

/** Words beyond another percentage are that one's. */
export function guessFields(grid: Grid, percentage: Percentage): Partial<Fields> {
  const [before, after] = textBeside(grid, percentage, '\t');
  const { row, fraction } = percentage;
  const ownBefore = before.slice(percentsIn(before).pop()?.end ?? 0);
  const ownAfter = after.slice(0, percentsIn(after)[0]?.start);
  const above = grid
    .slice(Math.max(0, row - LINES_ABOVE), row)
    .map((cells) => cells.join('\t'))
    .filter((line) => line.length <= LONGEST_CARD_LINE);
  const ownAbove = above.join('\n').slice(percentsIn(above.join('\n')).pop()?.end ?? 0);
  const sentenceAfter = ownAfter.split(/[.;]\s/)[0];
  const terms = [termsIn(ownBefore).pop(), termsIn(sentenceAfter)[0], termsIn(before).pop(), termsIn(ownAbove).pop()];
  return {
    name: nameIn(before),
    term: terms.find(Boolean) ?? '',
    rate: percentDigits(fraction),
    kind: kindBeside(ownBefore, ownAfter.trim() || (grid[row + 1] ?? []).join(' ')),
  };
}
