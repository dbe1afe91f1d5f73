// Whether a part of a table can be ranked without the rest.
import { headerRowOf, isPastedText, parse, type Goal, type Offer, type Parsed } from '../../reader';
import type { Grid } from '../../values/cell';
import { Problem } from '../../values/problem';
import { readOnAnyScale } from '../answers-in-words';
import { cellAt, contains, cut, type Box } from '../box';

const GOALS: readonly Goal[] = ['save', 'borrow'];

/** All that decides an offer's rank. */
function termsOf({ rate, term, limits, charges, penalty, exemption, exclusion }: Offer): string {
  return JSON.stringify([rate, term?.text, limits, charges, penalty, exemption?.isWhole, exclusion?.reason]);
}

function offersOf(parsed: Parsed, goal: Goal): readonly Offer[] {
  return readOnAnyScale(parsed, goal)?.offers ?? [];
}

/** The terms of each offer, as savings and as loans. */
export function offerTerms(parsed: Parsed | Problem): string[] {
  return parsed instanceof Problem ? [] : GOALS.flatMap((goal) => offersOf(parsed, goal).map(termsOf));
}

/** It can if it has the header, and if each of its offers has the name and the terms that it has in the whole table. */
export function standsAlone(values: Grid, part: Box, whole: Box): boolean {
  const [own, all] = [part, whole].map((box) => parse(cut(values, box)));
  const isOneColumn = (box: Box): boolean => box.right === box.left + 1;
  if (own instanceof Problem || (isOneColumn(part) && !isOneColumn(whole))) return false;
  if (all instanceof Problem) return true;
  if (headerRowOf(own) === undefined && headerRowOf(all) !== undefined) return false;
  // A page of text is often misread as a whole, and selecting the lines that matter is the remedy.
  if (isOneColumn(whole) && isPastedText(cut(values, whole))) return true;

  const cellOf = ({ row, column }: Offer, { top, left }: Box): Box => cellAt(top + row, left + column);
  const signature = (offer: Offer, box: Box): string =>
    JSON.stringify([cellOf(offer, box), termsOf(offer), part.left > whole.left && Boolean(offer.isNumbered)]);
  return GOALS.every((goal) => {
    const inWhole = new Set(offersOf(all, goal).map((offer) => signature(offer, whole)));
    const shared = offersOf(own, goal).filter((offer) => contains(whole, cellOf(offer, part)));
    return shared.every((offer) => inWhole.has(signature(offer, part)));
  });
}
