// "Explain selected cell". What it loads is the cell's own figure, or else it says why it cannot.
import { cellTyper, isFigure } from '../../reader';
import { argumentGrids } from '../arguments';
import { cellName, readBox } from '../box';
import type { Refusal, SelectedInputs, SelectedOffer } from '../protocol';
import { takeSnapshot } from '../snapshot';
import { spillOver, type Spill } from '../spill';
import { inputsOfCall, isRateFunction } from './call-inputs';
import type { SelectedCell } from './selected-cell';
import { offerInResult } from './selected-offer';
import { rateInCell } from './typed-rate';

type Reply = SelectedInputs | SelectedOffer | Refusal;

const WHAT_TO_SELECT = 'Select a rate, a result of EAY, NOMINAL_FROM_EAY or EFFECT, or a row of a ranking.';

/** A formula with one of these has compounded its rate already, or gives something else. */
const WORKS_ON_RATE =
  /\^|\b(EXP|POWER?|LN|EFFECT|NOMINAL|RATE|[MX]?IRR|RRI|YIELD\w*|TBILL\w+|\w*EAY\w*|\w+_(EAR|OVER|RATE|SWITCH))\(/i;

/** Undefined for a formula that is not known, or whose arguments are calculated. */
function fromFormula(cell: SelectedCell, spill: Spill): Reply | undefined {
  const { call } = spill;
  if (!call) return undefined;
  if (/^(COMPARE_EAR|EAY_BY_ROW)$/.test(call.name)) return spill.args && offerInResult(cell, spill, spill.args);
  const args = isRateFunction(call.name) ? (spill.args ?? argumentGrids(cell, call)) : undefined;
  return args && inputsOfCall(cell, spill, call.name, args);
}

/** Any other formula may give a stated rate or a yield. Only a header can tell which. */
function fromOtherFormula(cell: SelectedCell, { formula, call }: Spill): Reply {
  const labelled = isFigure(cellTyper()(cell.value)) ? rateInCell(cell, { isLabelNeeded: true }) : undefined;
  const isPlain = !WORKS_ON_RATE.test(formula);
  if (labelled && (isPlain || ('rate' in labelled && labelled.rate.endsWith('APY')))) return labelled;
  return {
    problem:
      call && (isRateFunction(call.name) || call.name === 'EAY_BY_ROW')
        ? `${cell.address} cannot be explained, since its inputs are calculated. Type them in here.`
        : `${cell.address} cannot be explained, since it is the result of another kind of formula. ${WHAT_TO_SELECT}`,
  };
}

export function readSelectedInputs(): Reply {
  const sheet = SpreadsheetApp.getActiveSheet();
  const selection = sheet.getActiveRange();
  if (!selection) return { problem: WHAT_TO_SELECT };
  const { top: row, left: column, right } = readBox(selection);
  const snapshot = takeSnapshot(sheet);
  const cell = { sheet, snapshot, row, column, address: cellName(row, column), value: snapshot.shown[row]?.[column] };
  const spill = spillOver(cell, row, column);
  if (spill) return fromFormula(cell, spill) ?? fromOtherFormula(cell, spill);
  const typed = isFigure(cellTyper()(cell.value)) ? rateInCell(cell, { isWide: right > column + 1 }) : undefined;
  return typed ?? { problem: WHAT_TO_SELECT };
}
