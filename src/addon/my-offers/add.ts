// Add to my offers: a list on one sheet, and its settings and live ranking on another.
import { KEPT_COLUMNS, KEPT_HEADER, textOf, type Goal } from '../../reader';
import { overlap } from '../box';
import { createSheet, openWorkbook, removeSheet, type Workbook } from '../new-sheet';
import type { KeepReply, KeepRequest, Refusal, SheetPlan } from '../protocol';
import { readTable } from '../read-table';
import { findShown, isUnchanged } from '../selection/shown-table';
import { tryWriting } from '../writing';
import { countOffers, decide, type Edits } from './decide';
import { findList, findRanking, listOn, markSheet, namesFor, type ListSheet, type Names } from './find';
import { historyOf, type History } from './history';
import { listedIn, toIncoming, type Incoming } from './pairs';
import { listPlan } from './plans';
import { createRanking, showRanking, type WrittenList } from './ranking';
import { needsDecisions, reviewOf, type Review } from './review';
import { upgrade } from './upgrade';
import { asTyped, deleteRows, missingColumns, restoreColumns, writeEntries } from './write-list';

function rank(workbook: Workbook, names: Names, request: KeepRequest, list: WrittenList): string[] {
  const ranking = findRanking(workbook, names, list.name);
  return ranking ? showRanking(ranking, request, list) : createRanking(workbook, names, request, list);
}

/** Makes the list and its ranking, or else neither. */
function startList(workbook: Workbook, names: Names, request: KeepRequest, incoming: readonly Incoming[]): string[] {
  const rows = incoming.map(({ entry }) => KEPT_HEADER.map((name) => asTyped(entry[name])));
  const added = createSheet(workbook, { name: names.list.sheet, ...listPlan(rows as SheetPlan['rows']) }, true);
  const box = { top: 0, bottom: rows.length + 1, left: 0, right: KEPT_HEADER.length };
  const columns = new Map(KEPT_HEADER.map((name, at) => [name, at]));
  let ranked: string[];
  try {
    historyOf(added.sheet, { box, columns }).add(incoming);
    ranked = rank(workbook, names, request, { name: added.name, box, isNew: true });
  } catch (error) {
    removeSheet(workbook, added.name);
    throw error;
  }
  return [`Added ${countOffers(rows.length)} to “${added.name}”.`, ...ranked, markSheet(workbook, added, names.list)];
}

function editList(given: ListSheet, edits: Edits): { list: ListSheet; remarks: string[] } {
  const missing = missingColumns(given, [...edits.added, ...edits.written.map(([, cells]) => cells)]);
  if (missing.length > 0) restoreColumns(given, missing);
  const list = (missing.length > 0 && listOn(given)) || given;
  writeEntries(list, edits);
  const isFilled = list.snapshot.fills.some(({ source }) => overlap(source, list.box));
  const remarks = [
    missing.length > 0 ? `Put back columns that the ranking needs: ${missing.join(', ')}.` : '',
    isFilled && edits.added.length > 0 ? 'Fill the list again, to take the new rows into its columns.' : '',
  ];
  return { list, remarks };
}

function extendList(
  workbook: Workbook,
  names: Names,
  request: KeepRequest,
  given: ListSheet,
  edits: Edits,
  remember: () => void,
): string[] | Refusal {
  const { list, remarks } = editList(given, edits);
  const box = { ...list.box, bottom: list.box.bottom + edits.added.length };
  try {
    deleteRows(list.sheet, edits.deletedRows, box.bottom);
    const ranked = rank(workbook, names, request, { name: list.name, box, isNew: false });
    tryWriting(remember);
    return [...edits.sentences, ...remarks, ...ranked];
  } catch (error) {
    return {
      problem: `Sheets stopped when “${list.name}” was partly brought up to date. Choose Add to my offers again to finish: nothing is added twice. ${(error as Error).message}`,
    };
  }
}

/** The table that the offers were read from, if it has been edited since. */
function editedSource(workbook: Workbook, { from }: KeepRequest): KeepReply | undefined {
  if (!from) return undefined;
  const selection = findShown(workbook, from);
  if ('problem' in selection) return selection;
  if (isUnchanged(from, selection)) return undefined;
  const table = readTable(selection);
  return 'problem' in table ? table : { table };
}

export function addToMyOffers(request: KeepRequest, names = namesFor(request.goal)): KeepReply {
  const workbook = openWorkbook();
  const edited = editedSource(workbook, request);
  if (edited) return edited;
  const found = findList(workbook, names);
  if (found && 'problem' in found) return found;
  const incoming = toIncoming(request.offers);
  const report = (sentences: readonly string[]): KeepReply => ({ message: sentences.filter(Boolean).join(' ') });
  if (!found) return report(startList(workbook, names, request, incoming));

  const look = (list: ListSheet): { list: ListSheet; history: History; review: Review } => {
    const listed = listedIn(list);
    const history = historyOf(list.sheet, list, listed);
    return { list, history, review: reviewOf(incoming, listed, history) };
  };
  const before = look(found);
  if (needsDecisions(before.review, request.decisions)) {
    const items = before.review.items.map(({ id, kind, text, remark, suggested }) => ({
      id,
      kind,
      text,
      remark,
      suggested,
    }));
    return { items, unchangedCount: before.review.unchanged.length };
  }
  const moved = found.rankingBeside && upgrade(workbook, names, found, found.rankingBeside);
  if (moved && 'problem' in moved) return moved;
  const { list, history, review } = moved ? look(listOn(moved) as ListSheet) : before;
  const edits = decide(review, request.decisions ?? {}, list);
  const sentences = extendList(workbook, names, request, list, edits, () => history.add(incoming));
  if ('problem' in sentences) return sentences;
  const move = `Your list has moved from “${found.name}” to a sheet of its own, where you can sort it and delete rows.`;
  return report([moved ? move : '', ...sentences]);
}

/** The banks in the list, the latest first. */
export function readBanks(goal: Goal): string[] {
  const list = findList(openWorkbook(), namesFor(goal));
  if (!list || 'problem' in list) return [];
  const banks = listedIn(list).map(({ entry }) => textOf({ raw: entry[KEPT_COLUMNS.bank] }));
  return [...new Set(banks.reverse())].filter(Boolean);
}
