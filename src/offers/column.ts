import type { Cell, Grid } from '../reading/cell';
import type { Heading, Role } from './heading';
import { isEmpty } from './looks';

export interface Column {
  readonly index: number;
  readonly role: Role;
  readonly heading: Heading;
}

/** Enough cells to tell what a column holds, however long it is. */
export const SAMPLED_CELLS = 200;

export function sampleOf(grid: Grid, rows: readonly number[], index: number): Cell[] {
  const sample: Cell[] = [];
  for (const row of rows) {
    if (!isEmpty(grid[row][index]) && sample.push(grid[row][index]) === SAMPLED_CELLS) break;
  }
  return sample;
}

export function most(sample: readonly Cell[], test: (cell: Cell) => boolean): boolean {
  return sample.filter(test).length * 2 > sample.length;
}
