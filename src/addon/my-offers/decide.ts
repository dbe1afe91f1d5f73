// The user's decisions → what is written to the list, and how that is reported.
import { KEPT_COLUMNS } from '../../reader';
import { isBlank } from '../../values/cell';
import { formatMoney } from '../../values/format';
import type { Decision, Decisions } from '../protocol';
import { listOf } from '../selection/sight';
import { RATE_FIGURES, WITHDRAWN, WITHDRAWN_NOTE, type Entry } from './entries';
import type { ListSheet } from './find';
import type { Listed } from './pairs';
import { describeEntry, describeOwn, type Item, type Review } from './review';
import { cellsOf, sliceLinker, type Update } from './updates';

export interface Edits {
  readonly added: readonly Entry[];
  /** Each row, from 0, with the cells to write in it. */
  readonly written: readonly (readonly [row: number, cells: Entry])[];
  readonly deletedRows: readonly number[];
  readonly sentences: readonly string[];
}

export function countOffers(count: number): string {
  return count === 1 ? '1 offer' : `${formatMoney(count)} offers`;
}

function hasOwnCells({ snapshot, columns }: ListSheet, { row }: Listed): boolean {
  const ours = new Set(columns.values());
  return snapshot.content[row].some((cell, column) => !ours.has(column) && !isBlank(cell));
}

export function decide({ items, unchanged }: Review, decisions: Decisions, list: ListSheet): Edits {
  const decided = (wanted: Decision): Item[] => items.filter(({ id }) => (decisions[id] ?? 'accept') === wanted);
  const [accepted, skipped] = [decided('accept'), decided('skip')];
  const updatesIn = (some: readonly Item[]): Update[] =>
    some.flatMap((item) => (item.kind === 'changed' ? item.update : []));
  const missingIn = (some: readonly Item[]): Listed[] =>
    some.flatMap((item) => (item.kind === 'missing' ? item.listed : []));

  const link = sliceLinker([...unchanged, ...updatesIn([...accepted, ...skipped])]);
  const fresh = [
    ...accepted.flatMap((item) => ('incoming' in item ? item.incoming : [])),
    ...updatesIn(decided('add')).map(({ incoming }) => incoming),
  ];
  const [updated, removed] = [updatesIn(accepted), missingIn(accepted)];
  // Deleting a row would take the user's own cells with it.
  const withdrawn = removed.filter((one) => hasOwnCells(list, one));
  const noRate = { ...Object.fromEntries(RATE_FIGURES.map((name) => [name, ''])), Rate: WITHDRAWN };

  const kept = [...updatesIn([...skipped, ...decided('add')]).map(({ listed }) => listed), ...missingIn(skipped)];
  const withOwn = unchanged.filter(({ own }) => own.length > 0);
  const isUntouched = fresh.length + updated.length + removed.length === 0;
  const sentences = [
    fresh.length > 0 && `Added ${countOffers(fresh.length)} to “${list.name}”.`,
    updated.length > 0 && `Updated ${countOffers(updated.length)} in “${list.name}”.`,
    removed.length > 0 && `Removed ${countOffers(removed.length)}.`,
    withdrawn.length > 0 && `A row with cells of your own stays, marked “${WITHDRAWN}”, and is not ranked.`,
    isUntouched &&
      (items.length + withOwn.length > 0
        ? `No offer in “${list.name}” was changed.`
        : `These offers are in “${list.name}” already. Nothing was added.`),
    (!isUntouched || items.length > 0) &&
      unchanged.length > withOwn.length &&
      `Already there: ${countOffers(unchanged.length - withOwn.length)}.`,
    withOwn.length > 0 &&
      `The list has more than the paste gives, and still counts it: ${listOf(withOwn.map((one) => `${one.listed.entry[KEPT_COLUMNS.bank]} (${describeOwn(one)})`))}.`,
    kept.length > 0 && `Kept, and still ranked: ${listOf(kept.map(({ entry }) => `“${describeEntry(entry)}”`))}.`,
  ];
  return {
    added: fresh.map(({ entry, key }) => link(entry, key.bank)),
    written: [
      ...[...updated, ...unchanged].map((one) => [one.listed.row, link(cellsOf(one), one.incoming.key.bank)] as const),
      ...withdrawn.map(
        ({ row, entry }) => [row, { ...noRate, Notes: `${WITHDRAWN_NOTE}\n${entry.Notes ?? ''}`.trim() }] as const,
      ),
    ],
    deletedRows: removed.filter((one) => !withdrawn.includes(one)).map(({ row }) => row),
    sentences: sentences.filter((sentence) => sentence !== false),
  };
}
