// The offers as My offers stores them: each with its bank, and with all its own words.
import type { KeptOffer } from '../../../addon/protocol';
import type { Entry } from '../../../compare/corrections/corrections';
import { rowOf } from '../../../compare/corrections/fields';
import type { Listed, ListRow } from '../../../compare/report/list';
import { joinNames, LIST_HEADER, type Offer } from '../../../reader';
import { repeatedBy } from '../../../values/groups';
import { filledCells, listShown } from '../requests';
import type { ShownComparison } from '../shown';

const JOINT = ' – ';

function wordsOf({ ownWords, ownName }: Offer): string {
  return ownWords?.name ?? ownName;
}

export function mayNameBank({ ownWords, ownName }: Offer): boolean {
  return ownName !== '' && ownWords?.namesBank !== 'no';
}

/** A listed bank that the name starts with, or else its first part. */
export function bankInName(offer: Offer, listed: readonly string[] = []): string {
  const [name] = wordsOf(offer).split(JOINT);
  const starts = listed.filter((bank) => name.toLowerCase().startsWith(`${bank.toLowerCase()} `));
  return starts.sort((a, b) => b.length - a.length)[0] ?? name;
}

/** Gives each offer's bank where the offers themselves say it, and otherwise nothing. */
export function bankFinder({ source, corrected }: ShownComparison): (offer: Offer) => string {
  const { offers } = corrected.reading;
  // In a list that was typed, each name is a bank's. So it is where "Ally Bank" stands beside "Marcus".
  const namesBanks =
    !source || (offers.every(mayNameBank) && offers.some(({ ownWords }) => ownWords?.namesBank === 'plainly'));
  return (offer) => offer.bank || (namesBanks ? bankInName(offer) : '');
}

function withoutBank(name: string, bank: string): string {
  const isOfBank = `${name} `.toLowerCase().startsWith(`${bank.toLowerCase()} `);
  return isOfBank ? name.slice(bank.length).replace(/^ (bank\b ?)?(– )?/i, '') : name;
}

/** 1.3.0 took the bank off a name only where it was a whole part of it. */
function shownName({ Offer: cell }: ListRow, bank: string): string {
  const name = String(cell);
  return name === bank || name.startsWith(bank + JOINT) ? name.slice(bank.length + JOINT.length) : name;
}

/** The row with the user's corrections taken back. */
function uncorrected({ original, offer }: Entry, row: ListRow, bank: string): KeptOffer {
  const [before, after] = [original, offer].map(rowOf);
  const corrected = LIST_HEADER.filter((name) => before[name] !== after[name]);
  const itsBank = original.bank || bank;
  const cells = Object.fromEntries(
    corrected.map((name) => [name, name === 'Offer' ? withoutBank(wordsOf(original), itsBank) : before[name]]),
  );
  return { bank: itsBank, row: filledCells({ ...row, ...cells }) };
}

export function keptOffers(comparison: ShownComparison, bankOf: (offer: Offer) => string): KeptOffer[] {
  const listed = listShown(comparison);
  // Offers with the same words, term and band differ only by the labels that the ranking has added.
  const alike = repeatedBy(listed, ({ offer, row }) =>
    JSON.stringify([wordsOf(offer), row.Term, row.Minimum, row.Maximum]),
  );
  const nameOf = (one: Listed): string =>
    alike.has(one) ? String(one.row.Offer).split(JOINT).reduce(joinNames, wordsOf(one.offer)) : wordsOf(one.offer);
  const accounts = new Map([...listed].reverse().map((one) => [one.row['Slice of'], nameOf(one)]));
  return listed.map((one) => {
    const { offer, row } = one;
    const bank = bankOf(offer);
    const account = row['Slice of'] && (accounts.get(row['Slice of']) || row['Slice of']);
    const kept = filledCells({ ...row, Offer: withoutBank(nameOf(one), bank), 'Slice of': account });
    const entry = comparison.entryOf(offer);
    return {
      bank,
      row: kept,
      ...(!entry.isAdded && entry.parts.length > 0 && { asRead: uncorrected(entry, kept, bank) }),
      shownAs: filledCells({ Offer: shownName(row, bank), 'Slice of': row['Slice of'] }),
    };
  });
}
