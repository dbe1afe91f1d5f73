// One offer of the list: its place in the ranking, the words that it came from, and its form.
import type { ComponentChildren, JSX } from 'preact';
import type { Entry } from '../../../compare/corrections/corrections';
import type { Ranked, Valuation } from '../../../compare/ranking/valued';
import { describeBand, describeNote, REASONS } from '../../../compare/report/notes';
import { formatMoney, formatPercent } from '../../../values/format';
import { Bar } from '../bar';
import type { SplitNotes } from '../shared-notes';
import type { ShownComparison } from '../shown';
import { placeOf } from '../source';
import type { Editing } from '../use-editing';
import { Evidence } from './evidence';
import { cut, excerptOfEntry } from './excerpt';
import { LABELS, OfferForm } from './offer-form';

/** What all the rows share. */
export interface RowContext {
  readonly comparison: ShownComparison;
  readonly editing: Editing;
  readonly notes: SplitNotes;
  readonly valuationOf: (entry: Entry) => Valuation | undefined;
  /** The lowest and the highest yield. Left out where bars would add nothing. */
  readonly barEnds?: readonly number[];
  readonly onSelect: (range: string) => void;
  readonly onExplain: (ranked: Ranked) => void;
}

interface RowProps extends RowContext {
  readonly entry: Entry;
}

/** About three lines. An open row shows it all. */
const LONGEST_DETAIL = 130;

function describeValuation(valued: Valuation | undefined, { comparison, notes }: RowContext): string {
  if (!valued) return '';
  if (valued.isRanked) {
    const { net, outcome } = valued;
    const money = outcome
      ? `You end with ${formatMoney(outcome.endsWith, 2)}`
      : `${formatMoney(net * comparison.options.amount, 2)} a year`;
    return [money, notes.ownOf(valued)].filter(Boolean).join(' · ');
  }
  const { obstacle } = valued;
  if (obstacle.kind === 'outsideLimits') return `For ${describeBand(obstacle.band)}.`;
  if (obstacle.kind !== 'exclusion') return describeNote(obstacle);
  return `${obstacle.label ? `“${obstacle.label}”` : 'It'} ${REASONS[obstacle.reason]}.`;
}

export function describeEdit({ isAdded, parts, percentage }: Entry): string {
  if (isAdded) return percentage ? 'Added by you' : 'Typed by you';
  return parts.length > 0 ? 'Corrected by you' : '';
}

function Yield({ valued }: { readonly valued?: Valuation }): JSX.Element {
  const fraction = valued?.isRanked ? valued.net : valued?.eay;
  return <span class="yield">{fraction !== undefined && formatPercent(fraction, 3)}</span>;
}

function RemoveButton({ entry, comparison, editing }: RowProps): JSX.Element {
  const verb = comparison.source?.sheet ? 'Leave out' : 'Remove';
  return (
    <button
      type="button"
      class="remove"
      title={verb}
      aria-label={`${verb} ${comparison.titleOf(entry.offer)}`}
      onClick={() => editing.judge([entry], 'ignore')}
    >
      ×
    </button>
  );
}

function OpenActions({ entry, comparison, editing, valuationOf, onExplain }: RowProps): JSX.Element {
  const valued = valuationOf(entry);
  const { ranking, entryOf, source } = comparison;
  const above = valued?.isRanked && source ? ranking.ranked.filter(({ rank }) => rank < valued.rank) : [];
  const removeAbove = (): void =>
    editing.judge(
      above.map(({ offer }) => entryOf(offer)),
      'ignore',
    );
  return (
    <div class="row-actions">
      {valued?.isRanked && (
        <button type="button" class="link" onClick={() => onExplain(valued)}>
          Show the steps
        </button>
      )}
      {above.length > 1 && (
        <button type="button" class="link" onClick={removeAbove}>
          {source?.sheet ? 'Leave out' : 'Remove'} the {above.length} above
        </button>
      )}
      {source && !source.sheet && (
        <button type="button" class="done" onClick={() => editing.toggle(entry.key)}>
          Done
        </button>
      )}
    </div>
  );
}

function Form({ entry, comparison, editing, isShort }: RowProps & { readonly isShort: boolean }): JSX.Element {
  const { goal } = comparison.options;
  return (
    <OfferForm entry={entry} goal={goal} isShort={isShort} onType={(name, text) => editing.type(entry, name, text)} />
  );
}

/** Escape, or Enter in a field, closes the form. */
function Frame({
  entry,
  comparison,
  editing,
  valuationOf,
  children,
}: RowProps & { readonly children: ComponentChildren }): JSX.Element {
  const valued = valuationOf(entry);
  const isOpen = editing.openKey === entry.key;
  function onKeyDown(event: KeyboardEvent): void {
    const closes = event.key === 'Escape' || (event.key === 'Enter' && event.target instanceof HTMLInputElement);
    if (!isOpen || !closes) return;
    // Or Enter would go on to press the button that takes the focus.
    event.preventDefault();
    editing.toggle(entry.key);
  }
  return (
    <div
      class={`offer${isOpen ? ' open' : ''}${valued?.isRanked && valued.rank === 1 ? ' best' : ''}`}
      role="group"
      aria-label={comparison.titleOf(entry.offer)}
      data-key={entry.key}
      onKeyDown={onKeyDown}
    >
      {children}
    </div>
  );
}

const FOLDED_AMOUNTS = ['minimum', 'yearlyFee', 'upfrontFee'] as const;

/** An offer of a list that was typed always shows its main fields, and names any other that is set. */
export function TypedRow(props: RowProps): JSX.Element {
  const { entry, editing, valuationOf, comparison } = props;
  const valued = valuationOf(entry);
  const isOpen = editing.openKey === entry.key;
  const { offer } = entry;
  const hasRateProblem = valued?.isRanked === false && !offer.exclusion && valued.eay === undefined;
  const amounts = FOLDED_AMOUNTS.map((name) => entry.typed[name] && `${LABELS[name]} ${entry.typed[name]}`);
  const folded = isOpen ? [] : [offer.term?.text, ...amounts];
  const detail = [...folded, hasRateProblem ? '' : describeValuation(valued, props)].filter(Boolean).join(' · ');
  return (
    <Frame {...props}>
      <Form {...props} isShort={!isOpen} />
      <div class="outline">
        {valued?.isRanked && <span class="rank">{valued.rank}</span>}
        <span class="hint detail">
          <Yield valued={valued} /> {detail}
        </span>
        <button
          type="button"
          class="link opener"
          aria-expanded={isOpen}
          aria-label={`${isOpen ? 'Less' : 'More'} about ${comparison.titleOf(offer)}`}
          onClick={() => editing.toggle(entry.key)}
        >
          {isOpen ? 'Less' : 'More'}
        </button>
        <RemoveButton {...props} />
      </div>
      {isOpen && <OpenActions {...props} />}
    </Frame>
  );
}

/** An offer that was read opens its form if it was pasted, and selects its cell if it is in the sheet. */
export function ReadRow(props: RowProps): JSX.Element {
  const { entry, comparison, editing, valuationOf, barEnds, onSelect } = props;
  const { source, titleOf } = comparison;
  const valued = valuationOf(entry);
  const isOpen = editing.openKey === entry.key;
  const excerpt = excerptOfEntry(source?.cells ?? [], entry);
  const [title, place] = [titleOf(entry.offer), placeOf(source, entry.offer)];
  const isInForm =
    isOpen &&
    !source?.sheet &&
    valued?.isRanked === false &&
    valued.obstacle.kind === 'problem' &&
    valued.eay === undefined;
  const detail = [describeEdit(entry), isInForm ? '' : describeValuation(valued, props)].filter(Boolean).join(' · ');

  function onClick(): void {
    editing.toggle(entry.key);
    if (!isOpen) onSelect(place);
  }

  return (
    <Frame {...props}>
      <div class="head">
        <button type="button" class="opener" aria-expanded={isOpen} onClick={onClick}>
          <span class="line">
            {valued?.isRanked && <span class="rank">{valued.rank}</span>}{' '}
            <span class="title" title={entry.offer.name}>
              {title}
            </span>{' '}
            <Yield valued={valued} />
          </span>
          {barEnds && valued?.isRanked && <Bar fraction={valued.net} among={barEnds} />}
          {excerpt && <Evidence excerpt={excerpt} />}
          <span class="hint line">
            <span class="detail">{isOpen ? detail : cut(detail, LONGEST_DETAIL)}</span>{' '}
            {(source?.sheet || !isOpen) && <span class="cue">{source?.sheet ? place : 'Edit'}</span>}
          </span>
        </button>
        <RemoveButton {...props} />
      </div>
      {entry.offer.exclusion && (
        <button
          type="button"
          class="link"
          aria-label={`Add as offer: ${title}`}
          onClick={() => editing.judge([entry], 'rate')}
        >
          Add as offer
        </button>
      )}
      {isOpen && !source?.sheet && <Form {...props} isShort={false} />}
      {isOpen && <OpenActions {...props} />}
    </Frame>
  );
}
