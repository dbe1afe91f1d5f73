// Which offers have been offered to a list before, so that one that the user deleted is not brought back unasked.
// They are kept in a note on the header "Added as", which is copied and deleted with the list.
import { KEPT_COLUMNS } from '../../reader';
import { cellAt, rangeOf } from '../box';
import { figureKey } from './entries';
import type { List } from './list';
import { hash } from './keys';
import type { Incoming, Listed } from './pairs';

const OPENING =
  'Effective Yield keeps a code here for each offer, so that it asks before it brings back one that you deleted.';
/** A note holds 50,000 characters. */
const MOST_CODES = 5000;

export interface History {
  /** It was offered before, and no row has it now. */
  readonly wasDropped: (offer: Incoming) => boolean;
  /** Its write is not flushed. */
  readonly add: (offers: readonly Incoming[]) => void;
}

function codeOf(offer: Incoming | Listed): string {
  const { offer: product } = 'asRead' in offer ? offer.asRead : (offer.stored ?? offer.key);
  return hash(`${product} ${figureKey(offer.entry, 'Minimum')}`);
}

/** An Add can do without the note. */
function unlessRefused<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** Nothing is kept where the column is gone, or has a note of the user's. A new list has no `listed`, and no note to read. */
export function historyOf(
  sheet: GoogleAppsScript.Spreadsheet.Sheet,
  { box, columns }: List,
  listed?: readonly Listed[],
): History {
  const column = columns.get(KEPT_COLUMNS.key);
  const cell = column === undefined ? undefined : rangeOf(sheet, cellAt(box.top, column));
  const note = cell && listed ? unlessRefused(() => cell.getNote()) : '';
  const isOurs = note !== undefined && (note === '' || note.startsWith(OPENING));
  const codes = new Set(isOurs ? note.slice(OPENING.length).match(/\w+/g) : []);
  const present = new Set(listed?.map(codeOf));
  return {
    wasDropped: (offer) => codes.has(codeOf(offer)) && !present.has(codeOf(offer)),
    add(offers) {
      const all = [...new Set([...codes, ...present, ...offers.map(codeOf)])];
      if (isOurs && all.length > codes.size)
        unlessRefused(() => cell?.setNote(`${OPENING}\n\n${all.slice(-MOST_CODES).join(' ')}`));
    },
  };
}
