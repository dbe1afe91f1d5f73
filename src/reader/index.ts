// The reader's only entry: cells or text → offers.
export { readCell, type CellReading } from './cell-reading';
export { cellTyper, isEmpty, isFigure, textOf, type TypedCell } from './cells/cells';
export { joinNames } from './cells/join-names';
export { toSuperscript } from './cells/marks';
export type { Exclusion, ExclusionReason } from './cells/exclusion';
export type { Role } from './columns/field';
export {
  KEPT_COLUMNS,
  KEPT_HEADER,
  LIST_HEADER,
  ownColumns,
  QUESTION_START,
  UNCLEAR,
  type ListColumn,
} from './columns/list';
export { UnmatchedAnswer } from './columns/overrides';
export type { LoanSign } from './columns/purpose';
export type { RateKind } from './cells/rate-kind';
export { isPercentColumn, type Survey } from './columns/scale';
export { countOffers, NoRateColumn } from './columns/tables';
export type { ColumnDoubt, ColumnQuestion, Subject } from './doubts/column-question';
export {
  hasOfferToAColumn,
  headerRowOf,
  headerSignature,
  isPastedText,
  loanSignOf,
  looksLikeSavings,
  markedOffers,
  summariseColumns,
  surveyScales,
  tableHeads,
  type ColumnSummary,
  type TableHead,
} from './inspect';
export type { Address } from './layout/block';
export { isCaption, isProse, linesOf, type Line } from './layout/lines';
export { targetOfOffer } from './offers/description';
export { ScaleInDoubt, type ReadingOptions } from './offers/draft-offers';
export { FOR_AN_AMOUNT, WITH_NO_GOAL } from './offers/list-notes';
export { fullName } from './offers/names/tell-apart';
export { hasNote, type ReadingNote } from './offers/notes';
export { NO_CHARGES } from './offers/offer';
export type { BalanceLimits, Charges, Goal, Offer, OfferDoubt, Promotion, StatedRate } from './offers/offer';
export { POSTED_TOLERANCE } from './offers/offer-rate';
export { monthsToBlend, promotionSteps, type PromotionStep } from './offers/promotion';
export { parse, parsePairs, type Parsed } from './parse';
export { toPercentage, wordsAroundPercentage, type Percentage, type Use } from './percentages/percentage';
export { readOffers, type Reading } from './read';
