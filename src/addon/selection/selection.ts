// The table that a selection means, on whichever sheet it is, with what its ranking has stored.
import type { Statement } from '../../values/read-as';
import { overlap, readBox, type Box } from '../box';
import { rankingOfList } from '../my-offers/find';
import { ourListIn, type List } from '../my-offers/list';
import { SETTINGS_ROWS } from '../my-offers/plans';
import { rankingsIn, type RankingFormula } from '../my-offers/ranking-formula';
import type { Workbook } from '../new-sheet';
import type { Refusal } from '../protocol';
import { takeSnapshot, type SheetContents } from '../snapshot';
import { blockFrom } from '../spill';
import { readStoredCall, type StoredCall } from '../stored-call';
import { tableMeantBy, type MeantTable } from './meant-table';

type Sheet = GoogleAppsScript.Spreadsheet.Sheet;

export interface Selection extends SheetContents, MeantTable {
  /** Set where it is known without asking Sheets. */
  readonly sheetName?: string;
  /** The ranking that the cursor is in, or that of My offers for its list. */
  readonly ranking?: StoredCall & { readonly source: Box; readonly holdsCursor: boolean };
  /** The sidebar's answers, which replace those that the sheet has stored. */
  readonly answers?: readonly Statement[];
}

/** The active range is only the last area of a Ctrl-click selection. */
function selectedAreas({ spreadsheet }: Workbook): GoogleAppsScript.Spreadsheet.Range[] {
  try {
    return spreadsheet.getActiveRangeList()?.getRanges() ?? [];
  } catch {
    // Under the narrow permission, Sheets has been known to refuse this list.
    return [];
  }
}

function selectedBox(workbook: Workbook, sheet: Sheet): Box | Refusal {
  const areas = selectedAreas(workbook);
  if (areas.length <= 1) return readBox(areas[0] ?? sheet.getActiveRange() ?? sheet.getRange(1, 1));
  return {
    problem: `The selection has ${areas.length} separate areas, and they cannot be read as one table. Select one block and leave out what you do not want, or add each area to My offers.`,
  };
}

/** That of My offers, which reads an open-ended range, also has its settings above it and the blank row below. */
function areaOf({ row, column, source }: RankingFormula, { snapshot }: SheetContents): Box {
  const result = blockFrom(snapshot, row, column);
  return source?.box.bottom === Infinity
    ? { ...result, top: row + 1 - SETTINGS_ROWS, bottom: result.bottom + 1 }
    : result;
}

/** A ranking is no table of offers, so a cursor in one means the table that it ranks. */
function behindRanking({ spreadsheet }: Workbook, contents: SheetContents, picked: Box): Selection | undefined {
  const corner = { ...picked, bottom: picked.top + 1, right: picked.left + 1 };
  const ranking = rankingsIn(contents.snapshot.formulas, 'COMPARE_(?:EAR|OVER)').find((one) =>
    overlap(areaOf(one, contents), corner),
  );
  if (!ranking?.source) return undefined;
  const { sheetName, box: source } = ranking.source;
  const sheet = sheetName ? spreadsheet.getSheetByName(sheetName) : contents.sheet;
  if (!sheet) return undefined;
  const ranked = sheetName ? { sheet, snapshot: takeSnapshot(sheet) } : contents;
  const meant = tableMeantBy(ranked.snapshot, source);
  return (
    meant && {
      ...ranked,
      ...meant,
      sheetName,
      ranking: { ...readStoredCall(contents, ranking.formula), source, holdsCursor: true },
    }
  );
}

function rankingOf(workbook: Workbook, contents: SheetContents, list: List, sheetName: string): Selection['ranking'] {
  const found = list.rankingBeside ? { ...contents, ranking: list.rankingBeside } : rankingOfList(workbook, sheetName);
  const source = found?.ranking.source?.box ?? list.box;
  return found && { ...readStoredCall(found, found.ranking.formula), source, holdsCursor: false };
}

const NO_TABLE: Refusal = { problem: 'Put the cursor in a table of offers, or select the table.' };

export function select(workbook: Workbook, sheet: Sheet): Selection | Refusal {
  const picked = selectedBox(workbook, sheet);
  if ('problem' in picked) return picked;
  const contents = { sheet, snapshot: takeSnapshot(sheet) };
  const behind = behindRanking(workbook, contents, picked);
  if (behind) return behind;
  const meant = tableMeantBy(contents.snapshot, picked);
  if (!meant) return NO_TABLE;
  const list = ourListIn(contents.snapshot);
  const isList = list !== undefined && overlap(list.box, meant.box);
  const sheetName = sheet.getName();
  return {
    ...contents,
    ...meant,
    sheetName,
    ranking: isList ? rankingOf(workbook, contents, list, sheetName) : undefined,
  };
}
