// How results are shown in the cells that the menu and the sidebar write.
export const PERCENT_FORMAT = '0.000%';
/** The digits that Explain shows. */
export const EXPLAINED_FORMAT = '0.0000%';
export const DATE_FORMAT = 'yyyy-mm-dd';
export const MONEY_FORMAT = '#,##0.00';
