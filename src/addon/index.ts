// Each export becomes a top-level function of the script, for the menu or the sidebar to call.
export { checkInstallation } from './check-sheet';
export { insertExampleSheet } from './example-sheet';
export { fillSelectedTable } from './fill';
export { insertFormula } from './insert-formula';
export { fillFromMenu, onInstall, onOpen, openExplainer } from './menu';
export { insertNewSheet } from './new-sheet';
export { readSelectedInputs } from './selected-inputs';
export { readSelectedTable } from './selected-table';
