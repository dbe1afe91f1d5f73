// The table that a selection means, on whichever sheet it is, with what its ranking has stored.
import { COLUMN_COUNT } from '../../functions/compare-ear';
import type { Scale } from '../../values/rate';
import type { Statement } from '../../values/read-as';
import { cellAt, overlap, readBox, type Box } from '../box';
import { rankingOfList } from '../my-offers/find';
import { ourListIn, type List } from '../my-offers/list';
import { SETTINGS_ROWS } from '../my-offers/plans';
import { rankingsIn, type RankingFormula } from '../my-offers/ranking-formula';
import type { Workbook } from '../new-sheet';
import type { Refusal } from '../protocol';
import { takeSnapshot, type SheetContents, type Snapshot } from '../snapshot';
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
  /** The scale that it had when the sidebar read it. */
  readonly scale?: Scale;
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

/** Its result, unless it is wrapped in a function that gives one value. */
function resultOf({ row, column }: RankingFormula, { snapshot }: SheetContents): Box {
  return snapshot.shown[row][column] === 'Rank' ? blockFrom(snapshot, row, column) : cellAt(row, column);
}

/** The ranking of My offers also has its settings above it, and the blank row below. */
function withSettings(result: Box): Box {
  return {
    ...result,
    top: result.top + 1 - SETTINGS_ROWS,
    bottom: result.bottom + 1,
    right: result.left + COLUMN_COUNT,
  };
}

/** What it reads, with any rows that have been added under that. */
function tableOfRanking(snapshot: Snapshot, source: Box): MeantTable | undefined {
  const meant = tableMeantBy(snapshot, source);
  if (!meant?.chosenSides?.includes('bottom')) return meant;
  const { box } = meant;
  const bottom = tableMeantBy(snapshot, cellAt(box.bottom - 1, box.left))?.box.bottom ?? 0;
  return bottom > box.bottom ? tableMeantBy(snapshot, { ...box, bottom }) : meant;
}

/** A ranking is no table of offers, so a cursor in one means the table that it ranks. */
function behindRanking({ spreadsheet }: Workbook, contents: SheetContents, picked: Box): Selection | undefined {
  const cursor = cellAt(picked.top, picked.left);
  for (const ranking of rankingsIn(contents.snapshot.formulas, 'COMPARE_(?:EAR|OVER)')) {
    const result = resultOf(ranking, contents);
    const isInResult = overlap(result, cursor);
    const { sheetName, box: source } = ranking.source ?? {};
    if (!source || !(isInResult || (source.bottom === Infinity && overlap(withSettings(result), cursor)))) continue;
    const sheet = sheetName ? spreadsheet.getSheetByName(sheetName) : contents.sheet;
    if (!sheet) continue;
    const ranked = sheetName ? { sheet, snapshot: takeSnapshot(sheet) } : contents;
    const meant = isInResult || ourListIn(ranked.snapshot) ? tableOfRanking(ranked.snapshot, source) : undefined;
    if (meant)
      return {
        ...ranked,
        ...meant,
        sheetName,
        ranking: { ...readStoredCall(contents, ranking.formula), source, holdsCursor: true },
      };
  }
  return undefined;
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
