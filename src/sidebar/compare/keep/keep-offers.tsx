// Add to my offers.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { KeepRequest, OfferReview, Refusal, SelectedTable } from '../../../addon/protocol';
import type { Offer } from '../../../reader';
import type { Statement } from '../../../values/read-as';
import { useAction } from '../../action';
import { callServer } from '../../server';
import { shownTable } from '../requests';
import type { ShownComparison } from '../shown';
import { BankQuestion } from './bank-question';
import { bankFinder, bankInName, keptOffers, mayNameBank } from './kept-offers';
import { ReviewCard } from './review-card';

interface KeepOffersProps {
  readonly comparison: ShownComparison;
  readonly answers: readonly Statement[];
  readonly isPrimary: boolean;
  readonly onReread: (table: SelectedTable) => void;
}

interface Pending extends OfferReview {
  readonly request: KeepRequest;
}

export function KeepOffers({ comparison, answers, isPrimary, onReread }: KeepOffersProps): JSX.Element {
  const { run, status } = useAction();
  const [bank, setBank] = useState('');
  /** The banks of the list. Left out until the user has been asked for one. */
  const [listed, setListed] = useState<readonly string[]>();
  const [pending, setPending] = useState<Pending>();
  const form = useRef<HTMLFormElement>(null);
  const submitButton = useRef<HTMLButtonElement>(null);
  const { source, corrected, options } = comparison;
  const ownBankOf = bankFinder(comparison);
  const lacking = corrected.reading.offers.filter((offer) => !ownBankOf(offer));
  const isAsking = listed !== undefined && lacking.length > 0;

  useEffect(() => form.current?.querySelector<HTMLElement>('input[type=text]')?.focus(), [isAsking]);
  useEffect(() => void (listed && form.current?.scrollIntoView({ block: 'nearest' })), [listed]);
  // The review was of the offers as they were.
  useEffect(() => setPending(undefined), [comparison, bank]);

  async function send(request: KeepRequest): Promise<string | Refusal> {
    setPending(undefined);
    const reply = await callServer('addToMyOffers', request);
    if ('problem' in reply) return reply;
    if ('message' in reply) return reply.message;
    if ('items' in reply) {
      setPending({ ...reply, request });
      return '';
    }
    onReread(reply.table);
    return { problem: 'Nothing was added yet. The table had been edited, so it was read again. Check it, and add it.' };
  }

  function add(otherBankOf: (offer: Offer) => string): void {
    const { goal, amount, taxFraction } = options;
    const offers = keptOffers(comparison, (offer) => ownBankOf(offer) || otherBankOf(offer));
    const from = source?.sheet && shownTable(source.sheet, answers);
    run(() => send({ goal, amount, taxFraction, offers, ...(from && { from }) }));
  }

  function askForBank(): void {
    form.current?.querySelector<HTMLElement>('input[type=text]')?.focus();
    if (listed) return;
    setListed([]);
    // The name can be typed without suggestions, so a failure needs no word.
    callServer('readBanks', options.goal).then(setListed, () => undefined);
  }

  function onSubmit(event: Event): void {
    event.preventDefault();
    const typed = bank.trim();
    if (lacking.length === 0 || typed)
      add(() => listed?.find((one) => one.toLowerCase() === typed.toLowerCase()) ?? typed);
    else askForBank();
  }

  /** The button that has the keyboard's focus is about to go. */
  function closeReview(): void {
    submitButton.current?.focus();
    setPending(undefined);
  }

  function chooseBank(chosen: string): void {
    setBank(chosen);
    askForBank();
  }

  return (
    <form ref={form} onSubmit={onSubmit}>
      {isAsking && (
        <BankQuestion
          bank={bank}
          listed={listed}
          names={
            lacking.every((offer) => offer.ownName) && lacking.some(mayNameBank)
              ? [...new Set(lacking.map((offer) => bankInName(offer, listed)))]
              : []
          }
          onType={chooseBank}
          onSeveral={() => add((offer) => bankInName(offer, listed))}
        />
      )}
      <button type="submit" ref={submitButton} class={isPrimary && !pending ? 'primary' : ''}>
        Add to my offers
      </button>
      {pending && (
        <ReviewCard
          {...pending}
          onCancel={closeReview}
          onApply={(decisions) => {
            closeReview();
            run(() => send({ ...pending.request, decisions }));
          }}
        />
      )}
      {status}
    </form>
  );
}
