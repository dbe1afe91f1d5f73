import { rankOffers } from '../offers/ranking';
import { usedHeight } from '../reading/cell';
import { Problem, tooManyCells } from '../reading/problem';
import type { SheetFunction, Table } from './declaration';
import { OFFER_PARAMETERS, readOptions } from './offer-arguments';
import { toGrid } from './shapes';

export const BY_ROW_HEADER = ['EAY', 'Net EAY', 'Rank', 'Note'];

export const EAY_BY_ROW: SheetFunction = {
  name: 'EAY_BY_ROW',
  summary: 'EAY, Net EAY, Rank and Note for each row of a table of offers. Put it beside the first row.',
  example: ['=INDEX(EAY_BY_ROW({0.04, 12; 0.05, 1}), 1, 3)', '2'],
  parameters: OFFER_PARAMETERS,
  gives: 'table',
  evaluate([offers, ...rest]) {
    const grid = toGrid(offers, 'offers');
    if (grid instanceof Problem) return grid;
    const height = usedHeight(grid);
    if (height === 0) return '';
    const options = tooManyCells('The result', height * BY_ROW_HEADER.length) ?? readOptions(rest);
    const ranking = options instanceof Problem ? options : rankOffers(grid, options);
    if (ranking instanceof Problem) return ranking;

    const table: Table = new Array(height);
    const { header } = ranking.blocks[0];
    if (header) table[header.row] = [...BY_ROW_HEADER];
    for (const { row, eay = '', net = '', rank = '', note } of ranking.offers) table[row] = [eay, net, rank, note];
    return Array.from(table, (row) => row ?? ['', '', '', '']);
  },
};
