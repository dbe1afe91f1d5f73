import { fillSelectedTable } from './fill';

const TITLE = 'Effective Yield';

/** Runs before the user has authorised anything, so it builds the menu and touches nothing else. */
export function onOpen(): void {
  SpreadsheetApp.getUi()
    .createAddonMenu()
    .addItem('Open the explainer', 'openExplainer')
    .addItem('Fill yields beside this table', 'fillFromMenu')
    .addSeparator()
    .addItem('Insert an example sheet', 'insertExampleSheet')
    .addItem('Check this installation', 'checkInstallation')
    .addToUi();
}

export function onInstall(): void {
  onOpen();
}

export function openExplainer(): void {
  SpreadsheetApp.getUi().showSidebar(HtmlService.createHtmlOutputFromFile('Sidebar').setTitle(TITLE));
}

export function fillFromMenu(): void {
  const reply = fillSelectedTable({});
  if ('problem' in reply) SpreadsheetApp.getUi().alert(reply.problem);
  else
    SpreadsheetApp.getActiveSpreadsheet().toast(
      `${reply.message} Change that in the explainer, under Compare.`,
      TITLE,
      10,
    );
}
