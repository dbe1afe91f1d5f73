import type { Cell } from '../../values/cell';
import type { Refusal } from '../protocol';
import type { SheetContents } from '../snapshot';

/** The cell that is to be explained. Its row and column count from 0. */
export interface SelectedCell extends SheetContents {
  readonly row: number;
  readonly column: number;
  readonly address: string;
  readonly value: Cell;
}

export function hasNoResult({ address }: SelectedCell): Refusal {
  return { problem: `${address} has no result to explain. Correct its inputs, or wait for it to load.` };
}
