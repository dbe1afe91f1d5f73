// The settings and answers that a ranking's formula holds, or takes from cells.
import { parseCall } from '../functions/formula';
import { readOptions } from '../functions/offer-arguments';
import { isBlank, type Cell } from '../values/cell';
import { readScale } from '../values/choice';
import { describeCompounding } from '../values/compounding';
import { formatMoney, formatPercent } from '../values/format';
import { Problem } from '../values/problem';
import type { Scale } from '../values/rate';
import { createSource } from '../values/source';
import { argumentGrid } from './arguments';
import type { SettingName, SheetSettings } from './protocol';
import type { SheetContents } from './snapshot';

type ArgumentName = SettingName | 'scale' | 'readAs';

/** The arguments after `offers`. EAY_BY_ROW has those of COMPARE_EAR. */
const BY_YEAR: readonly ArgumentName[] = ['goal', 'amount', 'tax', 'inflation', 'scale', 'compounding', 'readAs'];
const UNTIL_A_DATE: readonly ArgumentName[] = [
  'months',
  'amount',
  'renewal',
  'penalty',
  'tax',
  'scale',
  'compounding',
  'readAs',
];

export interface StoredCall {
  /** Formula text. */
  readonly args: Partial<Record<ArgumentName, string>>;
  readonly settings: SheetSettings;
  /** The settings that the formula calculates, or that cannot be read. */
  readonly unread: readonly SettingName[];
  readonly scale?: Scale;
  readonly readAs: string;
}

/** An argument as it would be typed in the sidebar. Empty if it changes nothing, and undefined if it is refused. */
function typedSetting(name: SettingName, cell: Cell, scale?: Scale): string | undefined {
  if (isBlank(cell)) return '';
  if (!BY_YEAR.includes(name))
    return name === 'renewal' && typeof cell === 'number' ? formatPercent(cell) : String(cell);
  const options = readOptions(BY_YEAR.map((one) => (one === name ? cell : one === 'scale' ? scale : '')));
  if (options instanceof Problem) return undefined;
  const { goal, amount, taxFraction, inflationFraction, compounding } = options;
  if (amount) return formatMoney(amount);
  if (compounding) return describeCompounding(compounding);
  const fraction = taxFraction || inflationFraction;
  if (fraction) return formatPercent(fraction);
  return name === 'goal' ? goal : '';
}

/** The value of a literal, or of a reference to one cell. */
function valueOf(contents: SheetContents, text = ''): Cell | undefined {
  const grid = argumentGrid(contents, text);
  return grid?.length === 1 && grid[0].length === 1 ? grid[0][0] : undefined;
}

export function readSetting(
  contents: SheetContents,
  name: SettingName,
  text?: string,
  scale?: Scale,
): string | undefined {
  const cell = valueOf(contents, text);
  return cell === undefined ? undefined : typedSetting(name, cell, scale);
}

export function readStoredCall(contents: SheetContents, formula: string): StoredCall {
  const call = parseCall(formula);
  const names = call?.name === 'COMPARE_OVER' ? UNTIL_A_DATE : BY_YEAR;
  const given = call && /^(COMPARE_|EAY_BY_ROW)/.test(call.name) ? call.args.slice(1) : [];
  const args: StoredCall['args'] = Object.fromEntries(names.map((name, at) => [name, given[at]]));
  const written = readScale(valueOf(contents, args.scale), createSource('scale'));
  const scale = written instanceof Problem ? undefined : written;
  const read = names
    .filter((name): name is SettingName => name !== 'scale' && name !== 'readAs')
    .map((name) => [name, readSetting(contents, name, args[name], scale)] as const);
  return {
    args,
    settings: Object.fromEntries(read.filter(([, typed]) => typed)),
    unread: read.flatMap(([name, typed]) => (typed === undefined ? name : [])),
    scale,
    readAs: String(valueOf(contents, args.readAs) ?? ''),
  };
}
