// A custom function cannot see number formats. The menu and the sidebar can, and so settle `scale`.
import { findBlocks } from '../offers/blocks';
import { RATE_ROLES } from '../offers/ranking';
import { isMostlyLarge, surveyRole, type Survey } from '../offers/scale';
import type { Grid } from '../reading/cell';
import { Problem } from '../reading/problem';
import { DOUBTFUL_FRACTION, type Scale } from '../reading/rate';

/** A quoted or escaped % is only decoration: it does not multiply by 100. */
export function isPercentFormat(format: string): boolean {
  return format.replace(/"[^"]*"|\\./g, '').includes('%');
}

export function scaleFromFormats(cells: Grid, formats: readonly string[][]): Scale | Problem | undefined {
  const blocks = findBlocks(cells);
  if (blocks instanceof Problem) return undefined;
  const surveyWhere = (isWanted: (format: string) => boolean): Survey[] => {
    const some = cells.map((row, down) =>
      row.map((cell, across) => {
        return isWanted(typeof cell === 'number' ? formats[down][across] : '') ? cell : '';
      }),
    );
    return RATE_ROLES.map((role) => surveyRole(some, blocks, role));
  };
  const holds = ({ largeCount, smallCount }: Survey): boolean => largeCount + smallCount > 0;
  const formatted = surveyWhere(isPercentFormat);
  const plain = surveyWhere((format) => !isPercentFormat(format));
  // Said only where there would be doubt, because it turns off the guard against a 4.5 typed in later.
  const raisesDoubt = (survey: Survey): boolean =>
    holds(survey) && (survey.saysPercent || survey.largeCount > 0 || survey.largestSmall > DOUBTFUL_FRACTION);
  if (!plain.some(holds)) return formatted.some(raisesDoubt) ? 'fraction' : undefined;
  if (formatted.some(holds)) {
    const mixed = plain.find((survey, at) => holds(formatted[at]) && survey.largeCount > formatted[at].smallCount);
    const fix = 'Give every rate its % sign, or none.';
    return mixed && new Problem(`The column "${mixed.heading}" mixes the likes of 4.5 and 4.5%. ${fix}`);
  }
  const isPercent = plain.some((survey) => {
    const isMixed = survey.largeCount > 0 && survey.largestSmall > DOUBTFUL_FRACTION;
    return holds(survey) && (survey.saysPercent || isMostlyLarge(survey) || isMixed);
  });
  return isPercent || surveyWhere((format) => format.includes('%')).some(holds) ? 'percent' : undefined;
}
