// A row of the list, and what makes two rows one offer.
import { KEPT_COLUMNS, LIST_HEADER, textOf } from '../../reader';
import { isBlank, type Cell } from '../../values/cell';
import { formatNumber } from '../../values/format';
import { remembered } from '../../values/memory';
import { blankOut, scan } from '../../values/scan/scan';
import { outerSpan } from '../../values/scan/value';
import { isTerm, termOf } from '../../values/term';
import { fold } from '../../values/text';

/** A row of the list, by header. */
export type Entry = Readonly<Record<string, Cell>>;

/** What an offer pays and costs, as against what it is called. */
export const FIGURES = LIST_HEADER.filter((name) => !['Offer', 'Term', 'Notes'].includes(name));

/** These make one rate together, so an old one left among them could outweigh the new. */
export const RATE_FIGURES: readonly string[] = ['Rate', 'APY', 'APR', 'Promo rate', 'Promo months'];

/** Stands for the rate in a row that the bank no longer lists, and that stays for the user's own cells. */
export const WITHDRAWN = 'withdrawn';
export const WITHDRAWN_NOTE = 'Its bank no longer lists it.';

/** "Ally" and "Ally Bank, N.A." are one bank, and "Savings" and "Savings account" one product. */
const SPARE_WORDS = /^(the|bank|n|a|plc|ltd|inc|accounts?|rates?|term|balances?)$/;

/** Beside a term these say nothing: a bank's "1 year" is its "1-Year CD". */
const OF_ANY_TERM = /^(cds?|certificates?|of|deposits?|loans?)$/;

function cellText(cell: Cell): string {
  return fold(textOf({ raw: cell }));
}

function wordsIn(text: string): string[] {
  const words = text.match(/[\p{L}\d]+|\+/gu) ?? [];
  const telling = words.filter((word) => !SPARE_WORDS.test(word));
  return [...new Set(telling)];
}

/** "12 months" and "1 Year" are one term. */
const lengthOf = remembered((text: string): string => {
  const length = scan(text).find((value) => isTerm(value, text));
  const term = length?.kind === 'length' ? termOf(length, text) : undefined;
  return term ? (term.span ?? [term.days ?? 0]).map(Math.round).join('-') : text;
});

export function termKey(entry: Entry): string {
  return lengthOf(cellText(entry.Term));
}

/** A remark in brackets, as in "Ally (joint)", names no other bank. */
export function bankWords(entry: Entry): string[] {
  const name = cellText(entry[KEPT_COLUMNS.bank]);
  const words = wordsIn(name.replace(/\(.*?\)/g, ' '));
  return words.length > 0 ? words : [name];
}

/** The words of its bank and its name, without the term and the band that the name may repeat. */
export function productWords(entry: Entry): string[] {
  const name = cellText(entry.Offer);
  const isRepeated = (start: number, end: number): boolean => lengthOf(name.slice(start, end)) === termKey(entry);
  const repeated = scan(name).filter(
    (value) => value.kind === 'money' || (value.kind === 'length' && isRepeated(value.start, value.end)),
  );
  const words = wordsIn(`${cellText(entry[KEPT_COLUMNS.bank])} ${blankOut(name, repeated.map(outerSpan))}`);
  return isBlank(entry.Term) ? words : words.filter((word) => !OF_ANY_TERM.test(word));
}

/** Equal for two cells that say the same. An account's name under "Slice of" only links its tiers. */
export function figureKey(entry: Entry, name: string): string {
  const cell = entry[name];
  if (isBlank(cell) || (name === 'Minimum' && cell === 0)) return '';
  if (name === 'Slice of') return 'sliced';
  return typeof cell === 'number' ? formatNumber(cell) : cellText(cell);
}
