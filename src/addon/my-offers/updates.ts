// What an incoming offer would change in its row of the list.
import { KEPT_COLUMNS, QUESTION_START } from '../../reader';
import { figureKey, FIGURES, RATE_FIGURES, termKey, WITHDRAWN_NOTE, type Entry } from './entries';
import { earlyKeysOf, wasGiven } from './keys';
import type { Pair } from './pairs';

export interface Update extends Pair {
  /** The columns that differ and would be written, and those that differ and are the user's. */
  readonly changed: readonly string[];
  readonly own: readonly string[];
  /** The bank says what it said when the row was added, so any difference is the user's doing. */
  readonly isBankUnchanged: boolean;
}

/** A page that leaves these out has seldom dropped them, and without them an offer would win that should not. */
const RESTRICTIONS: readonly string[] = ['Minimum', 'Annual fee', 'Upfront fee', 'Upfront fee (share)', 'Penalty'];

/** `given` are the figures that any of the incoming offers has. */
export function compareWithRow(pair: Pair, given: ReadonlySet<string>): Update {
  const { incoming, listed } = pair;
  const { entry, stored } = listed;
  const differing = FIGURES.filter((name) => figureKey(incoming.entry, name) !== figureKey(entry, name));
  // An early key does not say which figures the bank gave. It shows only whether the row has been edited.
  const isBanks = (name: string): boolean =>
    stored ? wasGiven(stored, name) : entry[KEPT_COLUMNS.key] === earlyKeysOf([entry])[0];
  const isDropped = (name: string): boolean => isBanks(name) && (given.has(name) || !RESTRICTIONS.includes(name));
  const isReplaced = (name: string): boolean =>
    wasGiven(incoming.key, name) || RATE_FIGURES.includes(name) || isDropped(name);
  const isBankUnchanged = stored
    ? stored.figures === incoming.key.figures
    : entry[KEPT_COLUMNS.key] === incoming.early.key;
  const changed = [...(termKey(entry) === termKey(incoming.entry) ? [] : ['Term']), ...differing.filter(isReplaced)];
  // A name such as "$10,000+" must follow its band, unless the user has given the row another.
  const hasBanksName = !stored || stored.offer === listed.key.offer;
  const isRenamed =
    changed.length > 0 &&
    hasBanksName &&
    !isBankUnchanged &&
    Boolean(incoming.entry.Offer) &&
    incoming.entry.Offer !== entry.Offer;
  return {
    ...pair,
    changed: isRenamed ? ['Offer', ...changed] : changed,
    own: differing.filter((name) => !isReplaced(name)),
    isBankUnchanged,
  };
}

/** The user's remarks stay. Questions about the old figures give way to those about the new. */
function mergedNotes(listed: Entry, entry: Entry): string {
  const [old, fresh] = [listed, entry].map(({ Notes }) => String(Notes ?? '').split('\n'));
  return [...new Set([...fresh, ...old.filter((line) => !line.startsWith(QUESTION_START) && line !== WITHDRAWN_NOTE)])]
    .filter(Boolean)
    .join('\n');
}

/** The cells that an update writes. A row that stays as it is gets only its key, if that is an early one or out of date. */
export function cellsOf({ incoming, listed, changed }: Update): Entry {
  const wanted: Entry = { ...incoming.entry, Notes: mergedNotes(listed.entry, incoming.entry) };
  const names = changed.length > 0 ? [...changed, 'Notes', KEPT_COLUMNS.added, KEPT_COLUMNS.key] : [KEPT_COLUMNS.key];
  const differing = names.filter((name) => (wanted[name] ?? '') !== (listed.entry[name] ?? ''));
  return Object.fromEntries(differing.map((name) => [name, wanted[name] ?? '']));
}

/** The tiers of one account are linked by the same words under "Slice of", so a new tier takes those of the listed ones. */
export function sliceLinker(pairs: readonly Pair[]): (cells: Entry, bank: string) => Entry {
  const linked = pairs.filter(({ incoming, listed }) => incoming.entry['Slice of'] && listed.entry['Slice of']);
  const names = new Map(
    linked.map(({ incoming, listed }) => [`${incoming.key.bank} ${incoming.entry['Slice of']}`, listed.entry]),
  );
  return (cells, bank) => {
    const row = names.get(`${bank} ${cells['Slice of']}`);
    if (!row) return cells;
    return { ...cells, 'Slice of': row['Slice of'], [KEPT_COLUMNS.bank]: row[KEPT_COLUMNS.bank] };
  };
}
