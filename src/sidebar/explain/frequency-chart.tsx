import type { JSX } from 'preact';
import { effectiveYield, sameCompounding, type Compounding, type NominalRate } from '../../finance/rate';
import { formatMoney, formatPercent } from '../../values/format';
import { capitalise } from '../rate-fields';
import { compoundingOf, FREQUENCIES } from '../rate-input';
import { linearScale } from '../scale';

const [WIDTH, ROW, PLOT_LEFT, PLOT_RIGHT] = [268, 20, 100, 196];

function percent(fraction: number): string {
  return Math.abs(fraction) < 1e4
    ? formatPercent(fraction, Math.abs(fraction) < 1 ? 4 : 0)
    : `${(fraction * 100).toExponential(1)}%`;
}

/** Dots, not bars: the differences are too small to see from zero, and a cut bar would exaggerate them. */
export function FrequencyChart({
  rate,
  amount,
}: {
  readonly rate: NominalRate;
  readonly amount?: number;
}): JSX.Element | null {
  const listed = FREQUENCIES.map((name) => ({
    label: capitalise(name),
    compounding: compoundingOf(name) as Compounding,
  }));
  const isChosen = ({ compounding }: { compounding: Compounding }): boolean =>
    sameCompounding(compounding, rate.compounding);
  const points = [...listed, ...(listed.some(isChosen) ? [] : [{ label: 'Yours', compounding: rate.compounding }])]
    .map((point) => ({ ...point, eay: effectiveYield({ ...rate, compounding: point.compounding }) }))
    .sort((a, b) => a.eay - b.eay);
  if (!points.every(({ eay }) => Number.isFinite(eay) && eay > -1)) return null;

  const [low, high] = [points[0].eay, points[points.length - 1].eay];
  const x = linearScale([low, high], [PLOT_LEFT, PLOT_RIGHT]);
  const axisY = points.length * ROW + 2;
  const stated = formatPercent(Number(rate.fraction.toPrecision(5)));
  const gap =
    amount && high < 1e4
      ? `: the whole spread is ${formatMoney((high - low) * amount, 2)} a year on ${formatMoney(amount)}`
      : '';
  return (
    <section aria-labelledby="frequency-title">
      <h2 id="frequency-title">What {stated} yields at each frequency</h2>
      <svg
        viewBox={`0 0 ${WIDTH} ${axisY + 18}`}
        role="img"
        aria-label={points
          .map((point) => `${point.label} ${percent(point.eay)}${isChosen(point) ? ', your choice' : ''}`)
          .join('; ')}
      >
        {points.map((point, at) => (
          <g transform={`translate(0 ${at * ROW + ROW / 2})`} class={isChosen(point) ? 'chosen' : ''}>
            {isChosen(point) && <rect y={-ROW / 2} width={WIDTH} height={ROW} rx="4" />}
            <text x="4" dy="4">
              {point.label}
            </text>
            <line class="grid" x1={PLOT_LEFT} x2={PLOT_RIGHT} />
            <circle cx={x(point.eay)} r={isChosen(point) ? 5 : 3.5} />
            <text x={WIDTH - 4} dy="4" text-anchor="end">
              {percent(point.eay)}
            </text>
          </g>
        ))}
        <path class="axis" d={`M${PLOT_LEFT} ${axisY + 4}v-4H${PLOT_RIGHT}v4`} />
        {(high > low ? [low, high] : [low]).map((tick) => (
          <text class="tick" x={x(tick)} y={axisY + 15} text-anchor="middle">
            {percent(tick)}
          </text>
        ))}
      </svg>
      <p class="hint">
        {high > low
          ? `Continuous compounding is the limit. The axis does not start at zero${gap}.`
          : 'With no interest, there is nothing to compound.'}
      </p>
    </section>
  );
}
