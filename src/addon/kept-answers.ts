// The `read_as` of an earlier formula, carried over to the table as it now stands.
import { textLiteral } from '../functions/formula';
import { parse, UnmatchedAnswer } from '../reader';
import type { Grid } from '../values/cell';
import { Problem } from '../values/problem';
import {
  readAnswers,
  toAnswer,
  writeAnswers,
  writePosition,
  type Answer,
  type Span,
  type Statement,
} from '../values/read-as';
import { createSource } from '../values/source';
import { inWords, readingOf } from './answers-in-words';
import type { Box } from './box';
import type { EarlierFill } from './snapshot';

/** Where `read_as` stands among the arguments of EAY_BY_ROW and COMPARE_EAR. */
export const READ_AS_AT = 7;

export interface KeptAnswers {
  readonly answers: readonly Statement[];
  /** Those about something that is no longer in the table. */
  readonly dropped: readonly Statement[];
}

interface ReadAs {
  /** A part that the user calculates, such as a cell's address. */
  readonly calculated: string;
  readonly text: string;
}

function readAsOf(fill?: EarlierFill): ReadAs {
  const [, calculated, quoted = '""'] = /^([^]*?)(?:(?:^|&)((?:"[^"]*")+))?$/.exec(
    fill?.args[READ_AS_AT] ?? '',
  ) as RegExpExecArray;
  return { calculated, text: quoted.slice(1, -1).replace(/""/g, '"') };
}

/** Positions count from the table's corner, which may have moved since. */
function shifted({ target, meaning, position }: Answer, down: number, across: number): Statement {
  const move = (by: number, span?: Span): Span | undefined => span && [span[0] + by, span[1] + by];
  const moved = position && { ...position, rows: move(down, position.rows), columns: move(across, position.columns) };
  return { target: moved ? writePosition(moved) : target, meaning };
}

/** The user's own answers in a `read_as` that was about `source`. Strikes are left out, to be read afresh. */
export function answersIn(text: string, source: Box, table: Box): Statement[] {
  const answers = readAnswers(text, createSource('read_as'));
  if (answers instanceof Problem) return [];
  const own = answers.filter(({ meaning }) => meaning !== 'struck');
  return own.map((answer) => shifted(answer, source.top - table.top, source.left - table.left));
}

export function answersOfFill(fill: EarlierFill, table: Box): Statement[] {
  return answersIn(readAsOf(fill).text, fill.source, table);
}

/** Those that still match the table, with offers named by their words. */
export function keepAnswers(given: readonly Statement[], cells: Grid): KeptAnswers {
  if (given.length === 0) return { answers: [], dropped: [] };
  const isRefused = (statements: readonly Statement[]): boolean =>
    parse(cells, statements.map(toAnswer)) instanceof UnmatchedAnswer;
  const accepted = isRefused(given) ? given.filter((one) => !isRefused([one])) : given;
  const unmatched = readingOf(cells, accepted)?.unmatchedAnswers.map(({ target }) => target) ?? [];
  const kept = accepted.filter(({ target }) => !unmatched.includes(target));
  // A Fill of My offers may hold the same answer as its ranking.
  const answers = [...new Map(inWords(kept, cells).map((one) => [writeAnswers([one]), one])).values()];
  return { answers, dropped: given.filter((one) => !kept.includes(one)) };
}

/** As formula text. */
export function readAsLiteral(answers: readonly Statement[], earlier?: EarlierFill): string {
  const { calculated } = readAsOf(earlier);
  if (answers.length === 0) return calculated;
  return calculated ? `${calculated}&${textLiteral(`; ${writeAnswers(answers)}`)}` : textLiteral(writeAnswers(answers));
}
