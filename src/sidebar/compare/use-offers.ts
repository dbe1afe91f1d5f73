// Compare's state: where the offers came from, what the user has said of them, and the ranking that follows.
import { useMemo, useState } from 'preact/hooks';
import {
  applyCorrections,
  nextTypedKey,
  withCorrection,
  type Corrections,
} from '../../compare/corrections/corrections';
import { readingWithoutOffers } from '../../compare/corrections/missed';
import type { Options } from '../../compare/ranking/valued';
import { loanSignOf, parse, readOffers, type LoanSign, type Parsed } from '../../reader';
import { Problem } from '../../values/problem';
import type { Scale } from '../../values/rate';
import { withAnswers, type Answer, type Statement } from '../../values/read-as';
import { compoundingOf } from '../rate-input';
import type { Pasted } from './paste/pasted';
import { OPENING_SETTINGS, toOptions, type Settings } from './settings';
import { compareInFocus, NO_FOCUS, type Focus, type ShownComparison } from './shown';
import { isSameTable } from './source';
import { useHistory, type History } from './use-history';

/** All that Undo can bring back. `text` is empty unless the offers were pasted. */
export interface Input extends Pasted {
  /** Tells the tables of a visit apart. */
  readonly serial: number;
  /** The user's own, without those for struck-through cells. */
  readonly answers: readonly Statement[];
  readonly scale?: Scale;
  readonly corrections: Corrections;
}

export const EXAMPLE = [
  { name: 'Bank A', rate: '4.00', kind: 'monthly' },
  { name: 'Bank B', rate: '3.95', kind: 'daily' },
].reduce<Corrections>((all, typed) => withCorrection(all, [nextTypedKey(all)], { typed }), new Map());

export interface OffersState {
  readonly history: History<Input>;
  readonly settings: Settings;
  /** Set while Borrow is chosen for the user. */
  readonly loanSign?: LoanSign;
  readonly answers: readonly Answer[];
  readonly parsed?: Parsed | Problem;
  /** Why no offer was read from the source. */
  readonly refusal?: Problem;
  /** These two are left out while a setting shows a problem. */
  readonly options?: Options;
  readonly comparison?: ShownComparison;
  /** With no source, it shows the example. */
  readonly show: (next: Pasted, run?: string) => void;
  readonly setSettings: (settings: Settings) => void;
  readonly setFocus: (focus: Focus) => void;
}

export function useOffers(): OffersState {
  const [settings, setSettings] = useState(OPENING_SETTINGS);
  const [focus, setFocus] = useState(NO_FOCUS);
  const history = useHistory<Input>({ text: '', serial: 0, answers: [], corrections: EXAMPLE });
  const { source, corrections, answers: given, scale = source?.sheet?.scale } = history.value;

  // Strikes come last, so that they hold for an offer that the user once confirmed.
  const answers = useMemo(() => withAnswers(given, source?.sheet?.struck ?? []), [source, given]);
  const parsed = useMemo(() => source && parse(source.cells, answers), [source, answers]);
  const sign = useMemo(() => (parsed && !(parsed instanceof Problem) ? loanSignOf(parsed) : undefined), [parsed]);
  const loanSign = sign?.isCertain && !settings.goal ? sign : undefined;
  const goal = settings.goal ?? (loanSign ? 'borrow' : 'save');

  // The input is read again only when one of these changes, and so not for an edit or an amount.
  const readingOptions = useMemo(() => {
    const compounding = compoundingOf(settings.compounding);
    return { goal, scale, compounding: compounding instanceof Problem ? undefined : compounding };
  }, [goal, scale, settings.compounding]);
  const { reading, refusal } = useMemo(() => {
    const read =
      parsed && !(parsed instanceof Problem)
        ? readOffers(parsed, { ...readingOptions, listsEveryPercentage: true })
        : parsed;
    return read && !(read instanceof Problem)
      ? { reading: read }
      : { reading: readingWithoutOffers(source?.cells ?? []), refusal: read };
  }, [source, parsed, readingOptions]);
  const corrected = useMemo(
    () => applyCorrections(reading, corrections, readingOptions),
    [reading, corrections, readingOptions],
  );

  const options = useMemo(() => {
    const typed = toOptions(settings, loanSign && 'borrow');
    return typed && { ...typed, ...readingOptions, answers };
  }, [settings, loanSign, readingOptions, answers]);
  const comparison = useMemo(
    () => options && compareInFocus(source, corrected, options, focus),
    [source, corrected, options, focus],
  );

  function show(next: Pasted, run?: string): void {
    const sheet = next.source?.sheet;
    const label = sheet ? 'reading the table' : next.source ? 'the paste' : 'starting over';
    if (source && next.source && isSameTable(source, next.source))
      return history.change({ label }, (now) => ({ ...now, ...next }));
    history.change({ label, run }, ({ serial }) => ({
      ...next,
      serial: serial + 1,
      answers: sheet?.answers ?? [],
      corrections: next.source ? new Map() : EXAMPLE,
    }));
    setFocus(NO_FOCUS);
    // Save was the answer for the last table, and the next may be of loans.
    setSettings((now) => ({ ...now, compounding: '', goal: source && now.goal === 'save' ? undefined : now.goal }));
  }

  return { history, settings, loanSign, answers, parsed, refusal, options, comparison, show, setSettings, setFocus };
}
