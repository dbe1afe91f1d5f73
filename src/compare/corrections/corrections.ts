// A reading and the user's corrections → the reading that is ranked. The input is not read again.
import {
  NO_CHARGES,
  type ColumnDoubt,
  type ColumnQuestion,
  type Offer,
  type Percentage,
  type Reading,
  type ReadingOptions,
  type Use,
} from '../../reader';
import { groupBy } from '../../values/groups';
import { Problem } from '../../values/problem';
import { ALL_PARTS, editOffer, type Edited, type Part } from './edit';
import type { Fields } from './fields';

export interface Correction {
  readonly typed?: Partial<Fields>;
  /** 'added' ranks what the reader missed or set aside. 'removed' says that it is no offer. */
  readonly state?: 'added' | 'removed';
  /** The user has answered a question about it with "that is right". */
  readonly isConfirmed?: boolean;
}

/** By key. An offer's key is its place in the input, so a correction holds when a column is given another meaning. */
export type Corrections = ReadonlyMap<string, Correction>;

/** An offer of the list, as corrected. */
export interface Entry extends Edited {
  readonly key: string;
  /** As it was read, or blank if the user added it. */
  readonly original: Offer;
  readonly typed: Partial<Fields>;
  readonly isAdded: boolean;
  /** The figure that it came from. */
  readonly percentage?: Percentage;
}

/** A percentage, with the key of the offer that it is the rate of, or would be. */
export interface KeyedPercentage extends Percentage {
  readonly key: string;
  /** The reader made an offer of it, though that may since have been removed. */
  readonly wasOffer: boolean;
}

export interface Corrected {
  /** It lacks the entries that still wait for a rate. */
  readonly reading: Reading;
  readonly entries: readonly Entry[];
  readonly percentages: readonly KeyedPercentage[];
}

/** The row of an offer that was typed, and so stands nowhere in the input. */
export const NO_ROW = -1;

const TYPED_KEY = 'typed ';
const REMOVED: Use = { kind: 'leftOut', reason: 'answer' };

/** The part of an offer that each question about a column is about, where that is not the rate. */
const PART_ASKED: Partial<Record<ColumnDoubt['kind'], Part>> = {
  unusedCounts: 'term',
  unusedLimits: 'limits',
  limitEnd: 'limits',
  unusedCharges: 'charges',
};

export function nextTypedKey(corrections: Corrections): string {
  let number = corrections.size;
  while (corrections.has(TYPED_KEY + number)) number++;
  return TYPED_KEY + number;
}

export interface RowEdit {
  /** Where a row now stands. Undefined if it is gone. */
  readonly newRowOf: (row: number) => number | undefined;
  /** Whether it now says something else. */
  readonly isChanged: (row: number) => boolean;
}

/** After lines of the input were added or taken out. A row with no new place loses its corrections, and a changed one its confirmation. */
export function withRowsMoved(corrections: Corrections, { newRowOf, isChanged }: RowEdit): Corrections {
  const moved = [...corrections].flatMap(([key, correction]): [string, Correction][] => {
    if (key.startsWith(TYPED_KEY)) return [[key, correction]];
    const [kind, row, ...place] = key.split(' ');
    const newRow = newRowOf(Number(row));
    const kept = isChanged(Number(row)) ? { ...correction, isConfirmed: undefined } : correction;
    return newRow === undefined ? [] : [[[kind, newRow, ...place].join(' '), kept]];
  });
  return new Map(moved);
}

export function withCorrection(corrections: Corrections, keys: readonly string[], change: Correction): Corrections {
  const next = new Map(corrections);
  for (const key of keys) {
    const earlier = next.get(key);
    next.set(key, { ...earlier, ...change, typed: { ...earlier?.typed, ...change.typed } });
  }
  return next;
}

function blankOffer(id: number, { row, column } = { row: NO_ROW, column: 0 }): Offer {
  const rate = new Problem('Type its rate.');
  const names = { name: `Offer ${id + 1}`, ownName: '', isNumbered: true };
  return { id, row, column, ...names, written: '', rate, charges: NO_CHARGES, doubts: [], notes: [] };
}

export function awaitsRate({ isAdded, offer }: Entry): boolean {
  return isAdded && offer.written === '';
}

function withKeys({ offers, percentages }: Reading): { keys: Map<number, string>; keyed: KeyedPercentage[] } {
  const cellOf = ({ row, column }: Offer | Percentage): string => `${row} ${column}`;
  const inCells = new Map(groupBy(offers, cellOf).map((inCell) => [cellOf(inCell[0]), inCell]));
  const keys = new Map(
    [...inCells].flatMap(([cell, inCell]) => inCell.map(({ id }, at) => [id, `offer ${cell} ${at}`] as const)),
  );
  const keyed = percentages.map((one) => {
    const isSetAside = ({ exclusion, figure }: Offer): boolean => exclusion !== undefined && figure === one.fraction;
    const id = one.use.kind === 'rate' ? one.use.offerId : inCells.get(cellOf(one))?.find(isSetAside)?.id;
    const key = id === undefined ? undefined : keys.get(id);
    return { ...one, key: key ?? `percentage ${cellOf(one)} ${one.start}`, wasOffer: key !== undefined };
  });
  return { keys, keyed };
}

/** A question goes once each offer that it is about is removed, or has been given what it asks for. */
function stillOpen(question: ColumnQuestion, entries: ReadonlyMap<number, Entry>): ColumnQuestion[] {
  const { doubt, subject } = question;
  if (!subject.offerIds?.size) return [question];
  const isOpen = (id: number): boolean => entries.get(id)?.parts.includes(PART_ASKED[doubt.kind] ?? 'rate') === false;
  const offerIds = new Set([...subject.offerIds].filter(isOpen));
  return offerIds.size > 0 ? [{ ...question, subject: { ...subject, offerIds } }] : [];
}

export function applyCorrections(reading: Reading, corrections: Corrections, options: ReadingOptions): Corrected {
  const { keys, keyed } = withKeys(reading);
  const figures = new Map([...keyed].reverse().map((one) => [one.key, one]));

  function toEntry(key: string, original: Offer, isAdded: boolean): Entry[] {
    const { typed = {}, state, isConfirmed = original.isConfirmed } = corrections.get(key) ?? {};
    if (state === 'removed') return [];
    const edited = editOffer(original, typed, options);
    const offer = { ...edited.offer, isConfirmed };
    if (state === 'added') offer.exclusion = undefined;
    const parts = state === 'added' ? ALL_PARTS : edited.parts;
    return [{ ...edited, key, offer, parts, original, typed, isAdded, percentage: figures.get(key) }];
  }

  const isNew = (key: string): boolean =>
    key.startsWith(TYPED_KEY) || (figures.get(key)?.wasOffer === false && corrections.get(key)?.state === 'added');
  const firstNewId = reading.offers.length + reading.leftOut.length;
  const entries = [
    ...reading.offers.flatMap((offer) => toEntry(keys.get(offer.id) as string, offer, false)),
    ...[...corrections.keys()]
      .filter(isNew)
      .flatMap((key, at) => toEntry(key, blankOffer(firstNewId + at, figures.get(key)), true)),
  ];

  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const byId = new Map(entries.map((entry) => [entry.offer.id, entry]));
  const percentages = keyed.map((one): KeyedPercentage => {
    const offer = byKey.get(one.key)?.offer;
    if (offer && !offer.exclusion) return { ...one, use: { kind: 'rate', offerId: offer.id } };
    const isRemoved =
      corrections.get(one.key)?.state === 'removed' || ('offerId' in one.use && !byId.has(one.use.offerId));
    return isRemoved ? { ...one, use: REMOVED } : one;
  });
  return {
    entries,
    percentages,
    reading: {
      ...reading,
      offers: entries.filter((entry) => !awaitsRate(entry)).map(({ offer }) => offer),
      columnQuestions: reading.columnQuestions.flatMap((question) => stillOpen(question, byId)),
      percentages,
    },
  };
}

/** Text that is no clear table raises a question about the winner's figures. The user's own rate has settled that. */
export function withWinner(corrected: Corrected, winner?: Offer): Corrected {
  const isUsers = corrected.entries.some(({ offer, parts }) => offer === winner && parts.includes('rate'));
  return isUsers ? { ...corrected, reading: { ...corrected.reading, textDoubt: undefined } } : corrected;
}
