// Whether a column's bare numbers are percentages or fractions. Settled for the column, never for a cell.
import type { Grid } from '../reading/cell';
import { bareNumber } from '../reading/numeral';
import { Problem } from '../reading/problem';
import { DOUBTFUL_FRACTION, type Scale } from '../reading/rate';
import type { Block } from './blocks';
import type { Role } from './heading';

export interface Survey {
  readonly heading: string;
  readonly saysPercent: boolean;
  /** Bare numbers of size 1 or more, and the smaller ones other than zero. */
  readonly largeCount: number;
  readonly smallCount: number;
  readonly largestSmall: number;
}

export interface ColumnScale {
  /** Undefined leaves fractions as they are and refuses any stray number of 1 or more. */
  readonly scale?: Scale;
  /** Whether the reading of a bare number of this size deserves a note. */
  readonly isNotable: (size: number) => boolean;
  readonly problem?: Problem;
}

/** One survey over every block, so that a section of low rates is not read apart from the rest. */
export function surveyRole(grid: Grid, blocks: readonly Block[], role: Role): Survey {
  const survey = { heading: '', saysPercent: false, largeCount: 0, smallCount: 0, largestSmall: 0 };
  for (const { columns, rows } of blocks) {
    const column = columns.find((one) => one.role === role);
    if (!column) continue;
    survey.heading ||= column.heading.text;
    survey.saysPercent ||= column.heading.tags.includes('percent');
    for (const row of rows) {
      const size = Math.abs(bareNumber(grid[row][column.index]) ?? 0);
      if (size >= 1) survey.largeCount++;
      else if (size > 0) {
        survey.smallCount++;
        survey.largestSmall = Math.max(survey.largestSmall, size);
      }
    }
  }
  return survey;
}

export function isMostlyLarge({ largeCount, smallCount }: Survey): boolean {
  return largeCount > smallCount;
}

/** A scale that the user gave is followed, but a row that it makes absurd is pointed out. */
export function givenScale(scale: Scale, isSaving: boolean): ColumnScale {
  return { scale, isNotable: (size) => (scale === 'percent' ? size < DOUBTFUL_FRACTION : isSaving && size >= 1) };
}

/** `besidePercent` says that another rate column of the table is in percent. */
export function inferScale(survey: Survey, isSaving: boolean, besidePercent: boolean): ColumnScale {
  const { heading, saysPercent, largeCount, largestSmall } = survey;
  const isHigh = largestSmall > DOUBTFUL_FRACTION;
  if (isMostlyLarge(survey) || (besidePercent && (isHigh || largeCount > 0))) {
    return { scale: 'percent', isNotable: (size) => size < 1 || !saysPercent };
  }
  const isMixed = largeCount > 0;
  const isDoubtful = isSaving && isHigh ? saysPercent || isMixed : saysPercent && isMixed;
  const fix = 'Set scale to "percent" or "fraction", or write the % signs.';
  const doubt = `The column "${heading}" holds ${largestSmall}, which could be a percentage or a fraction. ${fix}`;
  return {
    isNotable: (size) => saysPercent || isMixed || (isSaving && size > DOUBTFUL_FRACTION),
    problem: isDoubtful ? new Problem(doubt) : undefined,
  };
}
