import { scaleLinear } from 'd3-scale';
import type { JSX } from 'preact';
import { formatMoney, formatPercent } from '../../reading/format';
import { PagedList } from './paged-list';
import type { RankedOffer } from './verdict';

interface RankingChartProps {
  readonly offers: readonly RankedOffer[];
  readonly amount: number;
  readonly onChoose: (offer: RankedOffer) => void;
}

/** Bars start at zero and share one scale, whichever of them are showing. */
export function RankingChart({ offers, amount, onChoose }: RankingChartProps): JSX.Element {
  const ends = [0, offers[0].net, offers[offers.length - 1].net];
  const x = scaleLinear([Math.min(...ends), Math.max(...ends)], [0, 100]);
  const count = offers.length === 1 ? 'One offer' : `${formatMoney(offers.length)} offers`;
  return (
    <section aria-labelledby="ranking-title">
      <h2 id="ranking-title">{count}, by net yearly rate</h2>
      <p class="hint">Choose one to see its steps.{x(0) > 0 && ' Bars left of the line are below zero.'}</p>
      <PagedList items={offers} class="bars">
        {(offer) => (
          <button type="button" class={offer.rank === 1 ? 'best' : ''} onClick={() => onChoose(offer)}>
            <span class="line">
              <span class="name">
                {offer.rank}. {offer.name}
              </span>
              <span>{formatPercent(offer.net, 3)}</span>
            </span>
            <svg width="100%" height="8" aria-hidden="true">
              <rect
                x={`${Math.min(x(0), x(offer.net))}%`}
                width={`${Math.abs(x(offer.net) - x(0))}%`}
                height="8"
                rx="2"
              />
              {x(0) > 0 && <line class="axis" x1={`${x(0)}%`} x2={`${x(0)}%`} y1="-3" y2="11" />}
            </svg>
            <span class="hint">
              {[`${formatMoney(offer.net * amount, 2)} a year`, offer.term, offer.note].filter(Boolean).join(' · ')}
            </span>
          </button>
        )}
      </PagedList>
    </section>
  );
}
