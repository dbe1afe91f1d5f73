// What passes between the sidebar and the script. google.script.run carries only plain data.
import type { OfferAccount } from '../compare/report/account';
import type { ListRow } from '../compare/report/list';
import type { Goal } from '../reader';
import type { SentCell } from '../values/cell';
import type { Scale } from '../values/rate';
import type { Statement } from '../values/read-as';
import type { Side } from './box';

export interface Refusal {
  readonly problem: string;
}

export interface RateInputs {
  /** As it would be typed in the sidebar, where a bare 6 is 6%. */
  readonly rate: string;
  /** Left out when the sheet gives none. */
  readonly compounding?: string;
}

export interface SelectedInputs extends RateInputs {
  readonly address: string;
  readonly isReverse: boolean;
  /** What the cell's formula gave, and the same inputs without their words, in case those read otherwise in the sidebar. */
  readonly result?: { readonly value: number; readonly plain: RateInputs };
  /** What the user should know of how the cell was read. */
  readonly remark?: string;
}

/** A result of Fill or COMPARE_EAR. */
export interface SelectedOffer {
  readonly address: string;
  readonly offer: OfferAccount;
  /** The cell holds its EAY, and not the Net EAY that it is ranked by. */
  readonly isRateAlone: boolean;
}

export interface InsertRequest {
  readonly formula: string;
  /** The cell that the user has agreed to replace. */
  readonly replaces?: string;
}

export interface Insertion {
  readonly address: string;
  readonly isInserted: boolean;
  /** The cell of the formula whose result the write would break. */
  readonly resultOf?: string;
  /** 'own' is a format of the user's that is no percentage. */
  readonly format?: 'percent' | 'own' | 'refused';
}

export type SettingName = 'goal' | 'amount' | 'tax' | 'inflation' | 'compounding' | 'months' | 'renewal' | 'penalty';

/** Those that a formula in the sheet gives, each as it would be typed in the sidebar. */
export type SheetSettings = Partial<Record<SettingName, string>>;

export interface SelectedTable {
  readonly sheetName: string;
  readonly range: string;
  /** The first cell's row and column, from 0. */
  readonly top: number;
  readonly left: number;
  readonly cells: SentCell[][];
  /** The sides on which the user's selection, and not the table's own edge, ended it. */
  readonly chosenSides?: readonly Side[];
  /** What the number formats or an earlier formula tell, if they do. */
  readonly scale?: Scale;
  /** Those of its ranking, or else of its Fill. */
  readonly settings?: SheetSettings;
  /** The user's own answers, from an earlier fill or the ranking of My offers. */
  readonly answers: readonly Statement[];
  /** Leaves out the offers that are struck through. */
  readonly struck: readonly Statement[];
  /** What was seen that a formula cannot see. */
  readonly remarks: readonly string[];
}

export type Place = Pick<SelectedTable, 'sheetName' | 'range'>;

/** Each as formula text, or empty. With no goal, the table's own words choose it. */
export type FormulaSettings = Record<'goal' | 'amount' | 'tax' | 'inflation', string>;

/** The table that the sidebar is showing, as it was when it was read, with the user's answers since. */
export type ShownTable = Pick<SelectedTable, 'sheetName' | 'range' | 'cells' | 'chosenSides' | 'scale' | 'answers'>;

/** That table, and what the user chose for it. */
export interface Choices extends ShownTable {
  readonly chosenScale?: Scale;
  /** Formula text, or empty. */
  readonly compounding: string;
}

export interface FillRequest {
  /** Left out, an earlier fill's are kept. */
  readonly settings?: FormulaSettings;
  /** Left out, the selection says which table. */
  readonly chosen?: Choices;
}

/** Each as formula text, or empty. */
export type HorizonSettings = Record<'months' | 'renewal' | 'penalty', string>;

export interface RankingRequest extends FillRequest {
  readonly chosen: Choices;
  readonly horizon?: HorizonSettings;
}

/** Offers that are in no sheet yet, and how to rank them. */
export interface ComparisonRequest {
  readonly rows: readonly ListRow[];
  readonly settings: FormulaSettings;
  readonly horizon?: HorizonSettings;
}

export interface KeptOffer {
  readonly bank: string;
  /** `Offer` has all its own words. */
  readonly row: ListRow;
  /** The cells that differ under its name in the ranking, which is the name that 1.2.0 and 1.3.0 stored. */
  readonly shownAs?: ListRow;
  /** Set where the user has corrected it: the offer as it was read. */
  readonly asRead?: Pick<KeptOffer, 'bank' | 'row'>;
}

/** The settings start a new sheet off. One that is there already keeps its own. */
export interface KeepRequest {
  readonly goal: Goal;
  readonly amount: number;
  readonly taxFraction: number;
  readonly offers: readonly KeptOffer[];
  /** The table in the sheet that they were read from. */
  readonly from?: ShownTable;
  /** By the id of each item of a review. */
  readonly decisions?: Decisions;
}

/** 'add' keeps a row whose figures differ, and adds the offer beside it. */
export type Decision = 'accept' | 'skip' | 'add';

/** By the id of each item of the review. */
export type Decisions = Readonly<Record<string, Decision>>;

export interface ReviewItem {
  readonly id: string;
  /** A 'deleted' offer was in the list, or was turned down, before. A 'missing' one is in the list and not among the offers. */
  readonly kind: 'new' | 'deleted' | 'changed' | 'missing';
  readonly text: string;
  readonly remark: string;
  readonly suggested: Decision;
}

/** Nothing is written until the user has decided on each item. */
export interface OfferReview {
  readonly items: readonly ReviewItem[];
  readonly unchangedCount: number;
}

/** With `table`, nothing was written, since the table had been edited. That is how it now stands. */
export type KeepReply = { readonly message: string } | OfferReview | { readonly table: SelectedTable } | Refusal;

/** The sidebar's part in the installation check. It sends back the word that the script's reply gave it. */
export interface CheckRequest {
  readonly sheetName: string;
  readonly echo?: string;
}

/** What was written, and the table as it now stands. */
export interface Filling {
  readonly message: string;
  readonly table: SelectedTable;
}

export interface SheetPlan {
  readonly name: string;
  readonly rows: (number | string | boolean)[][];
  /** Pairs of a range and its number format. */
  readonly formats: [string, string][];
  /** Ranges styled as table headers. */
  readonly headers: string[];
  /** Ranges set to one side, so that headers stand over their numbers. */
  readonly aligned: Partial<Record<'left' | 'center' | 'right', string[]>>;
  /** Ranges whose long text is shown whole. */
  readonly wrapped?: string[];
  readonly widthsPx: number[];
  /** The rows that the sheet must have for its formulas to spill into. */
  readonly height?: number;
  readonly frozenRows?: number;
}
