// A grid → its headers, and the rows under each that may be offers.
import { isBlankRow, type Grid, type Row } from '../reading/cell';
import { bareNumber } from '../reading/numeral';
import { holdsMainRate, readHeading, type Heading } from './heading';
import { filledCount, foldCell, isProse, looksLikeRate, statesPercent } from './looks';

export interface Header {
  readonly row: number;
  readonly headings: readonly Heading[];
  /** The same for a header and its repeats. */
  readonly key: string;
}

export interface Section {
  readonly header?: Header;
  readonly rows: number[];
}

/** A year may head a column; any other figure makes the row data. */
function holdsFigure(row: Row): boolean {
  return row.some((cell) => {
    const bare = bareNumber(cell);
    return bare === undefined ? statesPercent(cell) : !(Number.isInteger(bare) && bare >= 1900 && bare <= 2100);
  });
}

/** The row as a header, if it names a rate and holds no figures. */
function headerAt(grid: Grid, row: number): Header | undefined {
  const cells = grid[row];
  if (cells.some((cell) => typeof cell === 'number' && cell < 1900) || holdsFigure(cells)) return undefined;
  const headings = cells.map((cell) => readHeading(typeof cell === 'string' ? cell : ''));
  return headings.some(holdsMainRate) ? { row, headings, key: cells.map(foldCell).join('|') } : undefined;
}

function meaningful({ headings }: Header): Heading[] {
  return headings.filter(({ role }) => role && role !== 'ignored');
}

function plainCount(header: Header): number {
  return meaningful(header).filter(({ isPlain }) => isPlain).length;
}

export function hasRateUnder({ headings }: Header, row: Row): boolean {
  return headings.some((heading, column) => holdsMainRate(heading) && looksLikeRate(row[column]));
}

/** The most header-like row before the first rate. A title such as "CD rates" is a candidate too, and loses. */
export function firstHeader(grid: Grid): Header | undefined {
  const score = (header: Header): number => 2 * plainCount(header) + meaningful(header).length;
  let best: Header | undefined;
  for (const [row, cells] of grid.entries()) {
    if (best && hasRateUnder(best, cells)) {
      const isTitle = filledCount(grid[best.row]) === 1 && filledCount(cells) > 1 && isProse(grid[best.row]);
      if (!isTitle) return best;
      best = undefined;
    }
    const header = isBlankRow(cells) ? undefined : headerAt(grid, row);
    if (header && (!best || (score(header) >= score(best) && header.key !== best.key))) best = header;
  }
  if (!best) return undefined;
  const isAlone = grid[0].length === 1 && !isProse(grid[best.row]);
  return plainCount(best) >= (isAlone ? 1 : 2) || (plainCount(best) === 1 && best.headings.some(isPlainYield))
    ? best
    : undefined;
}

function isPlainYield({ role, isPlain }: Heading): boolean {
  return role === 'effective' && isPlain;
}

/** Whether a rate is headed the same, in the same column. */
export function repeats(header: Header, earlier: Header): boolean {
  return header.headings.some((heading, column) => {
    return holdsMainRate(heading) && foldCell(heading.text) === foldCell(earlier.headings[column]?.text);
  });
}

/** A header further down must be unmistakable, or an offer such as "Fixed rate bond, tbd" would vanish. */
function laterHeader(grid: Grid, row: number, current: Header): Header | undefined {
  const header = headerAt(grid, row);
  if (!header || header.key === current.key) return header;
  const rates = header.headings.filter(holdsMainRate);
  if (filledCount(grid[row]) < 2 || rates.every(({ text }) => /^(fixed|variable) rate$/i.test(text))) return undefined;
  const isClear = rates.some(isPlainYield) || (plainCount(header) >= 2 && rates.some(({ isPlain }) => isPlain));
  return repeats(header, current) || isClear ? header : undefined;
}

function headerlessRows(grid: Grid): number[] {
  const rows: number[] = [];
  for (const [row, cells] of grid.entries()) {
    if (isBlankRow(cells)) continue;
    const standsApart = rows.length === 0 && filledCount(cells) === 1 && isBlankRow(grid[row + 1] ?? [0]);
    if (cells.some(looksLikeRate) || !(isProse(cells) || (standsApart && cells.length > 1))) rows.push(row);
  }
  return rows;
}

/** One section for each different header, the first header's first. */
export function findSections(grid: Grid): Section[] {
  const first = firstHeader(grid);
  if (!first) return [{ rows: headerlessRows(grid) }];

  let header = first;
  let rows: number[] = [];
  const sections = new Map<string, Section>([[first.key, { header, rows }]]);
  for (const [row, cells] of grid.entries()) {
    if (hasRateUnder(header, cells) && (row > first.row || filledCount(cells) > 1)) {
      rows.push(row);
      continue;
    }
    if (row <= first.row || isBlankRow(cells)) continue;
    const next = laterHeader(grid, row, header);
    if (!next) {
      if (!isProse(cells)) rows.push(row);
      continue;
    }
    // A lone cell just above a header is that header's caption.
    const last = grid[rows[rows.length - 1]] as Row | undefined;
    if (last && filledCount(last) === 1 && filledCount(cells) > 1 && !hasRateUnder(header, last)) rows.pop();
    const section = sections.get(next.key) ?? { header: next, rows: [] };
    sections.set(next.key, section);
    header = next;
    rows = section.rows;
  }
  return [...sections.values()];
}
