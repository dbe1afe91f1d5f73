// Which cells of a sheet a selection means.
import { bounding, contains, overlap, SIDES, usedPart, type Box, type Side } from '../box';
import { ourListIn, rankedBox } from '../my-offers/list';
import { USUAL_ROWS } from '../new-sheet';
import type { EarlierFill, Snapshot } from '../snapshot';
import { columnsBeyond } from './beyond-fill';
import { partAround } from './stacked-tables';
import { standsAlone } from './stands-alone';
import { tableAround } from './table-bounds';

export interface MeantTable {
  readonly box: Box;
  /** The sides on which the user's selection, and not the table's own edge, ends it. */
  readonly chosenSides?: readonly Side[];
}

function around(snapshot: Snapshot, row: number, column: number): Box | undefined {
  const filled = snapshot.fills.map(({ source }) => source);
  const box = tableAround(snapshot.values, row, column, filled);
  return box && partAround(snapshot, box, Math.min(Math.max(row, box.top), box.bottom - 1));
}

/** All that a Fill ranks, and what has been added to that since. An open-ended one belongs to the table that it starts at. */
function tableOfFill(snapshot: Snapshot, { source, output }: EarlierFill): Box | undefined {
  const read = usedPart(snapshot.values, source);
  if (!read) return undefined;
  const first = around(snapshot, read.top, read.left) ?? read;
  const last = around(snapshot, read.bottom - 1, read.left) ?? read;
  const box = source.bottom === Infinity ? first : bounding(read, ...[first, last].filter((one) => overlap(one, read)));
  return { ...box, right: Math.min(box.right, output.left) };
}

interface FilledTable {
  readonly table: Box;
  readonly output: Box;
}

/** The filled table that the cells are in. Blank cells may also touch one from above or below. */
function filledTableAt(snapshot: Snapshot, picked: Box, used?: Box): FilledTable | undefined {
  const filled = snapshot.fills.flatMap((fill) => {
    const table = fill.output.left >= fill.source.right ? tableOfFill(snapshot, fill) : undefined;
    return table ? { table, output: fill.output } : [];
  });
  const reaches = ({ table, output }: FilledTable, rows: number): boolean =>
    [table, output, columnsBeyond(snapshot, table, output) ?? output].some(({ left, right }) =>
      overlap(used ?? picked, { left, right, top: table.top - rows, bottom: table.bottom + rows }),
    );
  return filled.find((one) => reaches(one, 0)) ?? (used ? undefined : filled.find((one) => reaches(one, 1)));
}

/** Rows can be missing from the list of My offers, so its header and its last row bound it. */
function listAt(snapshot: Snapshot, picked: Box): Box | undefined {
  const list = ourListIn(snapshot)?.box;
  if (!list) return undefined;
  const results = snapshot.fills.filter(({ source }) => overlap(source, list)).map(({ output }) => output);
  return [rankedBox(list), ...results].some((area) => overlap(area, picked)) ? list : undefined;
}

function asChosen(box: Box, whole?: Box): MeantTable {
  return { box, chosenSides: SIDES.filter((side) => box[side] !== whole?.[side]) };
}

/**
 * A selection in or touching a filled table means that table, and so does a part of any table that cannot stand alone.
 * One that takes in a filled table and more rows adds those to it.
 */
export function tableMeantBy(snapshot: Snapshot, picked: Box): MeantTable | undefined {
  const list = listAt(snapshot, picked);
  if (list) return { box: list };
  const used = usedPart(snapshot.values, picked);
  const filled = filledTableAt(snapshot, picked, used);
  if (filled) {
    const { table, output } = filled;
    const isWholeColumns = picked.top === 0 && picked.bottom >= USUAL_ROWS;
    const addsRows =
      used && !isWholeColumns && contains(used, table) && (used.top < table.top || used.bottom > table.bottom);
    return addsRows ? asChosen({ ...used, right: Math.min(used.right, output.left) }, table) : { box: table };
  }
  const { top, left } = used ?? picked;
  const whole = around(snapshot, top, left);
  if (!used || picked.bottom === picked.top + 1) return whole && { box: whole };
  const isPart = whole !== undefined && overlap(whole, used) && !contains(used, whole);
  return isPart && !standsAlone(snapshot.values, used, whole) ? { box: whole } : asChosen(used, whole);
}
