// The Notes of a list, which keep remarks and open questions, each on a line of its own.
import type { TypedCell } from '../cells/cells';
import { QUESTION_START } from '../columns/list';
import type { ReadingNote } from './notes';
import type { OfferDoubt } from './offer';

/** These start a kept question that matters only with an amount, or only with no goal. */
export const FOR_AN_AMOUNT = '(for a given amount)';
export const WITH_NO_GOAL = '(with no goal)';

export function readListNotes({ raw }: TypedCell): { notes: ReadingNote[]; doubts: OfferDoubt[] } {
  const lines = typeof raw === 'string' ? raw.split('\n').map((line) => line.trim()) : [];
  const isQuestion = (line: string): boolean => line.startsWith(QUESTION_START);
  return {
    notes: lines.filter((line) => line && !isQuestion(line)).map((text) => ({ kind: 'kept', text })),
    doubts: lines.filter(isQuestion).map((line) => ({ kind: 'kept', text: line.slice(QUESTION_START.length).trim() })),
  };
}
