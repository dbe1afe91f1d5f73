// My offers in the stand-in, used as a person would: by what its headers say.
import { openSpreadsheet } from './spreadsheet.js';

export const offer = (bank, row) => ({ bank, row: { Offer: '', Term: '', Notes: '', ...row } });

export const ALDER = [offer('Alder', { Term: '6 months', APY: 0.04 }), offer('Alder', { Term: '1 year', APY: 0.042 })];
export const BIRCH = [offer('Birch', { Offer: 'Saver', APY: 0.045, Minimum: 5000 })];
export const CEDAR = [offer('Cedar', { Term: '2 years', APY: 0.043 })];

/** The row and column, from 1, of the first cell that shows `text`. */
export function placeOf(sheet, text) {
  const values = sheet.getDataRange().getValues();
  const row = values.findIndex((cells) => cells.includes(text));
  if (row < 0) throw new Error(`No cell of ${sheet.name} shows ${text}.`);
  return { row: row + 1, column: values[row].indexOf(text) + 1 };
}

/** The cell under `header`, in the row that shows `text`. */
export const cellOf = (sheet, text, header) => sheet.getRange(placeOf(sheet, text).row, placeOf(sheet, header).column);

/** The offers of a ranking in order, each with its Net EAY. */
export function rankedOn(sheet) {
  const { row, column } = placeOf(sheet, 'Rank');
  const rows = sheet.getDataRange().getValues().slice(row);
  return rows.filter((cells) => cells[column]).map((cells) => `${cells[column]} ${cells[column + 3]}`.trim());
}

/** All that the sheets hold, for a test that nothing has changed. */
export function contentsOf(sheets) {
  return sheets.map((sheet) => [sheet.name, sheet.getDataRange().getValues(), sheet.getDataRange().getFormulas()]);
}

export function openMyOffers() {
  const opened = openSpreadsheet();
  const named = (name) => opened.spreadsheet.getSheetByName(name);
  const add = (offers, more) =>
    opened.addon.addToMyOffers({ goal: 'save', amount: 10_000, taxFraction: 0, offers, ...more });

  /** Adds, and answers a review with its suggestions, but for the kinds of item that `decided` names. */
  function accept(offers, decided = {}, more = {}) {
    const reply = add(offers, more);
    if (!reply.items) return reply;
    const decisions = Object.fromEntries(
      reply.items.map(({ id, kind, suggested }) => [id, decided[kind] ?? suggested]),
    );
    return add(offers, { ...more, decisions });
  }

  return {
    ...opened,
    named,
    add,
    accept,
    /** Each item of the review that an Add would bring, and whether it is ticked. */
    review: (offers) =>
      add(offers).items.map(({ kind, text, suggested }) => `${suggested === 'accept' ? '☑' : '☐'} ${kind} ${text}`),
    ranked: (name = 'My offers') => rankedOn(named(name)),
  };
}
