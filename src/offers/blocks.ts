// A grid → blocks: rows of offers together with the columns to read them by.
import type { Grid } from '../reading/cell';
import { Problem } from '../reading/problem';
import { sampleOf, type Column } from './column';
import { headedLayout } from './headed-layout';
import { headerlessLayout } from './plain-layout';
import { findSections, type Section } from './sections';

export interface Block extends Section {
  readonly columns: readonly Column[];
}

/** `fixedColumns` serve a table that has no header, in place of a guess. */
export function findBlocks(grid: Grid, fixedColumns?: Column[]): Block[] | Problem {
  const blocks: Block[] = [];
  for (const { header, rows } of findSections(grid)) {
    if (rows.length === 0) continue;
    const samples = Array.from(grid[header?.row ?? rows[0]], (_, index) => sampleOf(grid, rows, index));
    const columns = header
      ? headedLayout(header.headings, samples)
      : (fixedColumns ?? headerlessLayout(grid, rows, samples));
    if (columns instanceof Problem) return columns;
    blocks.push({ header, rows, columns });
  }
  return blocks.length > 0 ? blocks : new Problem('offers holds no offer. Try rows such as "Bank A", 4.5%, "monthly".');
}
