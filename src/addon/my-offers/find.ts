// Finds the two sheets of My offers. A named range follows each when it is renamed. Failing that, its name tells.
import { KEPT_COLUMNS, type Goal } from '../../reader';
import { onSheet } from '../box';
import type { NamedSheet, Workbook } from '../new-sheet';
import type { Refusal } from '../protocol';
import { takeSnapshot, type Snapshot } from '../snapshot';
import { tryWriting } from '../writing';
import { isPlainlyOurs, listIn, type List } from './list';
import { rankingsIn, type RankingFormula } from './ranking-formula';

/** What a pair of sheets is called. */
export interface Names {
  /** Both sheets' names start so. */
  readonly stem: string;
  readonly goal: Goal;
  readonly ranking: SheetNames;
  readonly list: SheetNames;
}

export interface SheetNames {
  readonly sheet: string;
  readonly range: string;
}

/** Savings and loans are never ranked together, so each has its own pair. */
export function namesFor(goal: Goal, stem = 'My offers'): Names {
  const suffix = goal === 'borrow' ? ' (loans)' : '';
  const range = (part: string): string => `${stem}${suffix} ${part}`.replace(/\W+/g, '_');
  return {
    stem,
    goal,
    ranking: { sheet: stem + suffix, range: range('ranking') },
    list: { sheet: `${stem} list${suffix}`, range: range('list') },
  };
}

export interface ReadSheet extends NamedSheet {
  readonly snapshot: Snapshot;
}

export interface ListSheet extends ReadSheet, List {}

export interface RankingSheet extends ReadSheet {
  readonly ranking: RankingFormula;
}

function readSheet({ sheet, name }: NamedSheet): ReadSheet {
  return { sheet, name, snapshot: takeSnapshot(sheet) };
}

export function listOn(named: NamedSheet): ListSheet | undefined {
  const read = readSheet(named);
  const list = listIn(read.snapshot);
  return list && { ...read, ...list };
}

/** Gives what the user should be told. The name of a range whose sheet was deleted may stay taken for good. */
export function markSheet({ spreadsheet }: Workbook, { sheet, name }: NamedSheet, { range }: SheetNames): string {
  const isMarked = tryWriting(() => spreadsheet.setNamedRange(range, sheet.getRange('A:H')));
  return isMarked ? '' : `Do not rename “${name}”: it can be found only by its name.`;
}

export function markedSheet({ spreadsheet }: Workbook, { range }: SheetNames): NamedSheet | undefined {
  try {
    const sheet = spreadsheet.getRangeByName(range)?.getSheet();
    return sheet && { sheet, name: sheet.getName() };
  } catch {
    // A named range whose cells were deleted may throw.
    return undefined;
  }
}

export function sheetsNamedLike({ sheets }: Workbook, stem: string): NamedSheet[] {
  return sheets().filter(({ name }) => name.toLowerCase().startsWith(stem.toLowerCase()));
}

/** The sheet of 1.2.0 has the goal among its settings. */
function goalOf({ name, snapshot, box }: ListSheet): Goal {
  const setting = snapshot.values.slice(0, box.top).find((row) => row.includes('Goal')) ?? [];
  return /borrow|loan/i.test(`${name} ${setting[setting.indexOf('Goal') + 1]}`) ? 'borrow' : 'save';
}

export function findList(workbook: Workbook, names: Names): ListSheet | Refusal | undefined {
  const marked = markedSheet(workbook, names.list);
  if (marked) {
    const list = listOn(marked);
    // A ranking on the list's own sheet is the user's, and no sign of 1.2.0.
    if (list) return { ...list, rankingBeside: undefined };
    return {
      problem: `“${marked.name}” has lost its row of headers. Put that back, or delete the sheet to start a new list.`,
    };
  }
  const lists = sheetsNamedLike(workbook, names.stem)
    .flatMap((named) => listOn(named) ?? [])
    .filter((list) => isPlainlyOurs(list) && goalOf(list) === names.goal);
  // 1.2.0 left a sheet whose key column was deleted, and went on in a second one.
  return (
    lists.find(({ rankingBeside }) => !rankingBeside) ??
    lists.find(({ columns }) => columns.has(KEPT_COLUMNS.key)) ??
    lists[0]
  );
}

function readsList({ formula }: RankingFormula, listName: string): boolean {
  return [onSheet(listName, ''), `${listName}!`].some((start) => formula.includes(start));
}

/** The ranking of the list named, or else one of ours whose list was deleted. */
export function findRanking(workbook: Workbook, names: Names, listName: string): RankingSheet | undefined {
  const hasLostList = ({ isBroken, source }: RankingFormula): boolean =>
    isBroken || (source?.sheetName !== undefined && workbook.sheets().every(({ name }) => name !== source.sheetName));
  function rankingOn(named: NamedSheet, isOurs: boolean): RankingSheet | undefined {
    const read = readSheet(named);
    const rankings = rankingsIn(read.snapshot.formulas);
    const ranking =
      rankings.find((one) => readsList(one, listName)) ?? (isOurs ? rankings.find(hasLostList) : undefined);
    return ranking && { ...read, ranking };
  }
  const marked = markedSheet(workbook, names.ranking);
  const ofMarked = marked && rankingOn(marked, true);
  if (ofMarked) return ofMarked;
  const others = sheetsNamedLike(workbook, names.stem).filter(({ name }) => name !== marked?.name && name !== listName);
  for (const named of others) {
    const found = rankingOn(named, named.name === names.ranking.sheet);
    if (found) return found;
  }
  return undefined;
}

/** A list that was renamed may be of either kind. */
export function rankingOfList(workbook: Workbook, listName: string): RankingSheet | undefined {
  const goals: Goal[] = /loan/i.test(listName) ? ['borrow', 'save'] : ['save', 'borrow'];
  for (const goal of goals) {
    const found = findRanking(workbook, namesFor(goal), listName);
    if (found && readsList(found.ranking, listName)) return found;
  }
  return undefined;
}
