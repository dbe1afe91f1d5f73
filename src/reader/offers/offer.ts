// An offer as plain data: all that a ranking needs, with no way back to the table that it came from.
import type { Penalty } from '../../finance/penalty';
import type { Compounding, Rate } from '../../finance/rate';
import type { StatedBand } from '../../values/band';
import type { Problem } from '../../values/problem';
import type { Term } from '../../values/term';
import type { Exclusion } from '../cells/exclusion';
import type { Address } from '../layout/block';
import type { ReadingNote } from './notes';

export type Goal = 'save' | 'borrow';

export interface Charges {
  /** Money. */
  readonly yearlyFee: number;
  readonly cashBonus: number;
  readonly upfrontFee: number;
  /** Points, as a share of the loan. */
  readonly upfrontFraction: number;
  /** Overrides the user's. */
  readonly taxFraction?: number;
}

export const NO_CHARGES: Charges = { yearlyFee: 0, cashBonus: 0, upfrontFee: 0, upfrontFraction: 0 };

/** Words that say that an offer is free of tax, or of some tax. */
export interface Exemption {
  readonly isWhole: boolean;
  readonly text: string;
}

/** The stated rate beside a yield or an APR, and its compounding, as far as the table gives them. */
export interface StatedRate {
  readonly fraction?: number;
  readonly compounding?: Compounding;
  /** No compounding of it gives the posted yield. */
  readonly contradictsYield?: boolean;
}

/** A rate that holds for the first months, and the one that follows it. */
export interface Promotion {
  readonly rate: Rate;
  readonly months: number;
  readonly laterRate: Rate;
}

/** The balances that an offer is open to. */
export interface BalanceLimits extends StatedBand {
  /** The table says that the rate is paid on this slice of the balance alone. */
  readonly isSlice?: boolean;
  /** Both ends hold as they stand, as in a list, and no neighbouring tier changes them. */
  readonly isClosed?: boolean;
}

/** Words about one offer that were seen and not used. The audit decides whether they are worth a question. */
export type OfferDoubt =
  | { readonly kind: 'teaser' | 'unusedBand' | 'unknownWords' | 'kept'; readonly text: string }
  // The amount is what it would come to in the first year.
  | { readonly kind: 'uncountedFee' | 'uncountedBonus'; readonly text: string; readonly amount: number };

/** What an offer says of itself, which stays true when rows are sorted, added or deleted. */
export interface Description {
  /** Without the labels that are added to tell it from others. Empty if it has none. */
  readonly ownName: string;
  readonly term?: Term;
  /** The content of the cell that holds its rate. */
  readonly written: string | number;
  /** The figure in that cell as a fraction, before any compounding. */
  readonly figure?: number;
}

/** What an offer is called when it is kept apart from its table. */
export interface OwnWords {
  /** With its product and every other label that it has, as in "Ally – Online Savings". */
  readonly name: string;
  /** Whether it starts with a bank's name: plainly in "Alder Credit Union", perhaps in "Alder", and not in "Money Market". */
  readonly namesBank: 'plainly' | 'perhaps' | 'no';
}

/** Its address is that of its rate, within the range that was given. */
export interface Offer extends Description, Address {
  /** Its place among the offers, in the input's order, from 0. */
  readonly id: number;
  readonly name: string;
  /** Has no label but its term, and so is "Offer 3". */
  readonly isNumbered?: boolean;
  /** What sets it apart from another offer with the same description. */
  readonly distinction?: string;
  /** Only with `keepsOwnWords`. */
  readonly ownWords?: OwnWords;
  readonly bank?: string;
  /** Whom it is for, as in "Senior Citizen". */
  readonly customer?: string;
  /** With a promotion, this is the blend over the term, or else over a year. */
  readonly rate: Rate | Problem;
  readonly isApr?: boolean;
  readonly statedRate?: StatedRate;
  readonly promotion?: Promotion;
  readonly limits?: BalanceLimits | Problem;
  /** Offers with limits that share this and a term are tiers of one account. */
  readonly tierGroup?: string;
  readonly charges: Charges | Problem;
  /** For breaking it early. Left out where it is not known. */
  readonly penalty?: Penalty | 'notAllowed' | Problem;
  /** It is called a CD, a bond or the like, and so has a term even if none is given. */
  readonly isFixedTerm?: boolean;
  readonly exemption?: Exemption;
  readonly exclusion?: Exclusion;
  /** Offers that share this have one name and term, and nothing but their rates to tell them apart. */
  readonly repeatGroup?: number;
  /** The answer in `read_as` that leaves it out. */
  readonly leftOutBy?: 'ignore' | 'struck';
  /** `read_as` has spoken of it, so it is not asked about. */
  readonly isConfirmed?: boolean;
  readonly doubts: readonly OfferDoubt[];
  readonly notes: readonly ReadingNote[];
}

/** An offer while it is being read. Its name is settled once all the offers are known. */
export type Draft = { -readonly [Fact in keyof Offer]: Offer[Fact] };
