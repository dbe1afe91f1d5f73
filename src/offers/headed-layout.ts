// Which column plays which role in a table with a header.
import type { Cell } from '../reading/cell';
import { Problem } from '../reading/problem';
import { most, type Column } from './column';
import { holdsMainRate, type Heading, type Role } from './heading';
import { foldCell, isFrequencyWord, isUsualFrequency, looksLikeRate, statesPercent } from './looks';

function isText(cell: Cell): boolean {
  return /[a-z]/.test(foldCell(cell)) && !statesPercent(cell);
}

/** The heading's role, unless the cells say otherwise: "Dividends" may hold "Monthly", and "Tax" may hold "yes". */
function confirmRole({ role, isStrong, tags }: Heading, sample: readonly Cell[]): Role | undefined {
  if (role === 'ignored') return undefined;
  if ((role === 'nominal' || role === 'term') && most(sample, isFrequencyWord)) return 'compounding';
  if (role === 'compounding' && !isStrong) return most(sample, isUsualFrequency) ? role : undefined;
  if (role === 'promoRate' && !isStrong)
    return most(sample, statesPercent) || tags.includes('percent') ? role : undefined;
  if (role === 'tax') return sample.some(looksLikeRate) ? role : undefined;
  return role;
}

function preferring(columns: Column[], test: (column: Column) => boolean): Column[] {
  const passing = columns.filter(test);
  return passing.length > 0 ? passing : columns;
}

function rivalry(columns: readonly Column[], what: string): Problem | undefined {
  if (columns.length < 2) return undefined;
  const [first, second] = columns.map(({ heading }) => `"${heading.text}"`);
  const fix = 'Leave one out of the range, or rename it to "Other".';
  return new Problem(`offers has two columns that could each be ${what}: ${first} and ${second}. ${fix}`);
}

/** The EAY and Net EAY columns of EAY_BY_ROW, when a range takes them in beside the rates they came from. */
function isOwnOutput(headings: readonly Heading[], index: number): boolean {
  const start = headings.findIndex(({ text }, at) => text === 'EAY' && headings[at + 1]?.text === 'Net EAY');
  return start >= 0 && (index === start + 1 || (index === start && headings.slice(0, start).some(holdsMainRate)));
}

export function headedLayout(headings: readonly Heading[], samples: readonly Cell[][]): Column[] | Problem {
  const all = headings.flatMap((heading, index) => {
    const role = confirmRole(heading, samples[index]);
    return role && !isOwnOutput(headings, index) ? [{ index, role, heading }] : [];
  });
  const withRole = (role: Role): Column[] => all.filter((column) => column.role === role);
  const isStrong = ({ heading, role }: Column): boolean => heading.isStrong && heading.role === role;
  const holdsRates = ({ index }: Column): boolean => samples[index].some(looksLikeRate);
  const best = (role: Role): Column[] => preferring(withRole(role), isStrong).slice(0, 1);

  const mainRates = all.filter(({ role, heading }) => holdsMainRate(heading) && role === heading.role);
  // An empty or unreadable APY column must not hand its place to a national average.
  const rates = preferring(mainRates, isStrong);
  const effective = preferring(
    rates.filter(({ role }) => role === 'effective'),
    holdsRates,
  );
  let nominal = preferring(
    rates.filter(({ role }) => role === 'nominal'),
    holdsRates,
  );
  if (effective.some(holdsRates) && nominal.length > 1) nominal = [];
  const promo = withRole('promoRate');
  const promoRates = preferring(promo, ({ heading }) => heading.tags.includes('yield'));

  const problem =
    rivalry(effective, 'the rate') ??
    rivalry(nominal, 'the rate') ??
    rivalry(promoRates, 'the promotional rate') ??
    rivalry(withRole('tax'), 'the tax rate');
  if (problem) return problem;
  const main = [...effective, ...nominal];
  if (main.length === 0) return new Problem('offers has no column of rates. Head one "Rate" or "APY".');
  const unclear = main.find(({ heading }) => !heading.terms);
  if (unclear) {
    const fix = 'Rename it to the likes of "Rate per month" or "Rate compounded monthly".';
    return new Problem(`The column "${unclear.heading.text}" may hold a rate for one period or for a year. ${fix}`);
  }
  const fees = withRole('fee');
  return [
    ...nameColumns(headings, samples, withRole('name')),
    ...main,
    ...promoRates,
    // "Monthly fee" and "Annual fee" add up; a plain "Fees" beside either would count twice.
    ...preferring(fees, ({ heading }) => heading.timesPerYear !== undefined),
    ...(['compounding', 'term', 'promoLength'] as const).flatMap(best),
    ...(['otherFee', 'minimum', 'tax', 'kind'] as const).flatMap(withRole),
  ];
}

/** The best two name columns, the second to tell apart offers that share the first. */
function nameColumns(headings: readonly Heading[], samples: readonly Cell[][], named: Column[]): Column[] {
  const ranked = preferring(named, ({ index }) => most(samples[index], isText));
  const score = ({ heading }: Column): number => Number(heading.isStrong) + Number(heading.isPlain);
  ranked.sort((a, b) => score(b) - score(a) || a.index - b.index);
  const others = headings.flatMap((heading, index): Column[] => {
    const describes = heading.role === 'kind' && heading.tags.includes('product');
    const leads = !heading.role && samples.slice(0, index).every((sample) => sample.length === 0);
    return (describes || leads) && most(samples[index], isText) ? [{ index, role: 'name', heading }] : [];
  });
  return [...ranked, ...others].slice(0, 2);
}
