// Apps Script's moveTo: a cut and paste, which may go to another sheet.
import { ICommandService, sequenceExecute } from '@univerjs/core';
import { getMoveRangeCommandMutations, type IMoveRangeCommandParams } from '@univerjs/sheets';
import type { FRange } from '@univerjs/sheets/facade';
import type { Grid } from './grid';

export function moveCells({ injector, workbook }: Grid, from: FRange, corner: FRange): void {
  const [startRow, startColumn] = [corner.getRow(), corner.getColumn()];
  const params: IMoveRangeCommandParams = {
    fromUnitId: workbook.getId(),
    toUnitId: workbook.getId(),
    fromSubUnitId: from.getSheetId(),
    toSubUnitId: corner.getSheetId(),
    fromRange: from.getRange(),
    toRange: {
      startRow,
      startColumn,
      endRow: startRow + from.getHeight() - 1,
      endColumn: startColumn + from.getWidth() - 1,
    },
  };
  // Univer's own command is asynchronous, and the script cannot wait for it.
  const steps = getMoveRangeCommandMutations(injector, params, { includeSelection: false, includeAutoHeight: false });
  if (!steps || !sequenceExecute(steps.redos, injector.get(ICommandService)).result)
    throw new Error('The cells could not be moved.');
}
