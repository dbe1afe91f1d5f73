// The labels of an offer in a block.
import { formatMoney } from '../../../values/format';
import type { Term } from '../../../values/term';
import { isEmpty, labelOf, labelWithFacts, textOf, type TypedCell } from '../../cells/cells';
import { joinNames } from '../../cells/join-names';
import { hasAny, type Label } from '../../cells/label';
import type { RateText } from '../../cells/rate-text';
import { isKnown } from '../../cells/tokens';
import type { Field } from '../../columns/field';
import { isGeneric } from '../../columns/header-key';
import type { Table } from '../../columns/tables';
import { PATTERNS } from '../../words/patterns';
import { isCeiling } from '../facts/from-cells';
import type { OfferSource } from '../series-plan';
import { isTierField, showDetail } from './name-columns';

const LONGEST_CAPTION_NAME = 70;

/** A label without the band that it gives, so that "Saver (£1,000+)" and "Saver (£5,000+)" are one account. */
function stemOf(label: Label): string {
  if (!label.band && !hasAny(label, 'beyond')) return label.text;
  const isOfBand = (tag?: string): boolean => ['minimum', 'maximum', 'slice', 'currency', 'beyond'].includes(tag ?? '');
  const words = label.tokens.filter((token) => !isGeneric(token) && !isOfBand(token.tag));
  return words.map(({ text }) => text).join(' ');
}

function cellStem(cell: TypedCell): string {
  const label = labelWithFacts(cell);
  return label ? stemOf(label) : textOf(cell);
}

/** One amount alone is shown with the end that its header gives it. */
function showBand(cell: TypedCell, { header }: Field): string {
  if (isEmpty(cell)) return '';
  const text = typeof cell.raw === 'number' ? formatMoney(cell.raw) : textOf(cell);
  if (!/^\W{0,2}\d[\d.,' ]*[€$]?$/.test(text) || /^[<>≤≥]/.test(text)) return text;
  return isCeiling(header) ? `up to ${text}` : `${text}+`;
}

/** A caption that could be a name: not a date, a term or a sentence. */
export function captionName({ text, tokens, band, date }: Label): string {
  if (date || text.length > LONGEST_CAPTION_NAME) return '';
  if (band) return text;
  return tokens.length > 0 ? text.replace(/[\s*†‡#+:]+$/, '') : '';
}

/** A block's titles, its corner, and the headings over all its rates: any may say whose table it is. */
function ownersOf({ block, series }: Table): string[] {
  const corner = block.columns[0].headings[0] as Label | undefined;
  const isProduct = (label: Label): boolean => !label.hasOnlyKnownWords || hasAny(label, 'product', 'customer');
  return [...block.titles, ...(corner ? [corner] : [])].filter(isProduct).map(captionName).concat(series[0].shared);
}

/** Gives the caption that tells a table from the others, if there are others. */
export function ownerFinder(tables: readonly Table[]): (table: Table) => string {
  const all = tables.map(ownersOf);
  const shared = all[0].filter((owner) => all.every((owners) => owners.includes(owner)));
  return (table) => ownersOf(table).find((owner) => owner && !shared.includes(owner)) ?? '';
}

function rateTextOf({ row, column, line }: OfferSource): RateText | undefined {
  const cell = row.cells[column.place];
  return cell.kind === 'rates' ? cell.rates[line] : undefined;
}

/** The row's name, and any that stands before the figure in the rate's own cell. */
function givenName(source: OfferSource): string {
  const before = rateTextOf(source)?.before;
  return before && !before.band && !before.term ? joinNames(source.row.name, before.text) : source.row.name;
}

function bandsOf(source: OfferSource, fields: readonly Field[]): string[] {
  const { before, after } = rateTextOf(source) ?? {};
  const own = (before?.band ? before : after)?.text.replace(PATTERNS.leadsWithFor, '') ?? '';
  return [own, ...fields.map((field) => showBand(source.row.cells[field.place], field))];
}

/** A term's cell may also name the product, as "1 Year Jumbo CD" does. */
export function productInTerm({ row, plan }: OfferSource): string {
  const field = plan.table.fields.find(({ role }) => role === 'term');
  const cell = field && row.cells[field.place];
  const label = cell?.kind === 'words' ? labelOf(cell) : undefined;
  return label?.term &&
    (hasAny(label, 'customer', 'promo') || label.tokens.some((token) => !isKnown(token) && token.text.length > 2))
    ? label.text
    : '';
}

/** The name and the header's variant, as in "Alder – Senior Citizen". With no name, its section and its tier. */
export function ownNameOf(source: OfferSource): string {
  const { row, plan } = source;
  const { labelling, owner, series, customer, table } = plan;
  const given = givenName(source);
  const isOnlyTier = row.facts.limits && labelling.name && cellStem(row.cells[labelling.name.place]) === '';
  if (given && !isOnlyTier) return joinNames(given, series.variant);
  const section = customer ? '' : (row.sections.map(captionName).find(Boolean) ?? '');
  const namesTier = ({ place }: Field): boolean =>
    place === table.block.columns[0].place || /\d/.test(textOf(row.cells[place]));
  const tiers = bandsOf(source, labelling.bands.filter(isTierField).filter(namesTier));
  return [owner, section, productInTerm(source), series.variant, given, ...tiers].reduce(joinNames);
}

/** The labels that may tell it from an offer of the same name, likeliest first. */
export function otherLabelsOf(source: OfferSource): string[] {
  const { row, plan } = source;
  const { labelling, series, table } = plan;
  const captions = (labels: readonly Label[]): string[] =>
    [0, 1, 2, 3].map((at) => (labels[at] ? captionName(labels[at]) : ''));
  const shown = (field: Field): string => showDetail(row.cells[field.place], field);
  // How often it compounds can tell apart two of one name, but is no name.
  const compoundings = labelling.compoundings.map((field) => (ownNameOf(source) ? shown(field) : ''));
  return [
    ...captions(row.sections),
    ...captions(table.block.titles),
    table.block.columns[0].headings[0]?.text ?? '',
    series.shared.join(' – '),
    ...labelling.details.map(shown),
    ...bandsOf(source, labelling.bands),
    series.columns[0].header.text,
    ...compoundings,
  ];
}

/** Its labels, and the other cells of its row. */
export function wordsAround(source: OfferSource): string[] {
  const { row, plan } = source;
  return [...otherLabelsOf(source), ...plan.table.fields.map(({ place }) => textOf(row.cells[place]))];
}

/** The text of its row's facts, such as a limit or a fee. Undefined if no name, term or date shows which product it is. */
export function factCellsOf(source: OfferSource, term?: Term): string | undefined {
  const { row, plan } = source;
  const { fields, block } = plan.table;
  const isNameless = ownNameOf(source) === '';
  const isBlankName = isNameless && fields.some(({ role }) => role === 'name' || role === 'listName');
  if (isBlankName || (isNameless && !term && !block.columns.some(({ profile }) => profile.dates > 0))) return undefined;
  const facts = fields.filter(({ role }) => !['rate', 'figures', 'other', 'ignored'].includes(role));
  return facts.map(({ place }) => textOf(row.cells[place])).join('\n');
}

/** In a list, only the rows that name an account under "Slice of" are tiers of one. */
function tierGroupInList({ row, plan }: OfferSource): string {
  const textIn = ({ place }: Field): string => textOf(row.cells[place]);
  const [account] = plan.table.fields.filter(({ role }) => role === 'listAccount').map(textIn);
  return account ? [...plan.labelling.listNames.slice(0, -1).map(textIn), account].join('\n') : `row ${row.at}`;
}

/** Its labels without their bands, which are then equal for the tiers of one account. */
export function tierGroupOf(source: OfferSource): string {
  const { row, plan } = source;
  const { table, series, labelling } = plan;
  if (table.isList) return tierGroupInList(source);
  const { name, details, compoundings } = labelling;
  // Rows with no name in a table that has names are not one bank's.
  const hasNames = table.block.columns.some(
    ({ headings }) => headings[0]?.topics[0] === 'name' && hasAny(headings[0], 'name'),
  );
  const before = rateTextOf(source)?.before;
  const headings = series.columns[0].headings.filter(({ tokens }) => !tokens.every(isGeneric));
  const stems = [
    hasNames && givenName(source) === '' ? `row ${row.at}` : '',
    before && !before.band ? before.text : '',
    ...[...(name ? [name] : []), ...details, ...compoundings].map(({ place }) => cellStem(row.cells[place])),
    ...[...headings, ...row.sections, ...table.block.titles].map(stemOf),
  ];
  return stems.filter(Boolean).join('\n');
}
