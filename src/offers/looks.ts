// Quick judgements of what a cell or a row seems to be, made before anything is read for its value.
import { isBlank, type Cell, type Row } from '../reading/cell';
import { frequencyIn } from '../reading/compounding';
import { MAX_CHARACTERS } from '../reading/limits';
import { bareNumber } from '../reading/numeral';
import { fold, saysNothing } from '../reading/text';

export function foldCell(cell: Cell): string {
  return typeof cell === 'string' ? fold(cell.slice(0, MAX_CHARACTERS)) : '';
}

/** Blank, or a dash or "n/a". */
export function isEmpty(cell: Cell): boolean {
  return typeof cell === 'string' ? !/\d/.test(cell) && saysNothing(foldCell(cell)) : isBlank(cell);
}

export function statesPercent(cell: Cell): boolean {
  return /^(up to |ap[yr]:? )?[+-]? ?[\d.,]+ ?(%|bps?\b|per ?cent)/.test(foldCell(cell));
}

/** A year, a balance or a count of days is too large to be taken for a rate. */
export function looksLikeRate(cell: Cell): boolean {
  const bare = bareNumber(cell);
  return bare === undefined ? statesPercent(cell) : Math.abs(bare) < 100;
}

export function isFrequencyWord(cell: Cell): boolean {
  const text = foldCell(cell);
  return /^\D+$/.test(text) && frequencyIn(text) !== undefined;
}

const USUAL_PERIODS = [1, 2, 4, 12, 24, 26, 52, 360, 365];

export function isUsualFrequency(cell: Cell): boolean {
  return isFrequencyWord(cell) || USUAL_PERIODS.includes(bareNumber(cell) ?? 0);
}

export function namesSummary(name = ''): boolean {
  return /^((sub|grand )?totals?|sum|summe|gesamt|(national )?average|median|durchschnitt|promedio|moyenne):?$/i.test(
    name,
  );
}

export function filledCount(row: Row): number {
  return row.filter((cell) => !isBlank(cell)).length;
}

const FOOTNOTE_START =
  /^\s*([*†‡§¹²³]|#\s|```|sep=|\(?\d\)|\[\d\]|(notes?|source|disclosures?|stand|fuente|quelle)\b)/i;
const PROSE = / = |\b(is|are|may|will|subject to|appl(y|ies)|as of|updated|member fdic|insured|sind|sont|sao)\b/;
const CAPTION = /\b(rates|offers|accounts|certificates|comparison|report|zinsen|vergleich|tasas|taxas)\b/;

/** A title, caption or footnote. A row that only might be one is kept as an offer, where it can be seen. */
export function isProse(row: Row): boolean {
  const [first, ...others] = row.filter((cell) => !isBlank(cell));
  if (typeof first !== 'string') return false;
  const text = foldCell(first);
  const words = text.split(' ').length;
  const isSentence = words > 11 || (words > 4 && text.endsWith('.')) || (words > 1 && PROSE.test(text));
  if (others.length > 0) return isSentence && !others.some((cell) => looksLikeRate(cell) || isFrequencyWord(cell));
  return isSentence || FOOTNOTE_START.test(first) || CAPTION.test(text) || /^[-=_ ]*$|:$/.test(text);
}
