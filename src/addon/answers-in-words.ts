// 1.2.0 stored answers such as "row 3 = ignore", which point at another offer once rows are sorted or inserted.
import { hasOfferToAColumn, parse, readOffers, targetOfOffer } from '../reader';
import type { Goal, Offer, Parsed, Reading } from '../reader';
import type { Grid } from '../values/cell';
import { Problem } from '../values/problem';
import type { Scale } from '../values/rate';
import { readAnswers, toAnswer, writeAnswers, type Position, type Span, type Statement } from '../values/read-as';
import { createSource } from '../values/source';

/** Undefined where the table is refused. A scale in doubt changes no offer's place, so either will do. */
export function readOnAnyScale(parsed: Parsed, goal: Goal): Reading | undefined {
  const under = (scale?: Scale): Reading | undefined => {
    const reading = readOffers(parsed, { goal, scale });
    return reading instanceof Problem ? undefined : reading;
  };
  return under() ?? under('fraction');
}

export function readingOf(cells: Grid, statements: readonly Statement[]): Reading | undefined {
  const parsed = parse(cells, statements.map(toAnswer));
  return parsed instanceof Problem ? undefined : readOnAnyScale(parsed, 'save');
}

function offersAt({ rows, columns, line }: Position, offers: readonly Offer[]): Offer[] {
  const holds = (span: Span | undefined, at: number): boolean => !span || (at >= span[0] && at <= span[1]);
  const found = offers.filter(({ row, column }) => holds(rows, row) && holds(columns, column));
  return line === undefined ? found : found.slice(line, line + 1);
}

function outcomeOf(reading?: Reading): string {
  return JSON.stringify(reading?.offers.map(({ row, column, rate, exclusion }) => [row, column, rate, exclusion]));
}

/** Names each offer by what it says. A place stays if it holds no offer, or if words would change what is ranked. */
export function inWords(statements: readonly Statement[], cells: Grid): readonly Statement[] {
  if (!statements.some((one) => toAnswer(one).position)) return statements;
  const parsed = parse(cells, statements.map(toAnswer));
  const isSideways = !(parsed instanceof Problem) && hasOfferToAColumn(parsed);
  const placeOf = (statement: Statement): Position | undefined => {
    const { position } = toAnswer(statement);
    return (isSideways ? position?.columns : position?.rows) && position;
  };
  const unplaced = readingOf(
    cells,
    statements.filter((one) => !placeOf(one)),
  );
  if (!unplaced) return statements;
  const offers = [...unplaced.offers, ...unplaced.leftOut].sort((a, b) => a.id - b.id);
  const worded = statements.flatMap((statement) => {
    const place = placeOf(statement);
    const named = place ? offersAt(place, offers) : [];
    return named.length > 0 ? named.map((offer) => ({ ...statement, target: targetOfOffer(offer) })) : statement;
  });
  const isSame = outcomeOf(readingOf(cells, worded)) === outcomeOf(readingOf(cells, statements));
  // Words for "rows 2-900" would be more than read_as holds.
  const fits = !(readAnswers(writeAnswers(worded), createSource('read_as')) instanceof Problem);
  return isSame && fits ? worded : statements;
}
