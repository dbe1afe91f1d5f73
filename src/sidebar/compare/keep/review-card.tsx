// What an Add would change in My offers. Each change is accepted or not by itself.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Decision, Decisions, OfferReview, ReviewItem } from '../../../addon/protocol';
import { PagedList } from '../paged-list';
import { describeCount } from '../verdict';

const SECTIONS: readonly (readonly [kind: ReviewItem['kind'], title: string, advice: string])[] = [
  ['new', 'New', 'Tick to add.'],
  ['changed', 'Changed', 'Tick to update the row.'],
  ['missing', 'No longer listed', 'Tick to remove. Keep any that the bank shows on another page.'],
  ['deleted', 'You deleted or skipped these', 'Tick to add.'],
];

function Tick({
  isOn,
  onChange,
  children,
}: {
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
  readonly children: string;
}): JSX.Element {
  return (
    <label class="tick">
      <input type="checkbox" checked={isOn} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}

interface ChangeProps {
  readonly item: ReviewItem;
  readonly decision: Decision;
  readonly onDecide: (decision: Decision) => void;
}

function Change({ item: { kind, text, remark }, decision, onDecide }: ChangeProps): JSX.Element {
  return (
    <>
      <Tick isOn={decision === 'accept'} onChange={(isOn) => onDecide(isOn ? 'accept' : 'skip')}>
        {text}
      </Tick>
      <div class="under-tick">
        {remark && <p class="hint">{remark}</p>}
        {kind === 'changed' && decision !== 'accept' && (
          <Tick isOn={decision === 'add'} onChange={(isOn) => onDecide(isOn ? 'add' : 'skip')}>
            It is another offer: add it
          </Tick>
        )}
      </div>
    </>
  );
}

interface ReviewCardProps extends OfferReview {
  readonly onApply: (decisions: Decisions) => void;
  readonly onCancel: () => void;
}

export function ReviewCard({ items, unchangedCount, onApply, onCancel }: ReviewCardProps): JSX.Element {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => card.current?.focus(), []);
  const [decisions, setDecisions] = useState<Decisions>(
    Object.fromEntries(items.map(({ id, suggested }) => [id, suggested])),
  );
  const decide = (some: readonly ReviewItem[], decision: Decision): void =>
    setDecisions({ ...decisions, ...Object.fromEntries(some.map(({ id }) => [id, decision])) });
  return (
    <div ref={card} class="notice question review" role="group" aria-labelledby="review-title" tabIndex={-1}>
      <h2 id="review-title">Check the changes to your list</h2>
      {SECTIONS.map(([kind, title, advice]) => {
        const ofKind = items.filter((item) => item.kind === kind);
        if (ofKind.length === 0) return null;
        const areAllOn = ofKind.every(({ id }) => decisions[id] === 'accept');
        return (
          <div role="group" aria-label={title} key={kind}>
            <div class="line">
              <h3>
                {title} ({ofKind.length})
              </h3>
              {ofKind.length > 1 && (
                <button type="button" class="link" onClick={() => decide(ofKind, areAllOn ? 'skip' : 'accept')}>
                  {areAllOn ? 'Tick none' : 'Tick all'}
                </button>
              )}
            </div>
            <p class="hint">{advice}</p>
            <PagedList items={ofKind} class="changes" keyOf={({ id }) => id}>
              {(item) => <Change item={item} decision={decisions[item.id]} onDecide={(one) => decide([item], one)} />}
            </PagedList>
          </div>
        );
      })}
      {unchangedCount > 0 && <p class="hint">{describeCount(unchangedCount)} unchanged.</p>}
      <div class="pair">
        <button type="button" class="primary" onClick={() => onApply(decisions)}>
          Update my list
        </button>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </div>
  );
}
