import { DEFAULT_AMOUNT, type Options } from '../../offers/offer';
import type { Offer } from '../../offers/ranking';
import { formatMoney } from '../../reading/format';

export type RankedOffer = Offer & Required<Pick<Offer, 'rank' | 'net' | 'rate' | 'deductions'>>;

export function isRanked(offer: Offer): offer is RankedOffer {
  return offer.rank !== undefined;
}

export function verdictOf(ranked: readonly RankedOffer[], { goal, amount = DEFAULT_AMOUNT }: Options): string {
  if (ranked.length === 0) return 'No offer could be ranked. The reasons are below.';
  const [best, second] = ranked;
  const on = `on ${formatMoney(amount)}`;
  const verb = goal === 'save' ? 'earns' : 'costs';
  const each = `${verb} ${formatMoney(best.net * amount, 2)} a year ${on}`;
  if (ranked.length === 1) return `${best.name} is the only ranked offer. It ${each}.`;
  const tied = ranked.filter(({ rank }) => rank === 1).length;
  if (tied > 1)
    return `${best.name} and ${tied === 2 ? second.name : `${tied - 1} others`} tie for best. Each ${each}.`;
  const gap = formatMoney(Math.abs(best.net - second.net) * amount, 2);
  const direction = goal === 'save' ? 'more' : 'less';
  return `${best.name} ${verb} ${gap === '0.00' ? 'under 0.01' : gap} a year ${direction} than ${second.name}, ${on}.`;
}
