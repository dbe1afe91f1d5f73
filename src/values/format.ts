// Numbers as messages and labels show them. Intl is slow to start, and would vary with the host's locale.
import { toCents } from '../finance/tiers';

/** Twelve significant digits hide binary noise, as in 0.07 × 100. */
export function formatNumber(value: number): string {
  return String(Number(value.toPrecision(12)));
}

export function formatPercent(fraction: number, decimals?: number): string {
  return `${decimals === undefined ? formatNumber(fraction * 100) : formatFixed(fraction * 100, decimals)}%`;
}

/** For a field that shows the % sign beside it. */
export function percentDigits(fraction: number): string {
  return formatPercent(fraction).slice(0, -1);
}

/** Rounds the decimal that a person sees, so 1.005 gives 1.01, and never shows a minus zero. */
export function formatFixed(value: number, decimals: number): string {
  const size = (Math.abs(value) * (1 + 4e-16)).toFixed(decimals);
  return value < 0 && Number(size) > 0 ? `-${size}` : size;
}

export function formatMoney(amount: number, decimals = Number.isInteger(amount) ? 0 : 2): string {
  return formatFixed(amount, decimals).replace(/\B(?=(\d{3})+(\.|$))/g, ',');
}

/** For a sum that was worked out, such as 9,999.99 + 0.01: it shows no cents if it rounds to a whole amount. */
export function formatToCents(amount: number): string {
  return formatMoney(toCents(amount));
}
