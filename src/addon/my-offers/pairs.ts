// Pairs each incoming offer with the row of the list that is the same offer, if there is one.
import { KEPT_COLUMNS } from '../../reader';
import { groupBy } from '../../values/groups';
import type { KeptOffer } from '../protocol';
import { figureKey, productWords, termKey, type Entry } from './entries';
import type { ListSheet } from './find';
import { earlyKeysOf, keyOf, storedKey, writeKey, type Key } from './keys';

export interface Incoming {
  readonly entry: Entry;
  readonly key: Key;
  /** Of the offer before the user corrected it in the sidebar. That is the key to store, since the bank will say it again. */
  readonly asRead: Key;
  /** The offer as 1.3.0 would have named it, and its key then. */
  readonly early: { readonly key: string; readonly offer: string };
}

export interface Listed {
  /** On the sheet, from 0. */
  readonly row: number;
  readonly entry: Entry;
  /** Of what it says now. */
  readonly key: Key;
  /** Of what it was when it was added. */
  readonly stored?: Key;
  /** Both its words and its figures have been edited, so it may have been typed over with another offer. */
  readonly isRewritten: boolean;
}

export interface Pair {
  readonly incoming: Incoming;
  readonly listed: Listed;
}

export function toIncoming(offers: readonly KeptOffer[]): Incoming[] {
  const added = new Date();
  const entries = offers.map(({ bank, row }) => ({ ...row, [KEPT_COLUMNS.bank]: bank }));
  const early = entries.map((entry, at) => ({ ...entry, ...offers[at].shownAs }));
  const earlyKeys = earlyKeysOf(early);
  return entries.map((entry, at) => {
    const { asRead: uncorrected } = offers[at];
    const key = keyOf(entry);
    const asRead = uncorrected ? keyOf({ ...uncorrected.row, [KEPT_COLUMNS.bank]: uncorrected.bank }) : key;
    return {
      entry: { ...entry, [KEPT_COLUMNS.added]: added, [KEPT_COLUMNS.key]: writeKey(asRead) },
      key,
      asRead,
      early: { key: earlyKeys[at], offer: keyOf(early[at]).offer },
    };
  });
}

export function listedIn({ snapshot, box, columns }: ListSheet): Listed[] {
  const places = [...columns];
  const rows = snapshot.values.slice(box.top + 1, box.bottom).map((cells, at) => {
    const entry: Entry = Object.fromEntries(places.map(([name, column]) => [name, cells[column]]));
    return { row: box.top + 1 + at, entry, key: keyOf(entry), stored: storedKey(entry) };
  });
  // A key that was copied with its row, or left behind by a sort of some columns, describes another row that is there.
  const present = new Set(rows.map(({ key }) => withFigures(key)));
  return rows.map((one) => {
    const { key, stored } = one;
    const isRenamed = stored !== undefined && stored.offer !== key.offer;
    if (isRenamed && present.has(withFigures(stored))) return { ...one, stored: undefined, isRewritten: false };
    return { ...one, isRewritten: isRenamed && stored.figures !== key.figures };
  });
}

/** Two rows are paired when a rule gives them the same text. Undefined leaves a row to the later rules. */
interface Rule {
  readonly ofIncoming: (incoming: Incoming) => string;
  readonly ofListed: (listed: Listed) => string | undefined;
  readonly allows?: (pair: Pair) => boolean;
  /** Where several are alike, they are paired in order. Otherwise either of two new offers could be the listed one. */
  readonly isExact?: boolean;
}

const withFigures = (key?: Key): string | undefined => key && `${key.offer} ${key.figures}`;
const withMinimum = (entry: Entry, key?: Key): string | undefined =>
  key && `${key.offer} ${figureKey(entry, 'Minimum')}`;
const withTerm = ({ key, entry }: Incoming | Listed): string => `${key.bank} ${termKey(entry)}`;

/** 1.3.0 left out of a name the words that its neighbours in the paste did not call for. */
function hasFewerWords({ incoming, listed }: Pair): boolean {
  const words = productWords(incoming.entry);
  return productWords(listed.entry).every((word) => words.includes(word));
}

/** A row is known by what it says now, and then by what it was when it was added. */
function byEitherKey(textOf: (entry: Entry, key?: Key) => string | undefined, isExact?: boolean): Rule[] {
  return [
    {
      ofIncoming: ({ entry, key }) => textOf(entry, key) as string,
      ofListed: ({ entry, key }) => textOf(entry, key),
      isExact,
    },
    {
      ofIncoming: ({ entry, asRead }) => textOf(entry, asRead) as string,
      ofListed: ({ entry, stored }) => textOf(entry, stored),
      isExact,
    },
  ];
}

/** The surest come first. */
function rules(): Record<string, Rule[]> {
  return {
    sameFigures: byEitherKey((_, key) => withFigures(key), true),
    sameEarlyKey: [
      { ofIncoming: ({ early }) => early.key, ofListed: ({ entry }) => String(entry[KEPT_COLUMNS.key]), isExact: true },
    ],
    sameMinimum: byEitherKey(withMinimum),
    earlyRowWithSameFigures: [
      {
        ofIncoming: (one) => `${withTerm(one)} ${one.key.figures}`,
        ofListed: (one) => (one.stored ? undefined : `${withTerm(one)} ${one.key.figures}`),
        allows: hasFewerWords,
      },
    ],
    otherMinimum: byEitherKey((_, key) => key?.offer),
    // With neither a name nor a term, an early row could be any of its bank's accounts.
    earlyRowWithSameName: [
      {
        ofIncoming: ({ entry, key, early }) => withMinimum(entry, { ...key, offer: early.offer }) as string,
        ofListed: ({ entry, key, stored }) =>
          stored || !(entry.Offer || entry.Term) ? undefined : withMinimum(entry, key),
      },
    ],
  };
}

function addedAt({ entry }: Listed): number {
  return Number(entry[KEPT_COLUMNS.added]) || 0;
}

function pairsBy(rule: Rule, incoming: readonly Incoming[], listed: readonly Listed[]): Pair[] {
  const { ofIncoming, ofListed, allows = () => true, isExact } = rule;
  const rows = new Map(groupBy(listed, ofListed).map((alike) => [ofListed(alike[0]), alike]));
  return groupBy(incoming, ofIncoming).flatMap((alike) => {
    const latestFirst = (rows.get(ofIncoming(alike[0])) ?? []).sort((a, b) => addedAt(b) - addedAt(a) || b.row - a.row);
    if (alike.length > 1 && !isExact) return [];
    return latestFirst
      .slice(0, alike.length)
      .map((row, at) => ({ incoming: alike[at], listed: row }))
      .filter(allows);
  });
}

export function pairUp(incoming: readonly Incoming[], listed: readonly Listed[]): Pair[] {
  const pairs: Pair[] = [];
  const paired = new Set<Incoming | Listed>();
  const isFree = (one: Incoming | Listed): boolean => !paired.has(one);
  for (const rule of Object.values(rules()).flat()) {
    for (const pair of pairsBy(rule, incoming.filter(isFree), listed.filter(isFree))) {
      pairs.push(pair);
      paired.add(pair.incoming).add(pair.listed);
    }
  }
  return pairs.sort((a, b) => a.listed.row - b.listed.row);
}
