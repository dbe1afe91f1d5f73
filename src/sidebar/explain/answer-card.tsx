import type { JSX } from 'preact';
import { yearInMoney } from '../../finance/year';
import type { OfferAccount } from '../../compare/report/account';
import { describeCompounding } from '../../values/compounding';
import { formatMoney, formatPercent } from '../../values/format';
import type { Answer } from './question';

interface AnswerCardProps {
  readonly answer: Answer;
  readonly amount?: number;
  readonly offer?: OfferAccount;
  readonly leadsWithRate?: boolean;
}

function earnings(fraction: number, amount: number, offer?: OfferAccount): string {
  const gainVerb = offer?.goal === 'borrow' ? 'costs' : 'earns';
  return `${formatMoney(amount)} ${fraction < 0 ? 'loses' : gainVerb} ${formatMoney(Math.abs(fraction) * amount, 2)} a year`;
}

function inMoney({ rate, eay }: Answer, amount: number, offer?: OfferAccount): string {
  const total = earnings(eay, amount, offer);
  const extra =
    rate.kind === 'effective' ? 0 : yearInMoney(amount, rate).reduce((sum, { onInterest }) => sum + onInterest, 0);
  const difference = formatMoney(Math.abs(extra), 2);
  if (difference === '0.00') return `${total}.`;
  return eay > 0
    ? `${total}, ${difference} of it from compounding.`
    : `${total}, ${difference} less than the stated rate suggests.`;
}

/** An offer that is ranked by another figure than its own yield leads with that one, unless its own was asked about. */
export function AnswerCard({ answer, amount, offer, leadsWithRate }: AnswerCardProps): JSX.Element {
  const { direction, rate, eay } = answer;
  const isRankedOtherwise = offer !== undefined && Math.abs(offer.net - eay) > 1e-10;
  if (isRankedOtherwise && !leadsWithRate) {
    return (
      <>
        <p>Net yearly rate, as ranked</p>
        <p class="figure">{formatPercent(offer.net, 4)}</p>
        <p>
          {earnings(offer.net, offer.amount, offer)}. The rate alone gives {formatPercent(eay, 4)}.
        </p>
      </>
    );
  }
  const isReverse = direction === 'reverse' && rate.kind === 'nominal';
  return (
    <>
      <p>{isReverse ? `Stated rate, compounded ${describeCompounding(rate.compounding)}` : 'Effective annual yield'}</p>
      <p class="figure">{formatPercent(isReverse ? rate.fraction : eay, 4)}</p>
      {isRankedOtherwise ? (
        <p>
          It is ranked at a net {formatPercent(offer.net, 4)}: {earnings(offer.net, offer.amount, offer)}.
        </p>
      ) : (
        amount && <p>{inMoney(answer, amount, offer)}</p>
      )}
    </>
  );
}
