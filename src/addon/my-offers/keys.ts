// The key under "Added as". It records what an offer was when it was added, so that it is known after any edit.
import { KEPT_COLUMNS, LIST_HEADER } from '../../reader';
import { isBlank } from '../../values/cell';
import { bankWords, figureKey, FIGURES, productWords, termKey, type Entry } from './entries';

/** Hashes of the parts of an offer. Lists hold keys from every release, so how these are made must not change. */
export interface Key {
  readonly bank: string;
  /** Its bank, its words and its term. The tiers of one account share it. */
  readonly offer: string;
  readonly figures: string;
  /** A bit for each of the figures that the bank gave. Any other in its row is the user's. */
  readonly given: number;
}

/** 32-bit FNV-1a, since Apps Script's own digests need a service call each. */
export function hash(text: string, seed = 0x811c9dc5): string {
  let state = seed;
  for (let at = 0; at < text.length; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x01000193);
  return (state >>> 0).toString(36);
}

export function keyOf(entry: Entry): Key {
  const figures = FIGURES.map((name) => figureKey(entry, name));
  return {
    bank: hash(bankWords(entry).join('')),
    offer: hash(`${productWords(entry).join(' ')}\n${termKey(entry)}`),
    figures: hash(FIGURES.flatMap((name, at) => (figures[at] ? `${name}=${figures[at]}` : [])).join('\n')),
    given: figures.reduce((bits, figure, at) => (figure ? bits | (1 << at) : bits), 0),
  };
}

export function wasGiven({ given }: Key, name: string): boolean {
  return (given & (1 << FIGURES.findIndex((one) => one === name))) !== 0;
}

export function writeKey({ bank, offer, figures, given }: Key): string {
  return `k${bank}_${offer}_${figures}_${given.toString(36)}`;
}

/** Undefined for a row with no key, or with one of 1.2.0 or 1.3.0. */
export function storedKey(entry: Entry): Key | undefined {
  const [, bank, offer, figures, given] = /^k(\w+)_(\w+)_(\w+)_(\w+)$/.exec(String(entry[KEPT_COLUMNS.key])) ?? [];
  return bank ? { bank, offer, figures, given: parseInt(given, 36) } : undefined;
}

/** The keys that 1.2.0 and 1.3.0 gave these rows: one hash of all that a row said, and of its number among its copies. */
export function earlyKeysOf(entries: readonly Entry[]): string[] {
  const copies = new Map<string, number>();
  return entries.map((entry) => {
    const facts = LIST_HEADER.filter((name) => name !== 'Notes' && !isBlank(entry[name]));
    const bank = String(entry[KEPT_COLUMNS.bank] ?? '')
      .trim()
      .toLowerCase();
    const text = [bank, ...facts.map((name) => `${name}=${entry[name]}`)].join('\n');
    copies.set(text, (copies.get(text) ?? 0) + 1);
    const numbered = `${copies.get(text)}\n${text}`;
    return `k${hash(numbered)}${hash(numbered, 0x1234abcd)}`;
  });
}
