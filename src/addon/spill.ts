// The formula whose result a cell shows. Sheets does not say, so each formula's reach is worked out.
import { FUNCTIONS } from '../functions';
import type { SheetFunction } from '../functions/declaration';
import { parseCall, type Call } from '../functions/formula';
import { isBlank, isBlankRow, usedHeight, type Grid } from '../values/cell';
import { argumentGrids, shownIn } from './arguments';
import { cellAt, fromA1, overlap, type Box } from './box';
import { isErrorValue, type SheetContents, type Snapshot } from './snapshot';

export interface Spill {
  readonly formula: string;
  readonly call?: Call;
  /** All that the result covers. */
  readonly box: Box;
  /** How far the cell is from the formula. */
  readonly down: number;
  readonly across: number;
  /** Left out unless the call is one of ours, and none of its arguments is calculated. */
  readonly args?: readonly Grid[];
}

/** The built-in functions that give a table of a size that only calculating would tell. */
const GIVES_TABLE =
  /^(FILTER|SORTN?|QUERY|UNIQUE|TRANSPOSE|SEQUENCE|SPLIT|FLATTEN|TO(COL|ROW)|[HV]STACK|MAP|BY(ROW|COL)|SCAN|MAKEARRAY|CHOOSE(COLS|ROWS)|IMPORT\w+|GOOGLEFINANCE)$/;
const RANGE = /!?\$?[A-Z]+\$?\d*:\$?[A-Z]+\$?\d*/gi;

/** The cells that hang together from a corner: as wide as its row goes on, and down to the first blank row. */
export function blockFrom({ shown, formulas }: Snapshot, top: number, left: number): Box {
  let [bottom, right] = [top + 1, left + 1];
  while (!isBlank(shown[top][right]) && !formulas[top][right]) right++;
  while (bottom < shown.length && !isBlankRow(shown[bottom].slice(left, right))) bottom++;
  return { top, bottom, left, right };
}

/** A formula that works cell by cell gives as many rows and columns as its largest range has. Ours cut off blank rows. */
function sizeOfRanges(snapshot: Snapshot, formula: string, isOurs: boolean): [height: number, width: number] {
  let [height, width] = [1, 1];
  for (const range of formula.replace(/"[^"]*"/g, '').match(RANGE) ?? []) {
    const box = fromA1(range.replace('!', '')) as Box;
    const isOnThisSheet = !range.startsWith('!');
    height = Math.max(height, isOurs && isOnThisSheet ? usedHeight(shownIn(snapshot, box)) : box.bottom - box.top);
    width = Math.max(width, box.right - box.left);
  }
  return [height, width];
}

function reachOf(snapshot: Snapshot, corner: Box, call?: Call, ours?: SheetFunction, args?: readonly Grid[]): Box {
  const { top, left } = corner;
  const formula = snapshot.formulas[top][left];
  const sized = ([height, width]: number[]): Box => ({ top, left, bottom: top + height, right: left + width });
  if (isErrorValue(snapshot.shown[top][left])) return corner;
  const fill = snapshot.fills.find(({ output }) => output.top === top && output.left === left);
  if (fill) return fill.output;
  const result = args && ours?.evaluate(args);
  if (result !== undefined) return Array.isArray(result) ? sized([result.length, result[0].length]) : corner;
  if (ours?.gives === 'table' || GIVES_TABLE.test(call?.name ?? '') || /^=\s*\{/.test(formula))
    return blockFrom(snapshot, top, left);
  const isByCell = ours?.gives === 'cells' || /\bARRAYFORMULA\(/i.test(formula);
  return isByCell ? sized(sizeOfRanges(snapshot, formula, ours !== undefined)) : corner;
}

/** The cell's own formula, or one that spills into it. A spill starts above and to the left, and cannot pass another formula. */
export function spillOver(contents: SheetContents, row: number, column: number): Spill | undefined {
  const { formulas } = contents.snapshot;
  for (let left = column, highest = 0; left >= 0 && highest <= row; left--) {
    let top = Math.min(row, formulas.length - 1);
    while (top >= highest && !formulas[top][left]) top--;
    if (top < highest) continue;
    const formula = formulas[top][left];
    const call = parseCall(formula);
    const ours = FUNCTIONS.find(({ name }) => name === call?.name);
    const args = ours && call && argumentGrids(contents, call);
    const box = reachOf(contents.snapshot, cellAt(top, left), call, ours, args);
    if (overlap(box, cellAt(row, column))) return { formula, call, box, down: row - top, across: column - left, args };
    highest = top + 1;
  }
  return undefined;
}
