// Where the table around a cell begins and ends.
import { headerSignature, isCaption, isPastedText, isProse, linesOf, type Line } from '../../reader';
import { isBlank, isBlankRow, type Grid } from '../../values/cell';
import { cut, isBlankBox, type Box } from '../box';

/** The most blank rows that may lie inside one table, or between it and its title. */
const MAX_GAP = 2;
/** A run's first rows show what it is. */
const SAMPLED_ROWS = 60;

/** Grows a box until blank cells surround it. */
function grow(grid: Grid, start: Box, vertically: boolean): Box {
  const box = { ...start };
  const rowHolds = (row: number): boolean => vertically && !isBlankRow(grid[row]?.slice(box.left, box.right) ?? []);
  const columnHolds = (column: number): boolean => grid.slice(box.top, box.bottom).some((row) => !isBlank(row[column]));
  for (;;) {
    while (rowHolds(box.top - 1)) box.top--;
    while (rowHolds(box.bottom)) box.bottom++;
    if (columnHolds(box.left - 1)) box.left--;
    else if (columnHolds(box.right)) box.right++;
    else return box;
  }
}

/** Rows with no blank row among them. */
interface Run {
  readonly top: number;
  readonly bottom: number;
  readonly lines: readonly Line[];
}

interface Extent {
  readonly top: number;
  bottom: number;
  /** Its columns' headers, but for the first, which may name a section. Empty if it has none. */
  readonly header: string;
  /** Its first line of figures. */
  readonly sample: Line;
}

function runsIn(band: Grid): Run[] {
  const runs: Run[] = [];
  for (let top = 0, bottom: number; top < band.length; top = bottom + 1) {
    for (bottom = top; bottom < band.length && !isBlankRow(band[bottom]);) bottom++;
    if (bottom > top) runs.push({ top, bottom, lines: linesOf(band.slice(top, Math.min(bottom, top + SAMPLED_ROWS))) });
  }
  return runs;
}

function headerOf(rows: Grid): string {
  return headerSignature(rows.slice(0, SAMPLED_ROWS));
}

function figuresIn({ lines }: Run): Line | undefined {
  return lines.find((line) => line.figures > 0 && !isCaption(line));
}

/** Rows of the same build as the table's own. */
function isLike(line: Line, { sample }: Extent): boolean {
  return line.figures > 0 ? line.filled >= Math.min(sample.filled, 3) : line.filled >= Math.max(sample.filled, 3);
}

function isFootnotes({ lines }: Run): boolean {
  return lines.every(isCaption) && isProse(lines[0].cells[lines[0].start]);
}

/**
 * The tables in a band of columns. After blank rows one goes on only with like rows, or under the same header.
 * `ends` are the last rows of filled tables: a header below one of those starts a table of its own.
 */
function extentsIn(band: Grid, ends: readonly number[]): Extent[] {
  const extents: Extent[] = [];
  /** The runs with no figures since the last that had some: titles, or a header set apart. */
  let lead: Run[] = [];
  let open: Extent | undefined;
  let previous: Run | undefined;
  for (const run of runsIn(band)) {
    if (previous && run.top - previous.bottom > MAX_GAP) [lead, open] = [[], undefined];
    previous = run;
    const sample = figuresIn(run);
    if (!sample) {
      const table = lead.length === 0 ? open : undefined;
      if (table && isFootnotes(run)) table.bottom = run.bottom;
      else lead.push(run);
      continue;
    }
    const hasOwnHeader = headerOf(band.slice(run.top, run.bottom)) !== '';
    const unrelated = lead.map(({ lines }) => hasOwnHeader && !lines.every(isCaption)).lastIndexOf(true);
    const top = (lead[unrelated + 1] ?? run).top;
    const header = headerOf(band.slice(top, run.bottom));
    const isAfterFill = ends.some((end) => open && end > open.top && end <= run.top && end >= open.bottom - 1);
    const continues = open && (header ? header === open.header && !isAfterFill : isLike(sample, open));
    if (open && continues) open.bottom = run.bottom;
    else extents.push((open = { top, bottom: run.bottom, header, sample }));
    lead = [];
  }
  return extents;
}

/** A column of text with nothing beside it, from a PDF or a page of cards. Its blank rows part nothing. */
function textAround(grid: Grid, row: number, column: number): Box | undefined {
  const isFilled = (at: number): boolean => !isBlank(grid[at]?.[column]);
  const endFrom = (step: number): number => {
    let end = row;
    for (let at = row; Math.abs(at - end) <= MAX_GAP + 1; at += step) if (isFilled(at)) end = at;
    return end;
  };
  const box = { top: endFrom(-1), bottom: endFrom(1) + 1, left: column, right: column + 1 };
  const { left, right } = grow(grid, box, false);
  return right === left + 1 && isPastedText(cut(grid, box)) ? box : undefined;
}

/** `filled` are the ranges that Fill's formulas already read. */
export function tableAround(grid: Grid, row: number, column: number, filled: readonly Box[] = []): Box | undefined {
  const text = textAround(grid, row, column);
  if (text) return text;
  // From a title or a blank row, the table is likelier below than above.
  for (const start of [row, row + 1, row + 2, row + 3, row - 1, row - 2]) {
    const region = grow(grid, { top: start, bottom: start + 1, left: column, right: column + 1 }, true);
    if (start < 0 || isBlankBox(grid, region)) continue;
    const isTitle = linesOf(cut(grid, region).slice(0, SAMPLED_ROWS)).every(isCaption);
    const ends = filled
      .filter(({ left, right }) => left < region.right && right > region.left)
      .map(({ bottom }) => bottom);
    const extents = isTitle ? [] : extentsIn(cut(grid, { ...region, top: 0, bottom: grid.length }), ends);
    const extent = extents.find(({ top, bottom }) => top < region.bottom && bottom > region.top);
    if (extent) return grow(grid, { ...region, top: extent.top, bottom: extent.bottom }, false);
  }
  return undefined;
}
