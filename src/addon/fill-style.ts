// The formats of Fill's columns, and its mark on the best offer.
import { columnLetters } from '../functions/formula';
import { PERCENT_FORMAT } from '../functions/number-formats';
import { QUESTION_START } from '../reader';
import { rangeOf, type Box } from './box';
import { tryWriting } from './writing';

type Sheet = GoogleAppsScript.Spreadsheet.Sheet;
type Rule = GoogleAppsScript.Spreadsheet.ConditionalFormatRule;

const RANK_COLUMN = 2;
const NOTE_COLUMN = 3;
const NOTE_WIDTH_PX = 420;
const [SURE_COLOUR, QUESTIONED_COLOUR] = ['#ceead6', '#feefc3'];

/** A rule of ours is known by its formula, and by starting where the results do. */
function marks(rule: Rule, output: Box): boolean {
  const isBest = `\\$${columnLetters(output.left + RANK_COLUMN)}\\d+=1`;
  const ours = new RegExp(`^=(${isBest}|AND\\(${isBest}[;,] ?COUNTIF\\(.*"${QUESTION_START}\\*"\\)>0\\))$`);
  return (
    ours.test(rule.getBooleanCondition()?.getCriteriaValues()[0]) &&
    rule.getRanges().some((range) => range.getRow() === output.top + 1 && range.getColumn() === output.left + 1)
  );
}

/** The first rule that holds is the one that shows, so a winner is green only while no question is open. */
function markBest(sheet: Sheet, output: Box, earlier: readonly Box[]): void {
  const [rank, note] = [RANK_COLUMN, NOTE_COLUMN].map((column) => `$${columnLetters(output.left + column)}`);
  const isBest = `${rank}${output.top + 1}=1`;
  const isAsked = `COUNTIF(${note}$${output.top + 1}:${note}$${output.bottom};"${QUESTION_START}*")>0`;
  const mark = (formula: string, colour: string, lastColumn: number): Rule =>
    SpreadsheetApp.newConditionalFormatRule()
      .whenFormulaSatisfied(formula)
      .setBackground(colour)
      .setBold(colour === SURE_COLOUR)
      .setRanges([rangeOf(sheet, { ...output, right: output.left + lastColumn + 1 })])
      .build();
  const others = sheet.getConditionalFormatRules().filter((rule) => !earlier.some((box) => marks(rule, box)));
  sheet.setConditionalFormatRules([
    ...others,
    mark(`=AND(${isBest};${isAsked})`, QUESTIONED_COLOUR, NOTE_COLUMN),
    mark(`=${isBest}`, SURE_COLOUR, RANK_COLUMN),
  ]);
}

/**
 * Each part is tried by itself, so that one that Sheets refuses costs no other. Gives what the user should be told.
 * `earlier` is where the marks of earlier fills now stand.
 */
export function styleFill(sheet: Sheet, output: Box, headerRow: number | undefined, earlier: readonly Box[]): string {
  const columns = (from: number, to: number): GoogleAppsScript.Spreadsheet.Range =>
    rangeOf(sheet, { ...output, left: output.left + from, right: output.left + to });
  const [yields, ranks] = [columns(0, RANK_COLUMN), columns(RANK_COLUMN, NOTE_COLUMN)];
  const isFormatted = tryWriting(() => yields.setNumberFormat(PERCENT_FORMAT));
  tryWriting(() => ranks.setNumberFormat('0'));
  tryWriting(() => {
    yields.setHorizontalAlignment('right');
    ranks.setHorizontalAlignment('center');
    columns(NOTE_COLUMN, NOTE_COLUMN + 1)
      .setHorizontalAlignment('left')
      .setWrap(true);
    if (headerRow === undefined) return;
    const top = output.top + headerRow;
    rangeOf(sheet, { ...output, top, bottom: top + 1 }).setFontWeight('bold');
  });
  // Where an earlier fill stood, the width may be the user's choice.
  const noteColumn = output.left + NOTE_COLUMN + 1;
  if (earlier[0]?.left !== output.left)
    tryWriting(() => sheet.setColumnWidth(noteColumn, Math.max(NOTE_WIDTH_PX, sheet.getColumnWidth(noteColumn))));
  tryWriting(() => markBest(sheet, output, earlier));
  if (!isFormatted) return 'Sheets would not format the yields, so 0.045 means 4.5%. Set those columns to Percent.';
  const isSkipped = yields.getNumberFormats().some(([format]) => !format.includes('%'));
  return isSkipped ? 'Rows that a filter hides are not formatted yet: turn it off, and fill again.' : '';
}
