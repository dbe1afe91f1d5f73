// The values of a formula's arguments, as far as they can be had without calculating.
import type { Call } from '../functions/formula';
import type { Grid } from '../values/cell';
import { cellsFromA1, type Box } from './box';
import type { SheetContents, Snapshot } from './snapshot';

/** Cells beyond the last that holds anything are blank, and an open-ended range stops there. */
export function shownIn({ shown }: Snapshot, { top, bottom, left, right }: Box): Grid {
  const height = Math.max(1, (bottom === Infinity ? shown.length : bottom) - top);
  return Array.from({ length: height }, (_, down) =>
    Array.from({ length: right - left }, (_, across) => shown[top + down]?.[left + across] ?? ''),
  );
}

/** A literal or a reference; undefined for anything that would need calculating. */
export function argumentGrid({ sheet, snapshot }: SheetContents, text: string): Grid | undefined {
  if (/^("[^"]*")*$/.test(text)) return [[text.slice(1, -1).replace(/""/g, '"')]];
  const [, digits, percent] = /^([+-]?[\d.,]+(?:e[+-]?\d+)?)(%?)$/i.exec(text) ?? [];
  if (digits) return [[Number(digits.replace(',', '.')) / (percent ? 100 : 1)]];
  const box = cellsFromA1(text);
  if (box) return shownIn(snapshot, box);
  const isNameOrOnOtherSheet = /^(?:[\w.]+|(?:'(?:[^']|'')*'|[^\s'()]+)![$:\w]+)$/.test(text);
  try {
    return isNameOrOnOtherSheet ? sheet.getParent().getRange(text).getValues() : undefined;
  } catch {
    return undefined;
  }
}

export function argumentGrids(contents: SheetContents, { args }: Call): Grid[] | undefined {
  const grids = args.map((text) => argumentGrid(contents, text));
  return grids.every(Boolean) ? (grids as Grid[]) : undefined;
}
