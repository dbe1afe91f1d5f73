// A custom function cannot see number formats. The menu and the sidebar can, and so settle `scale`.
import { isPercentColumn, surveyScales, type Address, type Parsed, type Survey } from '../../reader';
import type { Grid } from '../../values/cell';
import { once } from '../../values/memory';
import { Problem } from '../../values/problem';
import { DOUBTFUL_FRACTION, type Scale } from '../../values/rate';

/**
 * Whether a number is shown multiplied by 100. A quoted or escaped % is only decoration. A formula can inherit a
 * percent format that the cell does not report, and then only what it shows gives that away.
 */
export function showsPercent(format: string, shown: () => string): boolean {
  return format.includes('%') ? format.replace(/"[^"]*"|\\./g, '').includes('%') : shown().includes('%');
}

function holdsNumbers({ largeCount, smallCount }: Survey): boolean {
  return largeCount + smallCount > 0;
}

function raisesDoubt(found: Survey): boolean {
  return holdsNumbers(found) && (found.saysPercent || found.largeCount > 0 || found.largestSmall > DOUBTFUL_FRACTION);
}

export function scaleFromFormats(
  parsed: Parsed,
  cells: Grid,
  range: GoogleAppsScript.Spreadsheet.Range,
): Scale | Problem | undefined {
  const formats = once(() => range.getNumberFormats());
  const shown = once(() => range.getDisplayValues());
  const surveyWhere = (isWanted: (address: Address) => boolean): Survey[] => surveyScales(parsed, isWanted);
  const isFormatted = ({ row, column }: Address): boolean =>
    typeof cells[row][column] === 'number' && showsPercent(formats()[row][column], () => shown()[row][column]);
  const formatted = surveyWhere(isFormatted);
  const plain = surveyWhere((address) => !isFormatted(address));
  // Said only where there would be doubt, because it turns off the guard against a 4.5 typed in later.
  if (!plain.some(holdsNumbers)) return formatted.some(raisesDoubt) ? 'fraction' : undefined;
  if (formatted.some(holdsNumbers)) {
    const mixed = plain.find((found, at) => holdsNumbers(formatted[at]) && found.largeCount > formatted[at].smallCount);
    return (
      mixed &&
      new Problem(`The column "${mixed.header}" mixes the likes of 4.5 and 4.5%. Give every rate its % sign, or none.`)
    );
  }
  const isDecorated = surveyWhere(({ row, column }) => formats()[row][column].includes('%')).some(holdsNumbers);
  const isPercent = plain.some((found) => holdsNumbers(found) && (found.saysPercent || isPercentColumn(found)));
  return isPercent || isDecorated ? 'percent' : undefined;
}
