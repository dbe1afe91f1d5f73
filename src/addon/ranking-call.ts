// The arguments of the formula that Fill or Insert ranking writes, checked by ranking the table first.
import { dependsOnAmount, rankOffers } from '../compare/ranking/ranking';
import { DEFAULT_AMOUNT, type Options } from '../compare/ranking/valued';
import { describeNotes } from '../compare/report/notes';
import { notesOf } from '../compare/report/offer-notes';
import { describeRefusal } from '../compare/report/refusal';
import { textLiteral } from '../functions/formula';
import { loanSignOf, parse, readOffers, type Parsed } from '../reader';
import { Problem } from '../values/problem';
import { toAnswer } from '../values/read-as';
import { readAsLiteral } from './kept-answers';
import type { FillRequest, FormulaSettings, Refusal, SettingName } from './protocol';
import type { FoundTable } from './selection/selected-table';
import { readSetting } from './stored-call';

export interface RankingCall {
  /** Formula text for each argument after `offers`. */
  readonly args: Record<keyof FormulaSettings | 'scale' | 'compounding' | 'readAs', string | undefined>;
  readonly parsed: Parsed;
  readonly offerCount: number;
  /** The row of each ranked offer within the table, best first. */
  readonly rankedRows: readonly number[];
  /** As in "ranked for saving, highest first." */
  readonly report: string;
}

/** In the order that COMPARE_EAR and EAY_BY_ROW take them. */
export function rankingArguments({ args }: Pick<RankingCall, 'args'>): (string | undefined)[] {
  return [args.goal, args.amount, args.tax, args.inflation, args.scale, args.compounding, args.readAs];
}

/** With no goal given, a table that is plainly of loans is ranked for borrowing. One that may be is left to ask. */
function goalFor(parsed: Parsed, isFromSidebar: boolean): { goal: string; why?: string } {
  const sign = loanSignOf(parsed);
  if (sign?.isCertain) return { goal: '"borrow"', why: ` “${sign.text}” shows that these are loans.` };
  return { goal: isFromSidebar && !sign ? '"save"' : '' };
}

/**
 * Formula text for one setting. `wanted` is the sidebar's, and without it the sheet's own is kept. Fill's formula keeps
 * a reference that still gives what is wanted, and a calculation that the sidebar has left blank.
 */
function settingFor(found: FoundTable, isInPlace: boolean, name: SettingName, wanted?: string): string {
  const { stored, ranking } = found;
  const source = ranking && (ranking.holdsCursor || !stored) ? ranking : stored;
  const kept = source?.settings[name];
  const text = wanted ?? (kept ? textLiteral(kept) : '');
  if (!stored || !isInPlace) return text;
  const isSame = stored.unread.includes(name)
    ? text === ''
    : readSetting(found, name, text) === (stored.settings[name] ?? '');
  return isSame ? (stored.args[name] ?? '').replace(/^""$/, '') : text;
}

/** `isInPlace` is false for a formula on another sheet, where Fill's references would point at other cells. */
export function planCall(
  found: FoundTable,
  { settings, chosen }: FillRequest,
  isInPlace = false,
): RankingCall | Refusal {
  const { table, cells } = found;
  const settingOf = (name: SettingName, wanted?: string): string => settingFor(found, isInPlace, name, wanted);
  const [amount, tax, inflation] = (['amount', 'tax', 'inflation'] as const).map((name) =>
    settingOf(name, settings?.[name]),
  );
  const scale = chosen?.chosenScale ?? table.scale;
  // Strikes come last, so that they hold for an offer that the user once confirmed.
  const answers = [...table.answers, ...table.struck].map(toAnswer);
  const parsed = table.struck.length > 0 ? parse(cells, answers) : found.parsed;
  if (parsed instanceof Problem) return { problem: describeRefusal(parsed) };

  const given = settingOf('goal', settings?.goal || undefined);
  const { goal, why = '' } = given ? { goal: given } : goalFor(parsed, settings !== undefined);
  const isLoan = readSetting(found, 'goal', goal) === 'borrow';
  const options: Options = {
    goal: isLoan ? 'borrow' : 'save',
    isGoalGiven: goal !== '',
    amount: DEFAULT_AMOUNT,
    taxFraction: 0,
    inflationFraction: 0,
    scale,
    answers,
  };
  const reading = readOffers(parsed, options);
  if (reading instanceof Problem) return { problem: reading.message };
  const ranking = rankOffers(reading.offers, options);
  const { ranked, unranked } = ranking;
  if (ranked.length === 0 && unranked.every(({ eay }) => eay === undefined)) {
    return { problem: `No offer in ${table.range} can be read. ${describeNotes(notesOf(unranked[0], options))}` };
  }
  // The sidebar holds its default amount against the minimums. A formula does so only if it is told the amount.
  const shownAmount = settings && !amount && dependsOnAmount(ranking) ? String(DEFAULT_AMOUNT) : amount;
  const args = {
    goal,
    amount: shownAmount,
    tax,
    inflation,
    scale: scale && `"${scale}"`,
    compounding: settingOf('compounding', chosen?.compounding),
    readAs: readAsLiteral(answers, isInPlace ? found.fills[0] : undefined),
  };
  const [money, taxRate] = [readSetting(found, 'amount', shownAmount), readSetting(found, 'tax', tax)];
  const purpose = [isLoan ? 'borrowing' : 'saving', money, taxRate && !isLoan && `after ${taxRate} tax`].filter(
    Boolean,
  );
  const report = `ranked for ${purpose.join(' ')}, ${isLoan ? 'lowest' : 'highest'} first.${why}`;
  return {
    args,
    parsed,
    offerCount: ranked.length + unranked.length,
    rankedRows: ranked.map(({ offer }) => offer.row),
    report,
  };
}
