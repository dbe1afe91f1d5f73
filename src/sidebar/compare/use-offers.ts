// Compare's state: where the offers came from, what the user has said of them, and the ranking that follows.
import { useMemo, useRef, useState } from 'preact/hooks';
import type { SelectedTable } from '../../addon/protocol';
import {
  applyCorrections,
  nextTypedKey,
  withCorrection,
  withRowsMoved,
  type Corrections,
} from '../../compare/corrections/corrections';
import { readingWithoutOffers } from '../../compare/corrections/missed';
import type { Options } from '../../compare/ranking/valued';
import { loanSignOf, parse, readOffers, type Goal, type LoanSign, type Parsed } from '../../reader';
import { Problem } from '../../values/problem';
import type { Scale } from '../../values/rate';
import { withAnswers, type Answer, type Statement } from '../../values/read-as';
import { compoundingOf } from '../rate-input';
import { forEditedOffers, forNewOffers, withSheetSettings } from './next-settings';
import { editPaste } from './paste/edited';
import type { Pasted } from './paste/pasted';
import { OPENING_SETTINGS, toOptions, type Settings } from './setting-values';
import { compareInFocus, NO_FOCUS, type Focus, type ShownComparison } from './shown';
import { fromSheet, isSameTable } from './source';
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
  readonly goal: Goal;
  /** Why Borrow is chosen, where the user did not choose it for these offers. */
  readonly whyGoal?: string;
  readonly answers: readonly Answer[];
  readonly parsed?: Parsed | Problem;
  /** Why no offer was read from the source. */
  readonly refusal?: Problem;
  /** Left out while a setting shows a problem. The comparison then has the last settings that could be read. */
  readonly options?: Options;
  readonly comparison: ShownComparison;
  /** With no source, it shows the example. */
  readonly show: (next: Pasted) => void;
  /** Takes what the box holds after a key. */
  readonly type: (next: Pasted) => void;
  /** Takes the table that is showing, as it now stands in the sheet. */
  readonly reread: (table: SelectedTable) => void;
  readonly setSettings: (settings: Settings) => void;
  readonly setFocus: (focus: Focus) => void;
}

function explainGoal({ goal, isGoalCarried }: Settings, sign?: LoanSign): string | undefined {
  if (!goal && sign?.isCertain) return `Borrow is chosen, since “${sign.text}” shows that these are loans.`;
  return goal === 'borrow' && isGoalCarried && !sign
    ? 'Borrow is still chosen. If these are savings, choose Save.'
    : undefined;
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
        ? readOffers(parsed, { ...readingOptions, listsEveryPercentage: true, keepsOwnWords: true })
        : parsed;
    return read && !(read instanceof Problem)
      ? { reading: read }
      : { reading: readingWithoutOffers(source?.cells ?? []), refusal: read };
  }, [source, parsed, readingOptions]);
  const corrected = useMemo(
    () => applyCorrections(reading, corrections, readingOptions),
    [reading, corrections, readingOptions],
  );

  const typed = useMemo(() => toOptions(settings, loanSign && 'borrow'), [settings, loanSign]);
  const lastTyped = useRef(typed as NonNullable<typeof typed>);
  const readable = (lastTyped.current = typed ?? lastTyped.current);
  const options = useMemo(() => ({ ...readable, ...readingOptions, answers }), [readable, readingOptions, answers]);
  const comparison = useMemo(
    () => compareInFocus(source, corrected, options, focus),
    [source, corrected, options, focus],
  );

  function show(next: Pasted, run?: string): void {
    const sheet = next.source?.sheet;
    const label = sheet ? 'reading the table' : next.source ? 'the paste' : 'starting over';
    if (source && next.source && isSameTable(source, next.source)) {
      history.change({ label }, (now) => ({ ...now, ...next }));
    } else {
      history.change({ label, run }, ({ serial }) => ({
        ...next,
        serial: serial + 1,
        answers: sheet?.answers ?? [],
        corrections: next.source ? new Map() : EXAMPLE,
      }));
      setFocus(NO_FOCUS);
      setSettings((now) => forNewOffers(now, source, next.source));
    }
    setSettings((now) => withSheetSettings(now, source, next.source));
  }

  function type({ text, source: typedSource }: Pasted): void {
    const change = { label: 'typing in the box', run: 'typing in the box' };
    const isOnlySpace = !typedSource && !history.value.text.trim();
    if (isOnlySpace) return history.change(change, (now) => ({ ...now, text }));
    const edited = editPaste(history.value, text);
    if (!edited) return show({ text, source: typedSource }, change.run);
    history.change(change, (now) => ({
      ...now,
      text,
      source: edited.source,
      corrections: withRowsMoved(now.corrections, edited),
    }));
    setSettings((now) => forEditedOffers(now, source, edited.source));
  }

  function reread(table: SelectedTable): void {
    history.change({ label: 'reading the table' }, (now) => ({
      ...now,
      source: fromSheet(table),
      answers: table.answers,
    }));
  }

  const whyGoal = explainGoal(settings, sign);
  const actions = { show, type, reread, setSettings, setFocus };
  return {
    history,
    settings,
    goal,
    whyGoal,
    answers,
    parsed,
    refusal,
    options: typed && options,
    comparison,
    ...actions,
  };
}
