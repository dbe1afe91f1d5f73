// 1.2.0 kept the list beside its ranking. This cuts the list's columns and pastes them on a sheet of their own, which
// carries their formats and notes along, and has Sheets adjust every formula that refers to them.
import { COLUMN_COUNT } from '../../functions/compare-ear';
import { parseCall, textLiteral } from '../../functions/formula';
import { isBlankRow, type Cell } from '../../values/cell';
import { Problem } from '../../values/problem';
import { readAnswers, writeAnswers } from '../../values/read-as';
import { createSource } from '../../values/source';
import { inWords } from '../answers-in-words';
import { cellName, cut, isBlankBox, onSheet, rangeOf, toA1, type Box } from '../box';
import { READ_AS_AT } from '../kept-answers';
import { ensureColumns, ensureRows, newSheet, setWidths, type NamedSheet, type Workbook } from '../new-sheet';
import type { Refusal } from '../protocol';
import { takeSnapshot, type Snapshot } from '../snapshot';
import { dropPendingError, tryWriting } from '../writing';
import { markSheet, type ListSheet, type Names } from './find';
import { listIn } from './list';
import { HINTS } from './plans';
import { withOffers, type RankingFormula } from './ranking-formula';
import { asTyped } from './write-list';

type Sheet = GoogleAppsScript.Spreadsheet.Sheet;

/** How each of the two lines of advice on the old sheet starts. */
const OLD_HINTS = ['The ranking below follows the list in columns', 'Edit, add or delete rows of that list'];

/** The list with the user's own columns: all those to its right, and those that touch it on its left. */
function columnsToMove({ sheet, snapshot, box }: ListSheet, ranking: RankingFormula): Box {
  const { content } = snapshot;
  const whole = { top: 0, bottom: sheet.getMaxRows(), left: box.left, right: content[0].length };
  const holds = (column: number): boolean =>
    !isBlankBox(content, { ...whole, top: box.top, left: column, right: column + 1 });
  while (whole.left > ranking.column + COLUMN_COUNT && holds(whole.left - 1)) whole.left--;
  return whole;
}

function obstacleTo({ sheet, box }: ListSheet, ranking: RankingFormula): string | undefined {
  if (sheet.getFilter()) return 'It has a filter, and the rows that it hides could be left behind. Remove the filter.';
  if (ranking.column >= box.left) return 'Its ranking is no longer to the left of the list. Move it back.';
  const { top, left } = ranking.source?.box ?? box;
  if (top === box.top && left === box.left) return undefined;
  return `Its ranking should read the list from ${cellName(box.top, box.left)}, and does not. Correct the formula in ${cellName(ranking.row, ranking.column)}.`;
}

/** A formula that is loading, or that gives a new result each time, cannot be compared. */
function isSameCell(before: Cell, after: Cell, formula: string): boolean {
  const isUnsettled = /\b(NOW|RAND\w*)\(/i.test(formula) || [before, after].includes('Loading...');
  return isUnsettled || String(before ?? '') === String(after ?? '');
}

/** The first of these cells that no longer shows what it did, or is no longer a formula, when it stands at `corner`. */
function firstChanged(before: Snapshot, cells: Box, after: Snapshot, corner: Box): string | undefined {
  for (let row = cells.top; row < before.values.length; row++) {
    for (let column = cells.left; column < cells.right; column++) {
      const [down, across] = [corner.top + row - cells.top, corner.left + column - cells.left];
      const formula = before.formulas[row][column];
      const isKept =
        Boolean(formula) === Boolean(after.formulas[down]?.[across]) &&
        isSameCell(before.values[row][column], after.values[down]?.[across], formula);
      if (!isKept) return cellName(row, column);
    }
  }
  return undefined;
}

/** The cutting of the columns `whole` from the list's sheet. */
interface Move {
  readonly list: ListSheet;
  readonly ranking: RankingFormula;
  readonly whole: Box;
}

function cutAndPaste(from: Sheet, cells: Box, to: Sheet, left: number): void {
  rangeOf(from, cells).moveTo(to.getRange(1, left + 1));
  SpreadsheetApp.flush();
}

function pastedBox({ whole }: Move): Box {
  return { ...whole, left: 0, right: whole.right - whole.left };
}

function hasCellsAbove({ list, whole }: Move): boolean {
  return !isBlankBox(list.snapshot.content, { ...whole, bottom: list.box.top });
}

function rankingCell({ list, ranking }: Move): GoogleAppsScript.Spreadsheet.Range {
  return list.sheet.getRange(ranking.row + 1, ranking.column + 1);
}

function moveOut(move: Move, target: NamedSheet): void {
  const { list, whole } = move;
  const { sheet, snapshot, box } = list;
  const pasted = pastedBox(move);
  ensureRows(target.sheet, pasted.bottom);
  ensureColumns(target.sheet, pasted.right);
  // Whole columns are cut, so that a reference such as O:O follows them. What stood above the header then goes back.
  cutAndPaste(sheet, whole, target.sheet, 0);
  if (hasCellsAbove(move)) cutAndPaste(target.sheet, { ...pasted, bottom: box.top }, sheet, whole.left);
  if (box.top > 0) target.sheet.deleteRows(1, box.top);
  const changed = firstChanged(snapshot, { ...whole, top: box.top }, takeSnapshot(target.sheet), pasted);
  if (changed) throw new Error(`${changed} would not show the same there. Replace it by its value.`);
  const offers = toA1({ top: 0, bottom: Infinity, left: box.left - whole.left, right: box.right - whole.left });
  const cell = rankingCell(move);
  // The formula is read again, since the move may have adjusted its other arguments.
  cell.setFormula(withOffers(cell.getFormula(), onSheet(target.name, offers)));
}

/** A step that failed may still have been taken, so this goes by what the new sheet holds. */
function moveBack(move: Move, target: Sheet): void {
  const { list, ranking, whole } = move;
  const { sheet, box } = list;
  const there = takeSnapshot(target);
  const top = listIn(there)?.box.top;
  if (top === undefined) return;
  if (top < box.top) {
    target.insertRowsBefore(1, box.top);
    SpreadsheetApp.flush();
  }
  const above = { ...pastedBox(move), bottom: top };
  if (hasCellsAbove(move) && isBlankBox(there.content, above))
    cutAndPaste(sheet, { ...whole, bottom: box.top }, target, 0);
  cutAndPaste(target, pastedBox(move), sheet, whole.left);
  rankingCell(move).setFormula(ranking.formula);
}

/** Says that nothing was changed only after it has seen that. */
function takeBack(move: Move, target: NamedSheet | undefined, discard: () => void, reason: string): Refusal {
  const { list, ranking, whole } = move;
  if (target) tryWriting(() => moveBack(move, target.sheet));
  if (target && !takeSnapshot(target.sheet).content.every(isBlankRow))
    return {
      problem: `No offer was added. The list has moved from “${list.name}” to “${target.name}”, but then Sheets stopped. Look at both sheets, and try again. ${reason}`,
    };
  discard();
  tryWriting(() => list.sheet.activate());
  const now = takeSnapshot(list.sheet);
  const changed =
    now.formulas[ranking.row]?.[ranking.column] === ranking.formula
      ? firstChanged(list.snapshot, whole, now, whole)
      : cellName(ranking.row, ranking.column);
  if (!changed) return cannotMove(list, reason);
  return {
    problem: `No offer was added. Sheets stopped while the list in “${list.name}” was being moved. It is back, but look at ${changed}, which has changed. ${reason}`,
  };
}

function cannotMove({ name }: ListSheet, reason: string): Refusal {
  return {
    problem: `Nothing was changed. The list in “${name}” must first move to a sheet of its own, and could not. ${reason}`,
  };
}

/** "row 3" counts from the list's header, before the move and after it. Once the list is sorted it would not hold. */
function rewordAnswers({ sheet, snapshot, box }: ListSheet, ranking: RankingFormula): void {
  const reworded = (text: string): string => {
    const answers = readAnswers(text, createSource('read_as'));
    if (answers instanceof Problem) return text;
    const words = writeAnswers(inWords(answers, cut(snapshot.values, box)));
    return words === writeAnswers(answers) ? text : words;
  };
  const formulaCell = sheet.getRange(ranking.row + 1, ranking.column + 1);
  const formula = formulaCell.getFormula();
  const readAs = parseCall(formula)?.args[READ_AS_AT] ?? '';
  if (/^("[^"]*")+$/.test(readAs)) {
    const literal = textLiteral(reworded(readAs.slice(1, -1).replace(/""/g, '"')));
    formulaCell.setFormula(formula.replace(readAs, () => literal));
  } else if (/^\$?[A-Z]+\$?\d+$/i.test(readAs)) {
    const cell = sheet.getRange(readAs);
    const text = String(cell.getValue());
    const words = cell.getFormula() ? text : reworded(text);
    if (words !== text) cell.setValues([[asTyped(words)]]);
  }
}

function replaceHints({ sheet, snapshot, box }: ListSheet): void {
  snapshot.values.slice(0, box.top).forEach((cells, row) =>
    cells.forEach((cell, column) => {
      const hint = HINTS[OLD_HINTS.findIndex((start) => String(cell).startsWith(start))];
      if (hint) sheet.getRange(row + 1, column + 1).setValues([[hint]]);
    }),
  );
}

/** Gives the list's new sheet. The old one keeps its name, its settings and the ranking. */
export function upgrade(
  workbook: Workbook,
  names: Names,
  list: ListSheet,
  ranking: RankingFormula,
): NamedSheet | Refusal {
  const obstacle = obstacleTo(list, ranking);
  if (obstacle) return cannotMove(list, obstacle);

  const whole = columnsToMove(list, ranking);
  const move = { list, ranking, whole };
  const widthsPx = Array.from({ length: whole.right - whole.left }, (_, at) =>
    list.sheet.getColumnWidth(whole.left + at + 1),
  );
  const { open, discard } = newSheet(workbook, names.list.sheet, true);
  let opened: NamedSheet | undefined;
  try {
    opened = open();
    moveOut(move, opened);
    SpreadsheetApp.flush();
  } catch (error) {
    dropPendingError();
    return takeBack(move, opened, discard, (error as Error).message);
  }
  const target = opened;
  tryWriting(() => rewordAnswers(list, ranking));
  tryWriting(() => target.sheet.setFrozenRows(1));
  tryWriting(() => setWidths(target.sheet, widthsPx));
  tryWriting(() => replaceHints(list));
  markSheet(workbook, target, names.list);
  markSheet(workbook, list, names.ranking);
  return target;
}
