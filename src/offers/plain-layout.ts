// Which column plays which role in a table without a header.
import { isBlank, type Cell, type Grid } from '../reading/cell';
import { bareNumber } from '../reading/numeral';
import { Problem } from '../reading/problem';
import { most, SAMPLED_CELLS, type Column } from './column';
import { readHeading } from './heading';
import { looksLikeRate, statesPercent } from './looks';

function isFraction(cell: Cell): boolean {
  return statesPercent(cell) || Math.abs(bareNumber(cell) ?? 1) < 1;
}

export function plainLayout(roles: readonly ('name' | 'nominal' | 'compounding')[], indexes: number[]): Column[] {
  return roles.map((role, at) => ({
    index: indexes[at],
    role,
    heading: readHeading(role === 'nominal' ? 'rate' : role),
  }));
}

export function headerlessLayout(grid: Grid, rows: readonly number[], samples: readonly Cell[][]): Column[] | Problem {
  const used = [...samples.keys()].filter((index) => rows.some((row) => !isBlank(grid[row][index])));
  const needsHeader = new Problem(
    'offers needs a header row, such as Name, Rate, Compounding, APY: without one its columns cannot be told apart.',
  );
  if (used.length > 3) return needsHeader;
  if (used.length === 1) return plainLayout(['nominal'], used);
  const [first, second] = used.map((index) => samples[index]);
  const startsWithRate = first.some(looksLikeRate) && !second.some(statesPercent);
  const startsWithName = used.length === 3 || !startsWithRate || (most(second, isFraction) && !most(first, isFraction));
  if (used.length === 2 && startsWithName) return plainLayout(['name', 'nominal'], used);

  // A rate beside its APY would pass for a rate and an odd number of periods a year.
  const [rateAt, periodsAt] = used.slice(-2);
  const isTwin = (row: number): boolean => {
    const [rate = 0, periods = 0] = [grid[row][rateAt], grid[row][periodsAt]].map(bareNumber);
    return !Number.isInteger(periods) && Math.abs(periods - rate) <= Math.abs(rate) / 5;
  };
  if (rows.slice(0, SAMPLED_CELLS).some(isTwin)) return needsHeader;
  return plainLayout(used.length === 3 ? ['name', 'nominal', 'compounding'] : ['nominal', 'compounding'], used);
}
