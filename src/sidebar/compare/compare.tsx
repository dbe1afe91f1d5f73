import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { hasNote, ScaleInDoubt, summariseColumns } from '../../reader';
import type { Scale } from '../../values/rate';
import type { RateQuestion } from '../explain/question';
import { SwitchPanel } from '../switch/switch-form';
import { ColumnMeanings } from './answers/column-meanings';
import { GivenAnswers } from './answers/given-answers';
import type { Answering } from './answers/meanings';
import { QuestionCard } from './answers/question-card';
import { ScaleChoice } from './choices';
import { Fold } from './fold';
import { OfferList } from './offers/offer-list';
import { WholePaste } from './offers/whole-paste';
import { SettingsFields } from './settings';
import { SheetActions } from './sheet-actions';
import { SourceBar } from './source-bar';
import { TermChart } from './term-chart';
import { ALL_TERMS } from './terms';
import { BalancesChart } from './until/balances-chart';
import { useEditing, type Editing } from './use-editing';
import { useOffers, type OffersState } from './use-offers';
import { Refused, Verdict } from './verdict-card';

interface OutcomeProps {
  readonly state: OffersState;
  readonly editing: Editing;
  readonly onScale: (scale: Scale) => void;
}

function Outcome({ state, editing, onScale }: OutcomeProps): JSX.Element {
  const { comparison, options, refusal, settings, setSettings } = state;
  const box = useRef<HTMLDivElement>(null);
  // While a field below is typed in, the box does not shrink: at the top of the page no scrolling could make up for that.
  const heightPx = useRef(0);
  const isHeld = !options || document.activeElement?.matches('.compare input[type=text]');
  useLayoutEffect(() => void (heightPx.current = box.current?.offsetHeight ?? 0));
  const isRefused = refusal && comparison.reading.offers.length === 0;
  return (
    <div
      role="status"
      class="outcome"
      tabIndex={-1}
      ref={box}
      style={{ minHeight: `${isHeld ? heightPx.current : 0}px` }}
    >
      {!options && <p class="answer empty">The verdict appears once the marked field below can be read.</p>}
      {options &&
        (isRefused ? (
          <Refused refusal={refusal} comparison={comparison} />
        ) : (
          <Verdict comparison={comparison} editing={editing} />
        ))}
      {options && comparison.questions.length > 0 && (
        <QuestionCard
          comparison={comparison}
          editing={editing}
          onGoal={(goal) => setSettings({ ...settings, goal, isGoalCarried: false })}
          onScale={onScale}
        />
      )}
    </div>
  );
}

/** The first click has put another offer or question under the pointer. Only Undo is meant to be clicked in a run. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest('button:not(#undo)')) return;
  event.stopPropagation();
  event.preventDefault();
}

export function Compare({ onExplain }: { readonly onExplain: (question: RateQuestion) => void }): JSX.Element {
  const state = useOffers();
  const { history, settings, goal, whyGoal, options, parsed, refusal, comparison, setSettings, setFocus } = state;
  const { source, answers, scale, serial } = history.value;
  const panel = useRef<HTMLDivElement>(null);
  const editing = useEditing(history, panel);
  const answering: Answering = { answers, onAnswer: editing.answer, onUndo: editing.dropAnswer };
  const columns = useMemo(
    () => (source && parsed ? summariseColumns(source.cells, parsed, state.answers) : []),
    [source, parsed, state.answers],
  );
  const onScale = (next?: Scale): void => history.change({ label: 'the scale' }, (now) => ({ ...now, scale: next }));
  const offers = comparison.corrected.reading.offers;
  const mayNeedScale = refusal instanceof ScaleInDoubt || offers.some((offer) => hasNote(offer, 'scale'));
  const hasWinner = options !== undefined && comparison.ranking.ranked.length > 0;

  return (
    <div class={options ? 'compare' : 'compare waiting'} ref={panel} onClickCapture={ignoreSecondClick}>
      <SourceBar input={history.value} onShow={state.show} onType={state.type} />
      <Outcome state={state} editing={editing} onScale={onScale} />
      {(scale ?? mayNeedScale) && <ScaleChoice value={scale} onChange={onScale} />}
      <SettingsFields settings={settings} goal={goal} whyGoal={whyGoal} onChange={setSettings} />
      <OfferList
        key={`list ${serial}`}
        comparison={comparison}
        editing={editing}
        lastChange={history.last}
        compounding={settings.compounding}
        onCompounding={(compounding) => setSettings({ ...settings, compounding })}
        onFocus={setFocus}
        onExplain={onExplain}
      />
      {hasWinner && options.horizon && <BalancesChart comparison={comparison} />}
      {hasWinner && !options.horizon && comparison.focus.term === ALL_TERMS && (
        <TermChart comparison={comparison} onChoose={(term) => setFocus({ ...comparison.focus, term })} />
      )}
      {options && offers.length > 0 && (
        <SheetActions
          key={`actions ${serial}`}
          comparison={comparison}
          options={options}
          answers={answers}
          onReread={state.reread}
        />
      )}
      {hasWinner && <p class="hint">Yield is not everything: risk, term and access to your money differ too.</p>}
      <GivenAnswers {...answering} />
      {source && !source.sheet && (
        <Fold id="whole-paste" title="The whole paste">
          {() => <WholePaste cells={source.cells} comparison={comparison} editing={editing} />}
        </Fold>
      )}
      {source && columns.length > 0 && (
        <Fold id="reading" title="How the table was read" isWanted={refusal !== undefined}>
          {() => <ColumnMeanings source={source} columns={columns} {...answering} />}
        </Fold>
      )}
      <SwitchPanel />
    </div>
  );
}
