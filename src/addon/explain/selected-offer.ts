// "Explain selected cell" in a ranking, or in the columns of Fill.
import { accountOf } from '../../compare/report/account';
import { describeNotes } from '../../compare/report/notes';
import { notesOf } from '../../compare/report/offer-notes';
import { compare } from '../../functions/compare-ear';
import { fullName } from '../../reader';
import type { Grid } from '../../values/cell';
import { Problem } from '../../values/problem';
import type { Refusal, SelectedInputs, SelectedOffer } from '../protocol';
import type { Spill } from '../spill';
import { typedRate } from './call-inputs';
import { hasNoResult, type SelectedCell } from './selected-cell';

/** Where EAY stands in each result. Net EAY follows it. */
const [BY_ROW_EAY, RANKING_EAY] = [0, 3];

export function offerInResult(
  cell: SelectedCell,
  { call, box, down, across }: Spill,
  args: readonly Grid[],
): SelectedOffer | SelectedInputs | Refusal {
  const { address, snapshot, row, value } = cell;
  const isByRow = call?.name === 'EAY_BY_ROW';
  const comparison = compare(args);
  if (comparison instanceof Problem) return { problem: comparison.message };
  const all = comparison === '' ? [] : [...comparison.ranking.ranked, ...comparison.ranking.unranked];
  const valued = isByRow ? all.find(({ offer }) => offer.row === down) : all[down - 1];
  if (!valued || comparison === '')
    return { problem: `There is no offer in the row of ${address}. Select the result of an offer.` };
  const name = fullName(valued.offer);
  const eayAt = isByRow ? BY_ROW_EAY : RANKING_EAY;
  const { rate } = valued.offer;
  if (!valued.isRanked && across === eayAt && typeof value === 'number' && !(rate instanceof Problem))
    return { address, isReverse: false, ...typedRate(rate), result: { value, plain: typedRate(rate) } };
  if (!valued.isRanked)
    return { problem: `${name} is not ranked. ${describeNotes(notesOf(valued, comparison.options))}` };
  const shownNet = snapshot.shown[row]?.[box.left + eayAt + 1];
  if (typeof shownNet !== 'number' || Math.abs(shownNet - valued.net) > 1e-9) return hasNoResult(cell);
  return { address, offer: accountOf(valued, name, comparison.options), isRateAlone: across === eayAt };
}
