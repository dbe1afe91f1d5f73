// What is new, what has changed and what a bank no longer lists, for the user to accept one by one.
import { PERCENT_FORMAT } from '../../functions/number-formats';
import { KEPT_COLUMNS, textOf } from '../../reader';
import { isBlank, type Cell } from '../../values/cell';
import { formatMoney, formatPercent } from '../../values/format';
import { groupBy } from '../../values/groups';
import { remembered } from '../../values/memory';
import type { Decision, Decisions, ReviewItem } from '../protocol';
import { bankWords, FIGURES, productWords, RATE_FIGURES, termKey, WITHDRAWN, type Entry } from './entries';
import type { History } from './history';
import { wasGiven } from './keys';
import { pairUp, type Incoming, type Listed } from './pairs';
import { FORMATS } from './plans';
import { compareWithRow, type Update } from './updates';

type Subject =
  | { readonly kind: 'new' | 'deleted'; readonly incoming: Incoming }
  | { readonly kind: 'changed'; readonly update: Update }
  | { readonly kind: 'missing'; readonly listed: Listed };

type ItemWithoutId = Subject & Omit<ReviewItem, 'kind' | 'id'>;

export type Item = ItemWithoutId & Pick<ReviewItem, 'id'>;

export interface Review {
  readonly items: readonly Item[];
  /** The offers whose rows already have their figures. */
  readonly unchanged: readonly Update[];
}

function shown(name: string, cell: Cell): string {
  if (typeof cell !== 'number') return textOf({ raw: cell }) || 'none';
  return FORMATS[name] === PERCENT_FORMAT ? formatPercent(cell) : formatMoney(cell);
}

/** As in "Alder, Saver, 1 year, minimum 500". */
function nameOf(entry: Entry): string {
  const words = [KEPT_COLUMNS.bank, 'Offer', 'Term'].map((name) => textOf({ raw: entry[name] }));
  const limit = ['Minimum', 'Maximum'].find((name) => entry[name]);
  return [...words, limit && `${limit.toLowerCase()} ${shown(limit, entry[limit])}`].filter(Boolean).join(', ');
}

export function describeEntry(entry: Entry): string {
  const column = ['APY', 'APR', 'Rate'].find((name) => !isBlank(entry[name]));
  return `${nameOf(entry)}: ${column ? `${column} ${shown(column, entry[column])}` : 'no rate'}`;
}

/** As in "Alder, 1 year: APY from 4.2% to 4.1%". */
function describeUpdate({ incoming, listed, changed }: Update): string {
  const changes = changed.map(
    (name) => `${name} from ${shown(name, listed.entry[name])} to ${shown(name, incoming.entry[name])}`,
  );
  return `${nameOf(listed.entry)}: ${changes.join(', ')}`;
}

export function describeOwn({ listed, own }: Update): string {
  return own.map((name) => `${name} ${shown(name, listed.entry[name])}`).join(', ');
}

function adviceOn(update: Update): [remark: string, suggested: Decision] {
  const { isBankUnchanged, listed, changed, own } = update;
  if (isBankUnchanged) return ['You edited this row. The bank’s figures have not changed.', 'skip'];
  if (listed.isRewritten) return ['You renamed and edited this row, so it may now be another offer.', 'add'];
  const remarks = [
    own.length > 0 ? `The row keeps its ${describeOwn(update)}, which the paste does not give.` : '',
    changed.includes('Minimum') ? 'Untick it if the bank still offers both.' : '',
  ];
  return [remarks.filter(Boolean).join(' '), 'accept'];
}

function changedItem(update: Update): ItemWithoutId {
  const [remark, suggested] = adviceOn(update);
  return { kind: 'changed', update, text: describeUpdate(update), remark, suggested };
}

function productOf({ entry }: Incoming | Listed): string {
  return `${productWords(entry).join(' ')} ${termKey(entry) !== ''}`;
}

/** How many different terms each product has. */
function countTerms(offers: readonly (Incoming | Listed)[]): Map<string, number> {
  return new Map(
    groupBy(offers, productOf).map((alike) => [
      productOf(alike[0]),
      new Set(alike.map(({ entry }) => termKey(entry))).size,
    ]),
  );
}

/** Each word ends with a space, so that "Marcus" starts "Marcus by Goldman Sachs", and "Al" does not start "Ally". */
function bankName({ entry }: Incoming | Listed): string {
  return `${bankWords(entry).join(' ')} `;
}

function isOnOffer({ entry }: Listed): boolean {
  return entry.Rate !== WITHDRAWN && RATE_FIGURES.some((name) => !isBlank(entry[name]));
}

/**
 * A bank's page of CDs does not list its savings account, and a user may type only one CD of ten. So a row is taken to
 * be gone only if the paste has its product with the same term, or with several terms, and at least half as many as before.
 */
function missingItems(
  incoming: readonly Incoming[],
  listed: readonly Listed[],
  paired: ReadonlySet<unknown>,
): ItemWithoutId[] {
  const [offers, banks] = (['offer', 'bank'] as const).map((part) => new Set(incoming.map(({ key }) => key[part])));
  const isOfBank = ({ key, stored }: Listed): boolean => [key, stored].some((one) => one && banks.has(one.bank));
  const names = [...new Set(incoming.map(bankName))];
  const hasLikeName = remembered((name: string) =>
    names.some((other) => name.startsWith(other) || other.startsWith(name)),
  );
  const ofBanks = listed.filter((one) => isOnOffer(one) && (isOfBank(one) || hasLikeName(bankName(one))));
  const [termsNow, termsBefore] = [incoming, ofBanks].map(countTerms);
  return ofBanks
    .filter((one) => !paired.has(one))
    .map((one) => {
      const isReplaced = [one.key, one.isRewritten ? undefined : one.stored].some(
        (key) => key && offers.has(key.offer),
      );
      const [now = 0, before = 0] = [termsNow, termsBefore].map((counts) => counts.get(productOf(one)));
      const isGone = isReplaced || (now > 1 && now >= before / 2);
      const isNameless = !isGone && isBlank(one.entry.Offer) && isBlank(one.entry.Term);
      const doubt = isOfBank(one) ? isNameless && 'It has no product’s name.' : 'This may be the same bank.';
      const remark = doubt ? `${doubt} Remove it if a new offer takes its place.` : '';
      return {
        kind: 'missing',
        listed: one,
        text: describeEntry(one.entry),
        remark,
        suggested: isGone ? 'accept' : 'skip',
      };
    });
}

export function reviewOf(incoming: readonly Incoming[], listed: readonly Listed[], history: History): Review {
  const given = new Set(FIGURES.filter((name) => incoming.some(({ key }) => wasGiven(key, name))));
  const updates = pairUp(incoming, listed).map((pair) => compareWithRow(pair, given));
  const paired = new Set(updates.flatMap((pair) => [pair.incoming, pair.listed]));
  const fresh = incoming
    .filter((one) => !paired.has(one))
    .map((one): ItemWithoutId => {
      const [kind, suggested]: ['new' | 'deleted', Decision] = history.wasDropped(one)
        ? ['deleted', 'skip']
        : ['new', 'accept'];
      return { kind, incoming: one, text: describeEntry(one.entry), remark: '', suggested };
    });
  const changed = updates.filter((update) => update.changed.length > 0).map(changedItem);
  // An item is known by its words, so that a decision holds if the list is sorted meanwhile, and lapses if it is edited.
  const copies = new Map<string, number>();
  const items = [...fresh, ...changed, ...missingItems(incoming, listed, paired)].map((item) => {
    const words = `${item.kind} ${item.text}`;
    copies.set(words, (copies.get(words) ?? 0) + 1);
    return { ...item, id: `${words} ${copies.get(words)}` };
  });
  return { items, unchanged: updates.filter((update) => update.changed.length === 0) };
}

/** Only offers that are all new go in unasked. Beside known ones, a new offer may be one that the user has deleted. */
export function needsDecisions({ items, unchanged }: Review, decisions: Decisions = {}): boolean {
  const isAllNew = unchanged.length === 0 && items.every(({ kind }) => kind === 'new');
  return !isAllNew && items.some(({ id }) => decisions[id] === undefined);
}
