// Everything that the sidebar can ask of the script, behind one global name.
import { finishInstallationCheck } from './check-from-sidebar';
import { insertComparison } from './comparison-sheet';
import { readSelectedInputs } from './explain/selected-inputs';
import { fillSelectedTable } from './fill';
import { insertFormula } from './insert-formula';
import { addToMyOffers, readBanks } from './my-offers/add';
import { insertNewSheet } from './new-sheet';
import { insertRanking } from './ranking-sheet';
import { readSelectedTable, selectCells } from './read-table';

const CALLS = {
  addToMyOffers,
  fillSelectedTable,
  finishInstallationCheck,
  insertComparison,
  insertFormula,
  insertNewSheet,
  insertRanking,
  readBanks,
  readSelectedInputs,
  readSelectedTable,
  selectCells,
};

export type SidebarCalls = typeof CALLS;

export interface SidebarRequest {
  readonly name: keyof SidebarCalls;
  readonly argument?: unknown;
}

export function effectiveYieldSidebar(request?: SidebarRequest): unknown {
  if (!request || !Object.keys(CALLS).includes(request.name)) {
    throw new Error('This function is for the sidebar. Choose Open the explainer in the Extensions menu.');
  }
  return CALLS[request.name](request.argument as never);
}
