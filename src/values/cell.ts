/** What Sheets may put in a cell that it hands to a script. */
export type Cell = number | string | boolean | Date | null | undefined;
export type GridRow = readonly Cell[];
export type Grid = readonly GridRow[];

export function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' ? cell.trim() === '' : cell === undefined || cell === null;
}

export function isBlankRow(row: GridRow): boolean {
  return row.every(isBlank);
}

/** `instanceof` fails for a Date made in another realm. */
export function isDate(cell: unknown): cell is Date {
  return Object.prototype.toString.call(cell) === '[object Date]';
}

/** The number of rows down to the last that holds anything. */
export function usedHeight(grid: Grid): number {
  let height = grid.length;
  while (height > 0 && isBlankRow(grid[height - 1])) height--;
  return height;
}

/** A Date cannot make the trip between the script and the sidebar, so it goes as its time. */
export type SentCell = number | string | boolean | { readonly epochMs: number };

export function fromSentCells(cells: readonly (readonly SentCell[])[]): Grid {
  return cells.map((row) => row.map((cell) => (typeof cell === 'object' ? new Date(cell.epochMs) : cell)));
}
